package org.thalweg.analysis.pareto;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.solver.objectives.Aim;
import org.thalweg.solver.objectives.Criterion;
import org.thalweg.solver.objectives.Payoff;

/**
 * A Pareto front, as plain data.
 *
 * @param points none is as good as another in all objectives; the best in the first objective comes first
 * @param gap for a front of corners, the greatest share of the ranges by which the true front may lie beyond the lines
 *     between them, which is 0 if all were found; empty for a sampled front
 */
public record Front(String scenario, Payoff payoff, List<Point> points, OptionalDouble gap, Effort effort) {
    /**
     * One solution.
     *
     * @param values of the objectives, in their units
     * @param aim how it was found
     */
    public record Point(double[] values, Aim aim) {}

    /**
     * What became of the runs.
     *
     * @param runs all of them, those of the payoff table and those that were skipped included
     * @param infeasible those whose limits the solver found to be out of reach
     * @param skipped those whose outcome was known from another run, and that were not solved
     * @param failures a sentence for each that ended without a verdict
     * @param linear if not, each point is the end of a succession
     * @param local whether the points are local optima
     */
    public record Effort(
            int runs,
            int infeasible,
            int skipped,
            List<String> failures,
            String solver,
            boolean linear,
            boolean local) {}

    public List<Criterion> objectives() {
        return payoff.objectives();
    }

    /** Whether the points are corners, so that the lines between neighbours can be reached too. */
    public boolean hasCorners() {
        return gap.isPresent();
    }

    public DoubleStream values(int objective) {
        return points.stream().mapToDouble(point -> point.values()[objective]);
    }

    /** The index of the point that lies nearest to the best of every objective, in shares of their ranges. */
    public int compromise() {
        return IntStream.range(0, points.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        point -> IntStream.range(0, objectives().size())
                                .mapToDouble(k -> Math.pow(
                                        payoff.regret(k, points.get(point).values()[k]), 2))
                                .sum()))
                .orElseThrow();
    }
}
