package org.thalweg.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Models;

/** What must hold in every basin. The balances use the generator's own figures, not the model's. */
class RandomBasinTest {
    private static final double DAY = 86_400;

    /** In m3/s. */
    private static final double A_LITTLE = 0.001;

    /** One m3/s at one kWh/m3, in MW. */
    private static final double MW = 3.6;

    @Property(tries = 150, seed = "2023", shrinking = ShrinkingMode.OFF)
    void solversAgreeBalancesCloseAndWaterValuesAreSlopes(@ForAll long seed) {
        RandomBasin basin = new RandomBasin(seed);
        int point = Math.floorMod(seed, basin.points.size());
        int step = Math.floorMod(seed / 7, RandomBasin.STEPS);
        String text = basin.text(point, step, 0);
        double benefit = Models.solve(text, SolverChoice.HIGHS).objective();
        double more = Models.solve(basin.text(point, step, A_LITTLE), SolverChoice.HIGHS)
                .objective();
        for (SolverChoice solver : List.of(SolverChoice.OJALGO, SolverChoice.HIGHS)) {
            Results results = Models.solve(text, solver);
            String what = solver + " on\n" + text;
            assertNear(benefit, results.objective(), what);
            for (int t = 0; t < RandomBasin.STEPS; t++) {
                assertArrayEquals(new double[basin.points.size() + 1], waterLeftOver(basin, results, t), 1e-6, what);
                assertArrayEquals(new double[2], powerLeftOver(basin, results, t), 1e-6, what);
            }
            assertEquals(
                    (more - benefit) / (A_LITTLE * DAY),
                    value(results, "P" + point + ".waterValue", step),
                    1e-6,
                    "water value at P" + point + " in step " + step + ", " + what);
        }
    }

    private static double value(Results results, String name, int step) {
        return results.find(name).orElseThrow().values()[step];
    }

    private static double[] waterLeftOver(RandomBasin basin, Results results, int t) {
        int sea = basin.points.size();
        double[] net = new double[sea + 1];
        net[sea] -= value(results, "P" + sea + ".outflow", t);
        for (int i = 0; i < sea; i++) {
            RandomBasin.Point point = basin.points.get(i);
            double outflow = value(results, "P" + i + ".outflow", t);
            net[i] += point.inflow()[t] - outflow;
            net[point.to()] += outflow * (1 - point.loss());
            assertTrue(
                    value(results, "H" + i + ".output", t) <= outflow * point.kwhPerM3() * MW + 1e-6, "turbine " + i);
            if (point.capacity() > 0) {
                double before = t == 0 ? point.initial() : value(results, "P" + i + ".storage", t - 1);
                net[i] += (before - value(results, "P" + i + ".storage", t)) * 1e6 / DAY;
            }
        }
        for (int i = 0; i < basin.towns.size(); i++) {
            RandomBasin.Town town = basin.towns.get(i);
            net[town.at()] += value(results, "T" + i + ".delivery", t) * (town.returned() - 1 / (1 - town.loss()));
        }
        net[basin.canalFrom] -= value(results, "Canal.flow", t);
        net[basin.canalTo] += value(results, "Canal.flow", t) * (1 - basin.canalLoss);
        return net;
    }

    /** In the hills and in the city. */
    private static double[] powerLeftOver(RandomBasin basin, Results results, int t) {
        double flow = value(results, "Link.flow", t);
        // Where power is worthless, a lossy line may send both ways at once.
        double sent = basin.lineLoss == 0 ? Math.abs(flow) : value(results, "Link.losses", t) / basin.lineLoss;
        assertTrue(sent >= Math.abs(flow) - 1e-6, "the line loses too little");
        double onward = (sent + flow) / 2;
        double back = (sent - flow) / 2;
        double hills = back * (1 - basin.lineLoss) - onward - value(results, "Hills.supplied", t);
        double city = onward * (1 - basin.lineLoss)
                - back
                - value(results, "City.supplied", t)
                + value(results, "Gas.output", t);
        for (int i = 0; i < basin.points.size(); i++) {
            hills += value(results, "H" + i + ".output", t);
        }
        for (int i = 0; i < basin.towns.size(); i++) {
            city -= value(results, "T" + i + ".withdrawal", t)
                    * basin.towns.get(i).kwhPerM3()
                    * MW;
        }
        return new double[] {hills, city};
    }
}
