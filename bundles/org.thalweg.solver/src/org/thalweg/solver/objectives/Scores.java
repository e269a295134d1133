package org.thalweg.solver.objectives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Rescaled;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Programme;
import org.thalweg.solver.core.Sum;

/**
 * A finished programme with a row for each objective, so that weights are gains and limits are bounds on those rows.
 * Each row holds its objective without the constant, turned so that more is better, in a unit that suits the solver.
 */
public final class Scores {
    private final Programme.Finished finished;
    private final List<Score> scores = new ArrayList<>();

    /**
     * @param factor what one unit of the objective comes to in the row
     * @param offset the objective's value where all columns are zero
     * @param entries the row's, by rescaled column
     */
    private record Score(int row, double factor, double offset, double[] entries) {}

    public Scores(Build build, List<Goal> goals) {
        Rescaled plain = build.programme().finish().rescaled();
        List<Function<LinearProgram, Score>> pending = new ArrayList<>();
        for (Goal goal : goals) {
            Sum sum = goal.sum(build);
            double unit = goal.criterion().sign() * typical(sum, plain);
            int row = build.overHorizon(goal.objective(), "value", Commodity.DECISION)
                    .tally(0, sum.times(1 / unit));
            pending.add(
                    program -> new Score(row, goal.size() / unit, sum.constant() / goal.size(), entries(program, row)));
        }
        finished = build.programme().finish();
        pending.forEach(score -> scores.add(score.apply(finished.rescaled().program())));
    }

    private static double typical(Sum sum, Rescaled rescaled) {
        return Rescaled.typical(IntStream.range(0, sum.size()).mapToDouble(term -> {
            int column = rescaled.column(sum.column(term));
            return column < 0 ? 0 : sum.coefficient(term) * rescaled.columnUnit(column);
        }));
    }

    private static double[] entries(LinearProgram program, int row) {
        double[] entries = new double[program.columns()];
        for (int j = 0; j < entries.length; j++) {
            for (int k = program.starts()[j]; k < program.starts()[j + 1]; k++) {
                entries[j] += program.entryRows()[k] == row ? program.entries()[k] : 0;
            }
        }
        return entries;
    }

    public Programme.Finished finished() {
        return finished;
    }

    /** The gains of a weighted sum, scaled so that the lightest objective lies as far below 1 as the heaviest above. */
    public double[] gain(double[] weights) {
        double[] perRow = IntStream.range(0, weights.length)
                .mapToDouble(k -> weights[k] / Math.abs(scores.get(k).factor))
                .toArray();
        DoubleSummaryStatistics used =
                Arrays.stream(perRow).filter(weight -> weight > 0).summaryStatistics();
        double middle = Math.max(Math.sqrt(used.getMin()) * Math.sqrt(used.getMax()), used.getMax() / 1e4);
        double[] gain = new double[finished.rescaled().program().columns()];
        for (int k = 0; k < perRow.length; k++) {
            for (int j = 0; perRow[k] > 0 && j < gain.length; j++) {
                gain[j] += perRow[k] / middle * scores.get(k).entries[j];
            }
        }
        return gain;
    }

    /** The programme with these gains, in which no objective is worse than its limit by more than that share. */
    public LinearProgram program(double[] gain, double[] limits, double leeway) {
        return program(finished.rescaled().program(), gain, limits, leeway);
    }

    /** The same on a linear stand-in for it. */
    public LinearProgram program(LinearProgram base, double[] gain, double[] limits, double leeway) {
        double[] least = base.rowLower().clone();
        for (int k = 0; k < limits.length; k++) {
            Score score = scores.get(k);
            if (!Double.isNaN(limits[k])) {
                double bound = (limits[k] - score.offset) * score.factor;
                least[score.row] = bound - leeway * (1 + Math.abs(bound));
            }
        }
        return new LinearProgram(
                gain,
                base.lower(),
                base.upper(),
                least,
                base.rowUpper(),
                base.starts(),
                base.entryRows(),
                base.entries());
    }

    /** For each objective, the gain from easing its limit by one of its units. */
    public double[] prices(double[] duals) {
        return scores.stream()
                .mapToDouble(score -> Math.abs(duals[score.row] * score.factor))
                .toArray();
    }

    /** The objectives, in their units, at these rescaled columns. */
    public double[] values(double[] columns) {
        return scores.stream()
                .mapToDouble(score -> {
                    double value = score.offset
                            + IntStream.range(0, score.entries.length)
                                            .mapToDouble(j -> score.entries[j] * columns[j])
                                            .sum()
                                    / score.factor;
                    // A demand less all of its deliveries leaves rounding, not a small deficit.
                    return Math.abs(value) < 1e-11 * Math.abs(score.offset) + 1e-9 / Math.abs(score.factor) ? 0 : value;
                })
                .toArray();
    }
}
