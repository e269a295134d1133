package org.thalweg.analysis.pieces;

import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.thalweg.analysis.Batch;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Rescaled;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.lp.SolverFailure;
import org.thalweg.solver.OpenProgramme;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.core.LinearisationError;
import org.thalweg.solver.results.Results;

/** Solves pieces on this thread. Each method throws {@link Halt} if there is no optimum, and can be cancelled. */
public final class Decider {
    /** The least miss leaves no room at all, so rounding can make it look infeasible. These stay below what is reported. */
    private static final double[] MARGINS = {0, 1e-9, 5e-7};

    private final Batch batch;
    private final Set<String> solvers = new TreeSet<>();

    public Decider(Batch batch) {
        this.batch = batch;
    }

    /** The names of those used so far. */
    public Set<String> solvers() {
        return Set.copyOf(solvers);
    }

    /** The optimum that {@code run} finds, with its duals. */
    public Solution.Optimal optimum(OpenProgramme whole) {
        Piece all = new Piece("the model", column -> true, whole.program().gain(), 0);
        Extract extract = new Extract(whole, all, new double[whole.program().columns()]);
        Solution solution = solve(extract, extract.program(), extract.nudge());
        if (solution == Solution.None.INFEASIBLE || solution == Solution.None.UNBOUNDED) {
            Outcome diagnosed = batch.solve(whole.study());
            if (diagnosed.results().isEmpty()) {
                throw new Halt(diagnosed);
            }
        }
        return extract.inWhole(required(solution, all));
    }

    /** The best values for the piece, among the others. It misses a requirement only if it must, and by the least. */
    public double[] best(OpenProgramme whole, Piece piece, double[] values) {
        Extract extract = new Extract(whole, piece, values);
        double[] still = new double[extract.program().rows()];
        Solution solution = solve(extract, extract.program(), still);
        if (solution == Solution.None.INFEASIBLE) {
            Solution.Optimal least = required(solve(extract, extract.missingLeast(), still), piece);
            for (int k = 0; k < MARGINS.length && solution == Solution.None.INFEASIBLE; k++) {
                solution = solve(extract, extract.missingAtMost(least.values(), MARGINS[k]), still);
            }
        }
        return extract.inWhole(required(solution, piece)).values();
    }

    /** How far the true curves lie from the linearised ones at these values. */
    public LinearisationError error(OpenProgramme whole, double[] values) {
        return whole.error(values, batch.solver(), batch.control());
    }

    /** What all the pieces come to, once it has passed the check. */
    public Results results(OpenProgramme whole, double[] values) {
        try {
            return whole.results(values);
        } catch (SolverFailure failure) {
            throw trouble(failure);
        }
    }

    private Solution solve(Extract extract, LinearProgram program, double[] nudge) {
        batch.stopIfCancelled();
        Rescaled rescaled = extract.rescaled(program);
        Solution solution = solve(batch.solver(), rescaled.program(), nudge);
        return solution instanceof Solution.Optimal optimum ? rescaled.restore(optimum) : solution;
    }

    private Solution solve(SolverChoice choice, LinearProgram program, double[] nudge) {
        Solver solver = choice.pick(program.columns(), batch.notices());
        solvers.add(solver.name());
        try {
            return solver.solve(program, nudge, batch.control());
        } catch (SolverFailure failure) {
            if (choice == SolverChoice.AUTO) {
                return solve(SolverChoice.HIGHS, program, nudge);
            }
            throw trouble(failure);
        }
    }

    private Halt trouble(SolverFailure failure) {
        return halt(
                Outcome.Status.LIMIT,
                failure.getMessage() + "; try the other solver, and look for values of very different sizes");
    }

    private Solution.Optimal required(Solution solution, Piece piece) {
        if (solution instanceof Solution.Optimal optimum) {
            return optimum;
        }
        throw switch ((Solution.None) solution) {
            case CANCELLED -> new CancellationException("the analysis was cancelled");
            case TIME_LIMIT ->
                halt(
                        Outcome.Status.LIMIT,
                        "the time limit came before the optimum of " + piece.name() + "; allow more time");
            case INFEASIBLE ->
                halt(
                        Outcome.Status.INFEASIBLE,
                        piece.name() + " cannot honour the decisions before it;"
                                + " look for a fixed pattern or new capacity above a limit that shrinks, and for pumps or processes"
                                + " that count on power or a harvest that may fail");
            case UNBOUNDED ->
                halt(
                        Outcome.Status.UNBOUNDED,
                        "the benefit of " + piece.name()
                                + " has no limit; give a capacity to what trades or expands without one");
        };
    }

    private Halt halt(Outcome.Status status, String message) {
        return new Halt(status, String.join(", ", solvers), message);
    }
}
