package org.thalweg.solver.objectives;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The payoff table, whose ranges put objectives of different units on one scale.
 *
 * @param rows the values of all objectives, when each in turn comes first
 */
public record Payoff(List<Criterion> objectives, List<double[]> rows) {
    /** A smaller share of an objective's size is the solver's rounding. */
    private static final double NOISE = 1e-9;

    public double best(int objective) {
        return extreme(objective, objectives.get(objective).sign());
    }

    public double worst(int objective) {
        return extreme(objective, -objectives.get(objective).sign());
    }

    private double extreme(int objective, double sign) {
        return sign
                * rows.stream().mapToDouble(row -> sign * row[objective]).max().orElseThrow();
    }

    /** Whether it conflicts with any other. */
    public boolean varies(int objective) {
        return Math.abs(best(objective) - worst(objective)) > NOISE * size(objective);
    }

    /** From best to worst; for an objective that does not vary, its size. */
    public double range(int objective) {
        return varies(objective) ? Math.abs(best(objective) - worst(objective)) : size(objective);
    }

    private double size(int objective) {
        return Math.max(1, Math.max(Math.abs(best(objective)), Math.abs(worst(objective))));
    }

    /** Below this, two values of the objective are the same. */
    public double tolerance(int objective) {
        return NOISE * size(objective) + 1e-8 * range(objective);
    }

    /** From 0 at its best to 1 at its worst. */
    public double regret(int objective, double value) {
        return objectives.get(objective).sign() * (best(objective) - value) / range(objective);
    }

    /** The value with that regret. */
    public double level(int objective, double regret) {
        return best(objective) + regret * (worst(objective) - best(objective));
    }

    /** Weights for whole ranges, as weights for one unit of each objective. */
    public double[] perUnit(double[] weights) {
        return IntStream.range(0, weights.length)
                .mapToDouble(k -> weights[k] / range(k))
                .toArray();
    }

    /** With further solutions, which may be worse in an objective than any of its own. */
    public Payoff widened(Collection<double[]> more) {
        return new Payoff(
                objectives, Stream.concat(rows.stream(), more.stream()).toList());
    }
}
