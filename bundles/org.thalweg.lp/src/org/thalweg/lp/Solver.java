package org.thalweg.lp;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A back end. */
public abstract class Solver {
    /** After numerical trouble: first units that suit the entries alone, then units that suit the bounds too. */
    private static final double[] PULLS = {0, 1};

    /** The name on the command line. */
    public abstract String name();

    /**
     * Solves the programme. Where the optimum sits on a kink, many duals are right; the solver then prefers those that
     * also hold when the rows move by {@code nudge}, and so give the gain from a little more and not from a little
     * less.
     *
     * @throws SolverFailure if it reaches no verdict, or an optimum that does not stand up to a check
     */
    public final Solution solve(LinearProgram program, double[] nudge, Control control) {
        if (crossed(program.lower(), program.upper()) || crossed(program.rowLower(), program.rowUpper())) {
            return Solution.None.INFEASIBLE;
        }
        if (program.columns() == 0) {
            Solution.Optimal nothing = new Solution.Optimal(new double[0], new double[program.rows()]);
            return Certificate.fault(program, nothing).isEmpty() ? nothing : Solution.None.INFEASIBLE;
        }
        long start = System.nanoTime();
        LinearProgram given = uncrossed(program);
        return solveCertified(given, nudge, control, rough -> new IterativeRefinement(
                        given, this, nudge, control.after((System.nanoTime() - start) / 1e9))
                .of(rough));
    }

    /** Each optimum of the back end goes through {@code refinement} before it is checked. */
    final Solution solveCertified(
            LinearProgram given, double[] nudge, Control control, Function<Solution.Optimal, Solution> refinement) {
        long start = System.nanoTime();
        try {
            return certified(given, optimise(given, nudge, control), refinement);
        } catch (SolverFailure failure) {
            for (double pull : PULLS) {
                try {
                    return certified(
                            given,
                            equilibrated(given, pull, nudge, control.after((System.nanoTime() - start) / 1e9)),
                            refinement);
                } catch (SolverFailure again) {
                    failure.addSuppressed(again);
                }
            }
            throw failure;
        }
    }

    private Solution equilibrated(LinearProgram program, double pull, double[] nudge, Control control) {
        Rescaled rescaled = Equilibration.of(program, pull);
        double[] scaledNudge = new double[nudge.length];
        Arrays.setAll(scaledNudge, i -> nudge[i] / rescaled.rowUnit(i));
        Solution solution = optimise(rescaled.program(), scaledNudge, control);
        return solution instanceof Solution.Optimal optimum ? rescaled.restore(optimum) : solution;
    }

    private Solution certified(LinearProgram program, Solution found, Function<Solution.Optimal, Solution> refinement) {
        Solution solution = found instanceof Solution.Optimal rough ? refinement.apply(rough) : found;
        if (solution instanceof Solution.Optimal optimum) {
            Certificate.fault(program, optimum).ifPresent(fault -> {
                throw new SolverFailure(name() + " gave an answer that fails the check: " + fault);
            });
        }
        return solution;
    }

    /** The same, where any of the right duals will do. */
    public final Solution solve(LinearProgram program, Control control) {
        return solve(program, new double[program.rows()], control);
    }

    /**
     * Looks for the best point at which the listed columns are whole numbers, until no other can beat it by more than
     * the share {@code gap} of its gain.
     *
     * @throws SolverFailure after numerical trouble
     */
    public Search search(LinearProgram program, int[] whole, double gap, Control control) {
        return new BranchAndBound(program, whole).run(this, gap, control);
    }

    /** Keeps a small programme at hand, to be changed and solved very many times. */
    public HeldProgram hold(LinearProgram program) {
        return new HeldProgram(program, this);
    }

    /** A back end of the same kind that goes on from one programme to the next. The caller closes it. */
    public WarmSolver warm() {
        return WarmSolver.around(this);
    }

    /** This back end without a memory, which any thread may use. */
    public Solver cold() {
        return this;
    }

    protected abstract Solution optimise(LinearProgram program, double[] nudge, Control control);

    private static boolean crossed(double[] lower, double[] upper) {
        return IntStream.range(0, lower.length).anyMatch(i -> lower[i] > upper[i] + 1e-9 * (1 + Math.abs(upper[i])));
    }

    /** Equal bounds that came by different units may cross in the last bit. */
    private static LinearProgram uncrossed(LinearProgram p) {
        double[] lower = new double[p.columns()];
        Arrays.setAll(lower, j -> Math.min(p.lower()[j], p.upper()[j]));
        return p.within(lower, p.upper());
    }
}
