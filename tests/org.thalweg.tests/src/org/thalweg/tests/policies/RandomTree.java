package org.thalweg.tests.policies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.thalweg.analysis.sddp.Aversion;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.ProgramBuilder;
import org.thalweg.lp.Solution;
import org.thalweg.lp.highs.HighsSolver;
import org.thalweg.tests.Models;

/**
 * A random cascade of dams with a thermal plant, as a model and as one programme over its whole tree. That programme is
 * written here from the equations, in Mm3, GWh and k$, and shares nothing with the formulation.
 */
final class RandomTree {
    private static final double FREE = Double.POSITIVE_INFINITY;
    private static final int VALUE = 400;

    private final int steps;
    private final int outcomes;
    private final List<Dam> dams = new ArrayList<>();
    private final int[] demands;
    private final int[] costs;
    private final int thermal;
    private final double rate;
    private final Aversion aversion;

    /** Each step draws one position of every list. */
    private record Dam(
            int capacity, int initial, int least, int minRelease, int turbines, int[] inflows, int[] yields) {}

    RandomTree(long seed) {
        Random random = new Random(seed);
        steps = 2 + random.nextInt(3);
        outcomes = 2 + random.nextInt(2);
        // Some lists are constant, so that each kind of uncertainty also comes by itself.
        BiFunction<Integer, Integer, int[]> list = (from, to) -> random.nextBoolean()
                ? random.ints(outcomes, from, to).toArray()
                : IntStream.generate(constant(random.nextInt(from, to)))
                        .limit(outcomes)
                        .toArray();
        for (int dam = random.nextInt(3); dam >= 0; dam--) {
            int capacity = random.nextInt(20, 200);
            dams.add(new Dam(
                    capacity,
                    random.nextInt(capacity),
                    random.nextBoolean() ? 0 : random.nextInt(capacity),
                    random.nextInt(3) > 0 ? 0 : random.nextInt(40),
                    random.nextInt(20, 120),
                    random.ints(outcomes, 0, 100).toArray(),
                    list.apply(1, 3)));
        }
        demands = list.apply(50, 300);
        costs = list.apply(20, 200);
        thermal = random.nextInt(150);
        rate = random.nextInt(2) * 0.5;
        aversion = random.nextInt(3) > 0
                ? Aversion.NONE
                : new Aversion(random.nextInt(1, 9) / 10.0, random.nextInt(1, 5) / 4.0);
    }

    private static IntSupplier constant(int value) {
        return () -> value;
    }

    Aversion aversion() {
        return aversion;
    }

    String text() {
        StringBuilder text = new StringBuilder("outlet P" + dams.size() + "\n");
        for (int d = 0; d < dams.size(); d++) {
            Dam dam = dams.get(d);
            text.append("""
                    reservoir P%1$s { to: P%2$s  capacity: %3$s Mm3  initial: %4$s Mm3  final: %5$s Mm3
                      minRelease: %6$s Mm3/month  inflow: oneOf %7$s Mm3/month }
                    hydropower H%1$s { at: P%1$s  market: Grid  capacity: %8$s GWh/month  yield: oneOf %9$s kWh/m3 }
                    """.formatted(
                            d,
                            d + 1,
                            dam.capacity(),
                            dam.initial(),
                            dam.least(),
                            dam.minRelease(),
                            Arrays.toString(dam.inflows()),
                            dam.turbines(),
                            Arrays.toString(dam.yields())));
        }
        text.append("""
                plant Thermal { market: Grid  capacity: %s GWh/month  cost: oneOf %s $/MWh }
                powerMarket Grid { demand: oneOf %s GWh/month  value: %s $/MWh }
                """.formatted(thermal, Arrays.toString(costs), Arrays.toString(demands), VALUE));
        return Models.text(
                "start: 2023-01  end: 2023-0" + steps
                        + "  monthLength: 30 day  jointDraws: true  discounting: step  discountRate: " + 100 * rate
                        + " %",
                text.toString());
    }

    /** In $; empty if it is infeasible. */
    OptionalDouble optimum() {
        ProgramBuilder tree = new ProgramBuilder();
        tree.addGain(
                future(
                        tree,
                        0,
                        dams.stream()
                                .mapToInt(dam -> tree.addColumn(dam.initial(), dam.initial()))
                                .toArray()),
                1);
        LinearProgram program = tree.build();
        return new HighsSolver("").solve(program, Control.NONE) instanceof Solution.Optimal optimum
                ? OptionalDouble.of(1000 * program.objective(optimum.values()))
                : OptionalDouble.empty();
    }

    /** A column for the measure of all steps from this one. CVaR is {@code max u − E(u − value)⁺ / tail}. */
    private int future(ProgramBuilder tree, int step, int[] storages) {
        if (step == steps) {
            return tree.addColumn(0, 0);
        }
        int measure = tree.addColumn(-FREE, FREE);
        int threshold = tree.addColumn(-FREE, FREE);
        int row = tree.addRow(0, 0);
        tree.addTerm(row, measure, -1);
        tree.addTerm(row, threshold, aversion.weight());
        for (int k = 0; k < outcomes; k++) {
            int value = node(tree, step, k, storages);
            int below = tree.addColumn(0, FREE);
            tree.addTerm(row, value, (1 - aversion.weight()) / outcomes);
            tree.addTerm(row, below, -aversion.weight() / aversion.tail() / outcomes);
            int tail = tree.addRow(0, FREE);
            tree.addTerm(tail, below, 1);
            tree.addTerm(tail, threshold, -1);
            tree.addTerm(tail, value, 1);
        }
        return measure;
    }

    private int node(ProgramBuilder tree, int step, int k, int[] before) {
        int power = tree.addRow(0, 0);
        int served = tree.addColumn(0, demands[k]);
        int burnt = tree.addColumn(0, thermal);
        tree.addTerm(power, served, -1);
        tree.addTerm(power, burnt, 1);
        int[] after = new int[dams.size()];
        int arriving = tree.addColumn(0, 0);
        for (int d = 0; d < after.length; d++) {
            Dam dam = dams.get(d);
            after[d] = tree.addColumn(step == steps - 1 ? dam.least() : 0, dam.capacity());
            int release = tree.addColumn(dam.minRelease(), FREE);
            int water = tree.addRow(dam.inflows()[k], dam.inflows()[k]);
            tree.addTerm(water, after[d], 1);
            tree.addTerm(water, release, 1);
            tree.addTerm(water, before[d], -1);
            tree.addTerm(water, arriving, -1);
            int output = tree.addColumn(0, dam.turbines());
            int turbined = tree.addRow(-FREE, 0);
            tree.addTerm(turbined, output, 1);
            tree.addTerm(turbined, release, -dam.yields()[k]);
            tree.addTerm(power, output, 1);
            arriving = release;
        }
        double discount = Math.pow(1 + rate, -step / 12.0);
        int value = tree.addColumn(-FREE, FREE);
        int sum = tree.addRow(0, 0);
        tree.addTerm(sum, value, -1);
        tree.addTerm(sum, served, discount * VALUE);
        tree.addTerm(sum, burnt, -discount * costs[k]);
        tree.addTerm(sum, future(tree, step + 1, after), 1);
        return value;
    }
}
