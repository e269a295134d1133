package org.thalweg.tests.invariants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.tests.Models;

/**
 * A synthetic basin of every sector, with one element to a line. It always has a solution, and its water can always
 * spill. The seed's lowest bits say whether it has heads and curves, ample water, and values from 1e-4 to 1e9 $/m3.
 */
final class RandomNexus {
    private static final double[] SHARES = {0, 0.1, 0.4, 1, 2};

    private final Random random;
    private final boolean curved;
    private final boolean ample;
    private final boolean wide;
    private final int steps;
    private final int points;
    private final String basin;
    private final List<String> lines = new ArrayList<>();

    RandomNexus(int seed) {
        random = new Random(new Random(seed).nextLong());
        curved = seed % 2 == 1;
        ample = seed / 2 % 2 == 1;
        wide = seed / 4 % 2 == 1;
        boolean weekly = random.nextInt(5) == 0;
        steps = weekly ? 6 : 12;
        points = 2 + random.nextInt(3);
        basin = (weekly ? "start: 2023-01-02  end: 2023-02-06  step: week" : "start: 2023-01  end: 2023-12")
                + (sometimes() ? "  discountRate: 8 %  discounting: step" : "");
        river();
        power();
        users();
        if (!weekly && random.nextBoolean()) {
            farms();
        }
        environment();
    }

    boolean isCurved() {
        return curved;
    }

    List<String> lines() {
        return List.copyOf(lines);
    }

    String text() {
        return text(lines);
    }

    /** Other elements over the same horizon. */
    String text(List<String> elements) {
        return Models.text(basin, String.join("\n", elements) + "\n");
    }

    private void river() {
        add("outlet P%s", points);
        for (int i = 0; i < points; i++) {
            double mean = between(10, 60) * (ample ? 10 : 1);
            String river = format(
                    "P%s { to: P%s  inflow: %s m3/s",
                    i, i + 1 + random.nextInt(points - i), series(0.1 * mean, 1.9 * mean));
            if (i == 0 || random.nextBoolean()) {
                dam(i, river);
            } else {
                add("node %s  loss: %s }", river, sometimes() ? between(0, 0.1) : 0);
                if (random.nextBoolean()) {
                    add("hydropower H%s { at: P%1$s  market: Hills  capacity: %s MW  head: 40 m }", i, between(5, 40));
                }
            }
        }
        if (sometimes()) {
            add(
                    "transfer Canal { from: P0  to: P%s  capacity: %s m3/s  loss: 0.05  cost: %s $/m3 }",
                    1 + random.nextInt(points - 1), between(2, 20), money(0.005));
        }
    }

    private void dam(int point, String river) {
        double capacity = between(50, 600);
        double low = between(10, 80);
        double rise = between(20, 90);
        double exponent = between(0.4, 0.9);
        List<Double> storages = along(share -> share * capacity);
        String curves = format(
                "level: curve %s Mm3 -> %s m  area: curve %1$s Mm3 -> %s km2",
                storages,
                along(share -> low + rise * Math.pow(share, exponent)),
                along(share -> capacity / rise * Math.pow(share, 0.7)));
        add(
                "reservoir %s  capacity: %s Mm3  initial: %s Mm3  %s  %s  evaporation: %s mm/day }",
                river,
                capacity,
                round(capacity * random.nextDouble()),
                random.nextBoolean() ? "final: 0 Mm3" : "finalPenalty: " + money(0.2) + " $/m3",
                curved ? curves : format("area: curve [0, %s] Mm3 -> [0, %s] km2", 2 * capacity, round(capacity / 20)),
                sometimes() ? 0 : between(1, 6));
        add(
                "hydropower H%s { at: P%1$s  market: Hills  capacity: %s MW  efficiency: 88 %%  %s%s }",
                point,
                between(20, 90),
                curved ? "tailwater: 0 m" : "head: " + round(low + rise / 2) + " m",
                sometimes() ? "  maxDischarge: " + between(40, 150) + " m3/s" : "");
    }

    private void power() {
        if (sometimes()) {
            add("loadSegment Peak { hours: 25 %%  demand: 40 %% }");
            add("loadSegment Rest { hours: 75 %%  demand: 60 %% }");
        }
        add("powerMarket Hills { demand: %s MW  value: %s $/MWh }", series(10, 50), money(500));
        add(
                "powerMarket City { demand: %s MW  value: %s $/MWh%s }",
                between(20, 90), money(400), curved && sometimes() ? "  elasticity: -0.4" : "");
        add("line Link { from: Hills  to: City  capacity: %s MW  loss: 0.03 }", between(10, 80));
        add("plant Gas { market: City  capacity: %s MW  cost: %s $/MWh }", between(20, 100), money(80));
        if (sometimes()) {
            add("fuel Coal { price: %s $/MWh  emissions: 0.34 t/MWh }", money(14));
            add("plant Steam { market: City  capacity: %s MW  fuel: Coal  efficiency: 36 %% }", between(10, 40));
            add("rule Carbon { sum: Steam.emissions  over: year  atMost: %s kt/year }", between(20, 200));
        }
        if (sometimes()) {
            add("powerMarket Abroad { price: %s $/MWh }", series(20, 70));
            add("line Export { from: Hills  to: Abroad  capacity: %s MW  loss: 0.05 }", between(5, 60));
        }
        if (sometimes()) {
            add(
                    "plant Solar { market: City  availability: 25 %%  capitalCost: %s $/kW  lifetime: 25 year"
                            + "  maxNewCapacity: %s MW }",
                    between(500, 3000), between(10, 80));
        }
    }

    private void users() {
        add(
                "user Town { at: P%s  demand: %s m3/s  value: %s $/m3 }",
                random.nextInt(points), between(2, 25), money(0.6));
        if (random.nextBoolean()) {
            add(
                    "aquifer Ground { area: 300 km2  specificYield: 10 %%  bottom: 40 m  initialDepth: 8 m"
                            + "  final: 0 Mm3  recharge: %s m3/s }",
                    between(0, 3));
            add(
                    "user Suburb { at: P%s  aquifer: Ground  demand: %s m3/s  value: %s $/m3  loss: 0.2"
                            + "  returnFlow: 0.5  wellCapacity: %s m3/s  %s }",
                    random.nextInt(points),
                    between(5, 30),
                    money(0.3),
                    between(2, 20),
                    curved ? "powerFrom: City  pumpEfficiency: 60 %" : "pumpingCost: " + money(0.02) + " $/m3");
        }
        if (sometimes()) {
            add(
                    "industry Mill { at: P%s  powerFrom: City  capacity: %s units/year  price: %s $  cost: 450 $"
                            + "  waterNeed: 800 m3  powerNeed: 900 kWh  returnFlow: 0.85 }",
                    random.nextInt(points), between(1e4, 1e5), between(500, 900));
        }
    }

    private void farms() {
        add("crop Grain");
        add("culture Maize { crop: Grain  sowingMonth: mar  phase Early { length: 61 days  kc: 0.7  ky: 0.3 }"
                + "  phase Late { length: 61 days  kc: 1.1  ky: 0.6 } }");
        add("cropMarket Bazaar { trades Grain { demand: %s kt/year  value: %s $/t } }", between(20, 200), money(250));
        add(
                "farmZone Estate { at: P%s  market: Bazaar  land: %s ha  evaporation: 5 mm/day  rainfall: 1 mm/day"
                        + "  loss: 0.3  grows Maize { yield: 6 t/ha  cost: %s $/ha } }",
                random.nextInt(points), between(5e3, 3e4), between(200, 700));
        if (random.nextBoolean()) {
            add("cropCalendar Cotton { firstMonth: may  lastMonth: oct  need: 4 mm/day  value: %s $/m3 }", money(0.08));
            add("scheme Delta { at: P%s  land: %s ha  grows Cotton }", random.nextInt(points), between(5e3, 5e4));
        }
    }

    private void environment() {
        if (random.nextBoolean()) {
            add(
                    "minimumFlow Fish { at: P%s  flow: %s m3/s  penalty: %s $/m3 }",
                    random.nextInt(points), between(2, 30), money(1));
        }
        if (sometimes()) {
            add(
                    "ecosystem Marsh { at: P%s  benefit: curve [0, 20, 80, 9000] m3/s -> [0, 4, 6, 6] M$/year }",
                    random.nextInt(points));
        }
    }

    /** About the usual value; in a wide basin, every other one lies anywhere from 1e-4 to 1e9 times a typical one. */
    private double money(double usual) {
        double exponent = wide && random.nextBoolean() ? random.nextDouble(-4, 9) : random.nextDouble(-0.3, 0.3);
        return round(usual * Math.pow(10, exponent));
    }

    private static List<Double> along(DoubleUnaryOperator function) {
        return Arrays.stream(SHARES)
                .map(function)
                .map(RandomNexus::round)
                .boxed()
                .toList();
    }

    private String series(double least, double most) {
        return IntStream.range(0, steps)
                .mapToObj(t -> Double.toString(between(least, most)))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private boolean sometimes() {
        return random.nextInt(3) == 0;
    }

    private double between(double least, double most) {
        return round(random.nextDouble(least, most));
    }

    private static double round(double number) {
        return Double.parseDouble(format("%.3e", number));
    }

    private void add(String line, Object... values) {
        lines.add(format(line, values));
    }

    private static String format(String text, Object... values) {
        return String.format(Locale.ROOT, text, values);
    }
}
