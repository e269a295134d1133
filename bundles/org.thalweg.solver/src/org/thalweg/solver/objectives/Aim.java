package org.thalweg.solver.objectives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What one solve strives for. Every array has an entry for each objective.
 *
 * @param stages weighted sums, each made as good as it can be without a loss in the objectives of those before; a weight
 *     is for one unit of its objective, and is not negative
 * @param limits the worst value that each objective may take; NaN for none
 */
public record Aim(List<double[]> stages, double[] limits) {
    public static Aim weighted(double[] weights) {
        return new Aim(List.of(weights), noLimits(weights.length));
    }

    /** The objectives with these indices, of so many, one after the other. */
    public static Aim ranked(int count, int... order) {
        List<double[]> stages = new ArrayList<>();
        for (int objective : order) {
            double[] weights = new double[count];
            weights[objective] = 1;
            stages.add(weights);
        }
        return new Aim(List.copyOf(stages), noLimits(count));
    }

    /** A row of the payoff table: this objective, and then the others in turn, so that the row is not dominated. */
    public static Aim favouring(int objective, int count) {
        return ranked(
                count,
                IntStream.range(0, count)
                        .map(rank -> (objective + rank) % count)
                        .toArray());
    }

    public static double[] noLimits(int count) {
        double[] limits = new double[count];
        Arrays.fill(limits, Double.NaN);
        return limits;
    }

    public Aim within(double[] worst) {
        return new Aim(stages, worst);
    }
}
