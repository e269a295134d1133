package org.thalweg.tests.solvers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.thalweg.tests.Models;

/** A random river tree with dams, users, a canal, turbines and two power markets, over three days. */
final class RandomBasin {
    static final int STEPS = 3;

    /** Flows are in m3/s, storage in Mm3, and shares are fractions. Point {@code points.size()} is the sea. */
    record Point(int to, double[] inflow, double loss, double capacity, double initial, double kwhPerM3) {}

    record Town(int at, double demand, double value, double loss, double returned, double kwhPerM3) {}

    final List<Point> points = new ArrayList<>();
    final List<Town> towns = new ArrayList<>();
    final int canalFrom;
    final int canalTo;
    final double canalLoss;
    final double lineLoss;
    private final Random random;
    private final String others;

    RandomBasin(long seed) {
        random = new Random(seed);
        int count = 2 + random.nextInt(4);
        for (int i = 0; i < count; i++) {
            double capacity = random.nextBoolean() ? between(0.5, 8) : 0;
            points.add(new Point(
                    i + 1 + random.nextInt(count - i),
                    IntStream.range(0, STEPS).mapToDouble(t -> sometimes(60)).toArray(),
                    sometimes(0.3),
                    capacity,
                    capacity * sometimes(1),
                    sometimes(0.9)));
        }
        for (int i = random.nextInt(4); i >= 0; i--) {
            towns.add(new Town(
                    random.nextInt(count),
                    between(5, 50),
                    between(0.05, 1),
                    sometimes(0.3),
                    sometimes(0.6),
                    sometimes(0.3)));
        }
        canalFrom = random.nextInt(count);
        canalTo = (canalFrom + 1 + random.nextInt(count - 1)) % count;
        canalLoss = sometimes(0.2);
        lineLoss = sometimes(0.1);
        others = format(
                """
                outlet P%s
                transfer Canal { from: P%s  to: P%s  capacity: %s m3/s  loss: %s  cost: %s $/m3 }
                powerMarket Hills { demand: %s MW  value: 200 $/MWh }
                powerMarket City { demand: [%s, %s, 50] MW  value: 300 $/MWh }
                plant Gas { market: City  capacity: %s MW  cost: %s $/MWh }
                line Link { from: Hills  to: City  capacity: %s MW  loss: %s }
                """,
                count,
                canalFrom,
                canalTo,
                between(1, 20),
                canalLoss,
                between(0.01, 0.1),
                sometimes(40),
                between(10, 150),
                between(10, 150),
                between(10, 100),
                between(20, 120),
                between(5, 80),
                lineLoss);
    }

    private double between(double least, double most) {
        return Math.round(100 * (least + (most - least) * random.nextDouble())) / 100.0;
    }

    /** Zeros make the optimum degenerate, which is where prices go wrong. */
    private double sometimes(double most) {
        return random.nextInt(3) == 0 ? 0 : between(0, most);
    }

    private static String format(String text, Object... values) {
        return String.format(Locale.ROOT, text, values);
    }

    /** The model, with {@code extra} m3/s at one point in one step. */
    String text(int point, int step, double extra) {
        StringBuilder text = new StringBuilder(others);
        for (int i = 0; i < points.size(); i++) {
            Point p = points.get(i);
            double[] inflow = p.inflow().clone();
            inflow[step] += i == point ? extra : 0;
            String river =
                    format("P%s { to: P%s  inflow: %s m3/s  loss: %s", i, p.to(), Arrays.toString(inflow), p.loss());
            text.append(
                    p.capacity() == 0
                            ? format("node %s }\n", river)
                            : format(
                                    "reservoir %s  capacity: %s Mm3  initial: %s Mm3 }\n",
                                    river, p.capacity(), p.initial()));
            text.append(format(
                    "hydropower H%s { at: P%s  market: Hills  capacity: 60 MW  yield: %s kWh/m3 }\n",
                    i, i, p.kwhPerM3()));
        }
        for (int i = 0; i < towns.size(); i++) {
            Town t = towns.get(i);
            text.append(format("""
                    user T%s { at: P%s  demand: %s m3/s  value: %s $/m3  loss: %s  returnFlow: %s
                      energyUse: %s kWh/m3  powerFrom: City }
                    """, i, t.at(), t.demand(), t.value(), t.loss(), t.returned(), t.kwhPerM3()));
        }
        return Models.text("start: 2023-01-01  end: 2023-01-03  step: day", text.toString());
    }
}
