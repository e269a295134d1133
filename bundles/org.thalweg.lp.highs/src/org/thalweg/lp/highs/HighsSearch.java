package org.thalweg.lp.highs;

import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Search;
import org.thalweg.lp.Solution;
import org.thalweg.lp.SolverFailure;
import org.thalweg.lp.Watch;

/**
 * HiGHS's branch and cut. It asks whether to stop only between linear programmes, and one of those may take minutes, so
 * it runs on a thread that a cancelled caller leaves behind to end by itself.
 */
final class HighsSearch {
    private static final long POLL_MILLIS = 20;

    /** That of the simplex, so that the programme stays feasible when the columns are fixed as found. */
    private static final double FEASIBILITY = 1e-7;

    /** These suit many whole columns in a small programme. With a few in a large one they double the time. */
    private static final List<String> SWITCHED_OFF = List.of(
            "mip_heuristic_run_rins",
            "mip_heuristic_run_rens",
            "mip_heuristic_run_root_reduced_cost",
            "mip_heuristic_run_feasibility_jump",
            "mip_allow_restart",
            "mip_detect_symmetry");

    private final HighsApi api;
    private final LinearProgram program;
    private final AtomicBoolean abandoned = new AtomicBoolean();

    HighsSearch(HighsApi api, LinearProgram program) {
        this.api = api;
        this.program = program;
    }

    /** {@code load} passes the programme to an instance of HiGHS. */
    Search run(Consumer<Pointer> load, int[] whole, double gap, Control control) {
        Watch watch = new Watch(control, "HiGHS");
        FutureTask<Search> task = new FutureTask<>(() -> search(load, whole, gap, watch.secondsLeft()));
        Thread worker = new Thread(task, "HiGHS search");
        worker.setDaemon(true);
        worker.start();
        try {
            // At least once, as a small search may end before this thread goes on.
            do {
                if (watch.poll(OptionalInt::empty).equals(Optional.of(Solution.None.CANCELLED))) {
                    return Search.without(Solution.None.CANCELLED);
                }
                worker.join(POLL_MILLIS);
            } while (!task.isDone());
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Search.without(Solution.None.CANCELLED);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof SolverFailure failure
                    ? failure
                    : new SolverFailure("HiGHS failed: " + e.getCause());
        } finally {
            abandoned.set(true);
        }
    }

    private Search search(Consumer<Pointer> load, int[] whole, double gap, double seconds) {
        HighsApi.Listener listener = (type, message, out, in, user) -> in.setInt(0, abandoned.get() ? 1 : 0);
        try (HighsInstance instance = new HighsInstance(api)) {
            Pointer highs = instance.pointer();
            api.setDoubleOptionValue(highs, "time_limit", seconds);
            api.setDoubleOptionValue(highs, "mip_rel_gap", gap);
            api.setDoubleOptionValue(highs, "mip_feasibility_tolerance", FEASIBILITY);
            SWITCHED_OFF.forEach(option -> api.setBoolOptionValue(highs, option, 0));
            api.setDoubleOptionValue(highs, "mip_heuristic_effort", 0);
            api.setIntOptionValue(highs, "mip_pscost_minreliable", 0);
            load.accept(highs);
            Arrays.stream(whole).forEach(column -> api.changeColIntegrality(highs, column, HighsApi.INTEGER));
            api.setCallback(highs, listener, null);
            api.startCallback(highs, HighsApi.MIP_INTERRUPT);
            api.run(highs);
            int status = api.getModelStatus(highs);
            return switch (status) {
                case HighsApi.OPTIMAL -> found(highs, Optional.empty());
                case HighsApi.TIME_LIMIT -> found(highs, Optional.of(Solution.None.TIME_LIMIT));
                case HighsApi.INTERRUPTED -> Search.without(Solution.None.CANCELLED);
                case HighsApi.INFEASIBLE -> Search.without(Solution.None.INFEASIBLE);
                case HighsApi.UNBOUNDED, HighsApi.UNBOUNDED_OR_INFEASIBLE -> Search.without(Solution.None.UNBOUNDED);
                default -> throw new SolverFailure("HiGHS stopped without an optimum (model status " + status + ")");
            };
        } finally {
            Reference.reachabilityFence(listener);
        }
    }

    private Search found(Pointer highs, Optional<Solution.None> stop) {
        int[] state = new int[1];
        api.getIntInfoValue(highs, "primal_solution_status", state);
        if (state[0] != HighsApi.FEASIBLE_POINT) {
            return Search.without(stop.orElse(Solution.None.INFEASIBLE));
        }
        double[] bound = new double[1];
        api.getDoubleInfoValue(highs, "mip_dual_bound", bound);
        double[] values = new double[program.columns()];
        api.getSolution(
                highs, values, new double[program.columns()], new double[program.rows()], new double[program.rows()]);
        return new Search(Optional.of(values), bound[0], stop);
    }
}
