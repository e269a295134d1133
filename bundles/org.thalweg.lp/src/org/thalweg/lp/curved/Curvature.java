package org.thalweg.lp.curved;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.OptimalFace;
import org.thalweg.lp.Rescaled;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.lp.WarmSolver;

/**
 * What makes a programme more than linear.
 *
 * @param whole the columns that must be whole numbers
 * @param mostIterations after so many linear programmes, a succession has not converged
 * @param preference a weight for each column, by its rescaled value; of equal optima, that with the greatest sum is taken
 */
public record Curvature(List<Relation> relations, int[] whole, int mostIterations, double[] preference) {
    public Curvature(List<Relation> relations, int[] whole, int mostIterations) {
        this(relations, whole, mostIterations, new double[0]);
    }

    public Curvature preferring(double[] weights) {
        return new Curvature(relations, whole, mostIterations, weights);
    }

    /** Whether one linear solve is exact. */
    public boolean isLinear() {
        return whole.length == 0
                && relations.stream()
                        .allMatch(relation -> relation instanceof Relation.Chords curve
                                && curve.shape().straight());
    }

    /** The same among the rescaled columns. */
    public Curvature in(Rescaled rescaled) {
        return new Curvature(
                relations.stream()
                        .flatMap(relation -> relation.in(rescaled).stream())
                        .toList(),
                Arrays.stream(whole)
                        .map(rescaled::column)
                        .filter(column -> column >= 0)
                        .toArray(),
                mostIterations,
                IntStream.range(
                                0,
                                preference.length == 0 ? 0 : rescaled.program().columns())
                        .mapToDouble(j -> preference[rescaled.originalColumn(j)])
                        .toArray());
    }

    /**
     * Solves a rescaled programme that holds a first stand-in for each relation. Its gains and bounds may be any, and it
     * may have more rows and columns at its end.
     *
     * @throws NotConverged if the iterations run out
     * @throws SolverFailure after numerical trouble
     */
    public Answer solve(Solver solver, LinearProgram program, double[] nudge, Control control) {
        return solve(solver, program, nudge, Optional.empty(), control);
    }

    /** The same, looking for a local optimum near {@code start}: a value for each column, or NaN where none is known. */
    public Answer solve(
            Solver solver, LinearProgram program, double[] nudge, Optional<double[]> start, Control control) {
        if (isLinear()) {
            return linear(solver.solve(program, nudge, control), program);
        }
        if (!(solver instanceof WarmSolver)) {
            try (WarmSolver warm = solver.warm()) {
                return solve(warm, program, nudge, start, control);
            }
        }
        Effort effort = new Effort(solver, control, mostIterations, preference);
        return whole.length == 0
                ? new Succession(program, relations, effort).solve(nudge, start)
                : new Choices(program, relations, whole, effort).solve(nudge, start);
    }

    /** The answer for a solution of the programme as it stands. */
    public Answer linear(Solution solution, LinearProgram program) {
        if (relations.isEmpty() || !(solution instanceof Solution.Optimal vertex)) {
            return Answer.plain(solution, program);
        }
        return new Answer(
                new Solution.Optimal(priced(relations, vertex.values()), vertex.duals()),
                program,
                vertex,
                Optional.empty());
    }

    /** The same for the preferred one of the optima that are as good. A succession always ends at that. */
    public Answer preferred(Solution solution, LinearProgram program, Solver solver, Control control) {
        return linear(
                solution instanceof Solution.Optimal optimum
                        ? new OptimalFace(program, optimum).preferring(preference, solver, control)
                        : solution,
                program);
    }

    /** The values, with the true money in place of the segments'. */
    public double[] priced(double[] values) {
        return priced(relations, values);
    }

    static double[] priced(List<Relation> relations, double[] values) {
        double[] truth = values.clone();
        relations.stream()
                .filter(relation -> !relation.isLocal())
                .forEach(relation -> truth[relation.result()] = relation.truth(values));
        return truth;
    }
}
