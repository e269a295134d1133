package org.thalweg.tests.formulation;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.thalweg.tests.Models;

/**
 * A synthetic dam with head-dependent turbines over twelve months of 30 days, and its optimum by dynamic programming.
 *
 * @param isolated whether the megawatts are a demand, which is worth the price and often far below what the river could
 *     give; otherwise they are the turbines' capacity, and all is sold
 */
record Dam(double[] inflow, double[] price, double[] levels, double initial, double megawatts, boolean isolated) {
    private static final double CAPACITY = 6000;
    private static final double[] STORAGES = {0, 600, 2000, 4000, CAPACITY};

    static Dam random(Random random) {
        double size = 300 + 3000 * random.nextDouble();
        int peak = random.nextInt(12);
        double[] inflow = IntStream.range(0, 12)
                .mapToDouble(t -> 10
                        * Math.rint(size
                                / 10
                                * (0.1 + Math.pow(Math.cos((t - peak) * Math.PI / 12), 6) * (1 + random.nextDouble()))))
                .toArray();
        double spread = random.nextBoolean() ? 0 : 40;
        double[] price =
                random.doubles(12).map(share -> Math.rint(50 + spread * share)).toArray();
        double bottom = 5 + 40 * random.nextDouble();
        double rise = 5 + 40 * random.nextDouble();
        double power = 0.3 + 0.7 * random.nextDouble();
        double[] levels = Arrays.stream(STORAGES)
                .map(storage -> bottom + rise * Math.pow(storage / CAPACITY, power))
                .toArray();
        double mean = Arrays.stream(inflow).average().orElseThrow() * (bottom + rise) * 2.725 * 0.85 / 720;
        return new Dam(
                inflow, price, levels, 1000 * (1 + random.nextInt(6)), mean * (0.7 + 2 * random.nextDouble()), false);
    }

    /** The same dam serving a demand of that share of its turbines' capacity. */
    Dam serving(double share) {
        return new Dam(inflow, price, levels, initial, share * megawatts, true);
    }

    String text() {
        return Models.text(Optimum.months(12), """
                reservoir Dam { inflow: %s Mm3/month  capacity: %s Mm3  initial: %s Mm3  to: Sea
                  level: curve %s Mm3 -> %s m }
                outlet Sea
                hydropower T { at: Dam  market: Grid  capacity: %s MW  efficiency: 85 %%  tailwater: 0 m }
                powerMarket Grid { %s: %s $/MWh }""".formatted(
                        Arrays.toString(inflow),
                        CAPACITY,
                        initial,
                        Arrays.toString(STORAGES),
                        Arrays.toString(levels),
                        isolated ? 3 * megawatts : megawatts,
                        isolated ? "demand: " + megawatts + " MW  value" : "price",
                        Arrays.toString(price)));
    }

    private double level(double storage) {
        int i = 1;
        while (i < STORAGES.length - 1 && storage > STORAGES[i]) {
            i++;
        }
        return levels[i - 1]
                + (levels[i] - levels[i - 1]) * (storage - STORAGES[i - 1]) / (STORAGES[i] - STORAGES[i - 1]);
    }

    private double month(int t, double from, double to) {
        double release = from + inflow[t] - to;
        double energy = 0.85 * 2.725 * release * (level(from) + level(to)) / 2;
        return release < -1e-4 ? Double.NEGATIVE_INFINITY : price[t] * Math.min(energy, 720 * megawatts);
    }

    /** What these storages at the ends of the months earn. */
    double earnings(double[] storage) {
        return IntStream.range(0, 12)
                .mapToDouble(t -> month(t, t == 0 ? initial : storage[t - 1], storage[t]))
                .sum();
    }

    /** The best that storages on a grid of so many steps earn. */
    double best(int steps) {
        double width = CAPACITY / steps;
        double[] later = new double[steps + 1];
        Arrays.fill(later, 0, (int) Math.round(initial / width), Double.NEGATIVE_INFINITY);
        for (int t = 11; t >= 0; t--) {
            double[] now = new double[steps + 1];
            Arrays.fill(now, Double.NEGATIVE_INFINITY);
            for (int from = 0; from <= steps; from++) {
                for (int to = 0; to <= steps; to++) {
                    now[from] = Math.max(now[from], month(t, from * width, to * width) + later[to]);
                }
            }
            later = now;
        }
        return later[(int) Math.round(initial / width)];
    }
}
