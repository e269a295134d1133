package org.thalweg.lp.curved;

import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.OptimalFace;
import org.thalweg.lp.Search;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.lp.SolverFailure;

/** The solves of one succession, within its limits of time and iterations. */
final class Effort {
    private final Solver solver;
    private final Control control;
    private final int most;
    private final double[] preference;
    private final long start = System.nanoTime();
    private int solves;
    private int counted;
    private double gap = 1;
    private double residual;
    private double accuracy;

    Effort(Solver solver, Control control, int most, double[] preference) {
        this.preference = preference;
        this.solver = solver;
        this.control = control;
        this.most = most;
    }

    /** @throws NotConverged if the iterations are used up */
    Solution iterate(LinearProgram program) {
        if (counted++ >= most) {
            throw new NotConverged(reached(true));
        }
        return solve(program, new double[program.rows()]);
    }

    /** A solve that the succession can do without: the iterations do not limit it, and trouble counts as infeasible. */
    Solution attempt(LinearProgram program, double[] nudge) {
        try {
            return solve(program, nudge);
        } catch (SolverFailure trouble) {
            return Solution.None.INFEASIBLE;
        }
    }

    private Solution solve(LinearProgram program, double[] nudge) {
        solves++;
        return solver.solve(program, nudge, remaining());
    }

    /** See {@link Curvature#preference}. */
    double[] preference() {
        return preference;
    }

    /** The best of the optima that are as good as this one. */
    Solution prefer(LinearProgram program, Solution.Optimal optimum) {
        return new OptimalFace(program, optimum).preferring(preference, solver, remaining());
    }

    /** Each choice of whole numbers has the full number of iterations. */
    Search search(LinearProgram program, int[] whole, double tolerance) {
        solves++;
        counted = 0;
        return solver.search(program, whole, tolerance, remaining());
    }

    private Control remaining() {
        double spent = (System.nanoTime() - start) / 1e9;
        Control rest = control.after(spent);
        return new Control(rest.timeLimit(), rest.cancelled(), progress -> control.listener()
                .accept(new Control.Progress(
                        progress.solver() + ", round " + solves, spent + progress.seconds(), progress.iterations())));
    }

    void note(double newGap, double newResidual) {
        gap = newGap;
        residual = newResidual;
    }

    void noteAccuracy(double gain) {
        accuracy = gain;
    }

    Convergence reached(boolean local) {
        return new Convergence(solves, gap, residual, accuracy, local);
    }
}
