package org.thalweg.lp.curved;

import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Search;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;

/** The solves of one succession, within its limits of time and iterations. */
final class Effort {
    private final Solver solver;
    private final Control control;
    private final int most;
    private final long start = System.nanoTime();
    private int solves;
    private int counted;
    private double gap = 1;
    private double residual;

    Effort(Solver solver, Control control, int most) {
        this.solver = solver;
        this.control = control;
        this.most = most;
    }

    /** @throws NotConverged if the iterations are used up */
    Solution iterate(LinearProgram program) {
        if (counted++ >= most) {
            throw new NotConverged(reached(true));
        }
        return finish(program, new double[program.rows()]);
    }

    /** A solve that the limit on iterations does not stop. */
    Solution finish(LinearProgram program, double[] nudge) {
        solves++;
        return solver.solve(program, nudge, remaining());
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

    Convergence reached(boolean local) {
        return new Convergence(solves, gap, residual, local);
    }
}
