package org.thalweg.lp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Solves a programme while a second thread looks for any feasible point. If it is only just infeasible, the dual simplex
 * can take several times as long to say so as to find an optimum, but without an objective it takes a fraction of that.
 */
public final class Lookout {
    private static final AtomicInteger SOLVING = new AtomicInteger();

    private Lookout() {}

    /** As {@link Solver#solve}. Where other solves leave no processor free, it does without the second thread. */
    public static Solution solve(Solver solver, LinearProgram program, double[] nudge, Control control) {
        try {
            return SOLVING.incrementAndGet() < Math.max(2, Runtime.getRuntime().availableProcessors())
                    ? watched(solver, program, nudge, control)
                    : solver.solve(program, nudge, control);
        } finally {
            SOLVING.decrementAndGet();
        }
    }

    private static Solution watched(Solver solver, LinearProgram program, double[] nudge, Control control) {
        AtomicBoolean over = new AtomicBoolean();
        CompletableFuture<Boolean> infeasible = CompletableFuture.supplyAsync(
                        () -> solver.cold()
                                        .solve(
                                                program.withGain(new double[program.columns()]),
                                                new Control(control.timeLimit(), over::get, progress -> {}))
                                == Solution.None.INFEASIBLE,
                        task -> new Thread(task, "feasibility").start())
                // The main solve reaches its own verdict, or reports its own trouble.
                .exceptionally(trouble -> false);
        try {
            Solution solution = solver.solve(
                    program,
                    nudge,
                    new Control(
                            control.timeLimit(),
                            () -> control.cancelled().getAsBoolean() || infeasible.getNow(false),
                            control.listener()));
            return solution instanceof Solution.None && infeasible.getNow(false) ? Solution.None.INFEASIBLE : solution;
        } finally {
            over.set(true);
            infeasible.join();
        }
    }
}
