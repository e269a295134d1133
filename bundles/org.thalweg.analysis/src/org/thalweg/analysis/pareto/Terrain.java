package org.thalweg.analysis.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How far apart two sets of limits are for the simplex. Its work goes with what the change in each limit costs the leading
 * objective, so a limit counts by its shadow price, and hardly at all where it does not bind.
 */
final class Terrain {
    /** What a limit that costs nothing counts, beside the dearest. It may still move the other objectives. */
    private static final double LEAST_SLOPE = 0.02;

    private final List<double[]> prices = new ArrayList<>();

    /** Takes the price of each limit's whole range, at limits that were drawn at random. */
    void learn(double[] seen) {
        prices.add(seen);
    }

    boolean isKnown() {
        return !prices.isEmpty();
    }

    /** The places of limits that run from 0, the tightest, to 1. A looser limit always has a greater place. */
    List<double[]> places(List<double[]> limits) {
        if (!isKnown()) {
            return limits;
        }
        double[][] rising = IntStream.range(0, prices.get(0).length)
                .mapToObj(k ->
                        prices.stream().mapToDouble(seen -> seen[k]).sorted().toArray())
                .toArray(double[][]::new);
        double dearest =
                Arrays.stream(rising).mapToDouble(own -> cost(own, 1)).max().orElse(0);
        return limits.stream()
                .map(limit -> IntStream.range(0, limit.length)
                        .mapToDouble(
                                k -> LEAST_SLOPE * limit[k] + (dearest > 0 ? cost(rising[k], limit[k]) / dearest : 0))
                        .toArray())
                .toList();
    }

    /** A front is convex, so the highest prices belong to the tightest limits. This is their integral from 0. */
    private static double cost(double[] rising, double limit) {
        int count = rising.length;
        double sum = 0;
        for (int slice = 0; slice < limit * count; slice++) {
            sum += rising[count - 1 - slice] * Math.min(1, limit * count - slice);
        }
        return sum / count;
    }
}
