package org.thalweg.lp.ojalgo;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.thalweg.lp.Certificate;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.lp.SolverFailure;
import org.thalweg.lp.Watch;

/** Solves with ojAlgo. Its presolve loses duals, so they are found by solving the dual programme. */
public final class OjAlgoSolver extends Solver {
    private static final long POLL_MILLIS = 20;
    private static final int SCALING_SWEEPS = 10;

    static {
        // Otherwise ojAlgo greets unknown hardware on standard output, which may hold JSON.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    @Override
    public String name() {
        return "ojalgo";
    }

    @Override
    protected Solution optimise(LinearProgram program, double[] nudge, Control control) {
        Watch watch = new Watch(control, "ojAlgo");
        FutureTask<Solution> task = new FutureTask<>(() -> solveBoth(program, nudge));
        Thread worker = new Thread(task, "ojAlgo");
        worker.setDaemon(true);
        worker.start();
        try {
            while (true) {
                Optional<Solution.None> stop = watch.poll(OptionalInt::empty);
                if (stop.isPresent()) {
                    return stop.get();
                }
                worker.join(POLL_MILLIS);
                if (task.isDone()) {
                    return task.get();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Solution.None.CANCELLED;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof SolverFailure failure) {
                throw failure;
            }
            throw new SolverFailure(
                    e.getCause() instanceof OutOfMemoryError
                            ? "ojAlgo ran out of memory"
                            : "ojAlgo failed: " + e.getCause());
        } finally {
            // ojAlgo looks at its thread's interrupt flag between iterations.
            task.cancel(true);
        }
    }

    private static Solution solveBoth(LinearProgram program, double[] nudge) {
        Optimisation.Result primal = maximise(program);
        if (primal.getState() == Optimisation.State.INFEASIBLE) {
            return Solution.None.INFEASIBLE;
        }
        if (primal.getState() == Optimisation.State.UNBOUNDED) {
            return isFeasible(program) ? Solution.None.UNBOUNDED : Solution.None.INFEASIBLE;
        }
        if (!primal.getState().isOptimal()) {
            throw new SolverFailure("ojAlgo stopped without an optimum (" + primal.getState() + ")");
        }
        double[] values = Refinement.of(program, primal.toRawCopy1D(), OjAlgoSolver::optimum);
        return withDuals(program.shifted(nudge), values)
                .filter(optimum -> Certificate.fault(program, optimum).isEmpty())
                .or(() -> withDuals(program, values))
                .orElseThrow(() -> new SolverFailure("ojAlgo found the optimum but not its prices"));
    }

    /** Presolve may call a programme unbounded before it has looked whether any point is feasible. */
    private static boolean isFeasible(LinearProgram p) {
        return maximise(p.withGain(new double[p.columns()])).getState().isFeasible();
    }

    private static Optional<Solution.Optimal> withDuals(LinearProgram program, double[] values) {
        DualProgram dual = new DualProgram(program);
        LinearProgram prices = dual.program();
        return optimum(prices)
                .map(rough -> Refinement.of(prices, rough, OjAlgoSolver::optimum))
                .map(refined -> new Solution.Optimal(values, dual.rowDuals(refined)));
    }

    private static Optional<double[]> optimum(LinearProgram program) {
        Optimisation.Result result = maximise(program);
        return result.getState().isOptimal() ? Optional.of(result.toRawCopy1D()) : Optional.empty();
    }

    private static Optimisation.Result maximise(LinearProgram program) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        model.options.linear().equilibration(SCALING_SWEEPS);
        Expression[] rows = new Expression[program.rows()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = model.addExpression("r" + i)
                    .lower(finite(program.rowLower()[i]))
                    .upper(finite(program.rowUpper()[i]));
        }
        for (int j = 0; j < program.columns(); j++) {
            Variable column = model.addVariable()
                    .lower(finite(program.lower()[j]))
                    .upper(finite(program.upper()[j]))
                    .weight(program.gain()[j]);
            for (int k = program.starts()[j]; k < program.starts()[j + 1]; k++) {
                rows[program.entryRows()[k]].set(column, program.entries()[k]);
            }
        }
        return model.maximise();
    }

    private static @Nullable BigDecimal finite(double bound) {
        return Double.isFinite(bound) ? BigDecimal.valueOf(bound) : null;
    }
}
