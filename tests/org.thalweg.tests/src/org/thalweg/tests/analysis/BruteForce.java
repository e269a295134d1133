package org.thalweg.tests.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Dynamic programming for one reservoir by trying every whole release from every whole storage. It shares nothing with
 * the product. Volumes are in Mm3, and a table holds a value for each scenario and storage.
 *
 * @param inflows by scenario and step
 * @param benefit of a step and its release
 */
record BruteForce(int capacity, int[][] inflows, ToDoubleBiFunction<Integer, Integer> benefit) {
    /** Worth nothing from the final storage on, and out of the question below it. */
    double[] ending(int last) {
        return IntStream.rangeClosed(0, capacity)
                .mapToDouble(left -> left < last ? -1e18 : 0)
                .toArray();
    }

    /** A step whose inflow is any scenario's, and is known before the release. */
    double[] known(int step, double[] after) {
        double[] before = new double[capacity + 1];
        for (int storage = 0; storage <= capacity; storage++) {
            for (int[] scenario : inflows) {
                double best = Double.NEGATIVE_INFINITY;
                int water = storage + scenario[step];
                for (int left = 0; left <= Math.min(capacity, water); left++) {
                    best = Math.max(best, benefit.applyAsDouble(step, water - left) + after[left]);
                }
                before[storage] += best / inflows.length;
            }
        }
        return before;
    }

    /** Kelman et al. (1990): one target for all scenarios, each of which has its own future. */
    double[][] sampled(int step, double[][] after) {
        double[][] before = new double[inflows.length][capacity + 1];
        int wettest = Arrays.stream(inflows)
                .mapToInt(scenario -> scenario[step])
                .max()
                .orElseThrow();
        double[] values = new double[inflows.length];
        for (int storage = 0; storage <= capacity; storage++) {
            double best = Double.NEGATIVE_INFINITY;
            for (int target = 0; target <= storage + wettest; target++) {
                double sum = 0;
                for (int l = 0; l < inflows.length; l++) {
                    int water = storage + inflows[l][step];
                    int release = Math.min(Math.max(target, water - capacity), water);
                    values[l] = benefit.applyAsDouble(step, release) + after[l][water - release];
                    sum += values[l];
                }
                for (int l = 0; sum > best && l < inflows.length; l++) {
                    before[l][storage] = values[l];
                }
                best = Math.max(best, sum);
            }
        }
        return before;
    }

    /** The mean worth of what is left after each month, from many sweeps over the year. */
    double[][] stationary(double rate) {
        double[][] after = new double[12][];
        double[] yearEnd = ending(0);
        for (int sweep = 0; sweep < 15; sweep++) {
            double[][] values = forAll(yearEnd);
            for (int step = 11; step >= 0; step--) {
                after[step] = mean(values);
                values = sampled(step, values);
            }
            yearEnd =
                    Arrays.stream(mean(values)).map(value -> value / (1 + rate)).toArray();
        }
        return after;
    }

    /** By an operator who knows each month's inflow, and values what is left by that month's table. */
    double earned(double[][] after, int initial, int years) {
        double sum = 0;
        int storage = initial;
        for (int t = 0; t < 12 * years; t++) {
            int month = t % 12;
            int water = storage + inflows[t / 12 % inflows.length][month];
            storage = IntStream.rangeClosed(0, Math.min(capacity, water))
                    .boxed()
                    .max(Comparator.comparingDouble(
                            left -> benefit.applyAsDouble(month, water - left) + after[month][left]))
                    .orElseThrow();
            sum += benefit.applyAsDouble(month, water - storage);
        }
        return sum;
    }

    double[][] forAll(double[] values) {
        return Stream.generate(() -> values).limit(inflows.length).toArray(double[][]::new);
    }

    static double[] mean(double[][] table) {
        return IntStream.range(0, table[0].length)
                .mapToDouble(storage ->
                        Arrays.stream(table).mapToDouble(row -> row[storage]).sum() / table.length)
                .toArray();
    }
}
