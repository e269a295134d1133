package org.thalweg.lp.highs;

import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.thalweg.lp.Certificate;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Search;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.lp.SolverFailure;
import org.thalweg.lp.Watch;

/** Solves with HiGHS's dual simplex. */
public final class HighsSolver extends Solver {
    private final HighsApi api;

    /**
     * Loads the given library file or, for an empty name, the one that ships with Thalweg.
     *
     * @throws SolverFailure if it cannot be loaded
     */
    public HighsSolver(String library) {
        api = HighsLibrary.load(library);
    }

    @Override
    public String name() {
        return "highs";
    }

    @Override
    protected Solution optimise(LinearProgram program, double[] nudge, Control control) {
        Watch watch = new Watch(control, "HiGHS");
        Optional<Solution.None> early = watch.poll(OptionalInt::empty);
        if (early.isPresent()) {
            return early.get();
        }
        HighsApi.Listener listener = (type, message, out, in, user) -> {
            Supplier<OptionalInt> iterations = () -> OptionalInt.of(
                    api.getCallbackDataOutItem(out, "simplex_iteration_count").getInt(0));
            in.setInt(0, watch.poll(iterations).isPresent() ? 1 : 0);
        };
        Pointer highs = api.create();
        try {
            api.setBoolOptionValue(highs, "output_flag", 0);
            // Presolve makes no callbacks, so HiGHS must know the limit too.
            api.setDoubleOptionValue(highs, "time_limit", watch.secondsLeft());
            // Left to tell the two apart, HiGHS runs its primal simplex without presolve, for many times as long.
            api.setBoolOptionValue(highs, "allow_unbounded_or_infeasible", hasGain(program) ? 1 : 0);
            pass(highs, program);
            api.setCallback(highs, listener, null);
            api.startCallback(highs, HighsApi.SIMPLEX_INTERRUPT);
            api.run(highs);
            int status = api.getModelStatus(highs);
            return switch (status) {
                case HighsApi.OPTIMAL -> nudged(highs, program, nudge, solution(highs, program));
                case HighsApi.INFEASIBLE -> Solution.None.INFEASIBLE;
                case HighsApi.UNBOUNDED -> Solution.None.UNBOUNDED;
                case HighsApi.UNBOUNDED_OR_INFEASIBLE -> {
                    Solution any =
                            solve(program.withGain(new double[program.columns()]), control.after(watch.seconds()));
                    yield any instanceof Solution.Optimal ? Solution.None.UNBOUNDED : any;
                }
                case HighsApi.TIME_LIMIT, HighsApi.INTERRUPTED ->
                    watch.poll(OptionalInt::empty).orElse(Solution.None.TIME_LIMIT);
                default -> throw new SolverFailure("HiGHS stopped without an optimum (model status " + status + ")");
            };
        } finally {
            api.destroy(highs);
            Reference.reachabilityFence(listener);
        }
    }

    @Override
    public Search search(LinearProgram program, int[] whole, double gap, Control control) {
        if (whole.length == 0) {
            return super.search(program, whole, gap, control);
        }
        Watch watch = new Watch(control, "HiGHS");
        Search search = new HighsSearch(api, program).run(highs -> pass(highs, program), whole, gap, control);
        if (search.stop().equals(Optional.of(Solution.None.UNBOUNDED)) && hasGain(program)) {
            // HiGHS does not tell this apart from having no point at all.
            Search any =
                    search(program.withGain(new double[program.columns()]), whole, gap, control.after(watch.seconds()));
            return any.best().isPresent() ? search : any;
        }
        return search;
    }

    private static boolean hasGain(LinearProgram program) {
        return Arrays.stream(program.gain()).anyMatch(gain -> gain != 0);
    }

    private void pass(Pointer highs, LinearProgram program) {
        int status = api.passLp(
                highs,
                program.columns(),
                program.rows(),
                program.nonzeros(),
                HighsApi.BY_COLUMN,
                HighsApi.MAXIMISE,
                0,
                program.gain(),
                program.lower(),
                program.upper(),
                program.rowLower(),
                program.rowUpper(),
                program.starts(),
                program.entryRows(),
                program.entries());
        if (status == HighsApi.ERROR) {
            throw new SolverFailure("HiGHS refused the programme, whose numbers span too many magnitudes");
        }
    }

    /** Goes on from the optimal basis, which takes few iterations. */
    private Solution nudged(Pointer highs, LinearProgram program, double[] nudge, Solution.Optimal first) {
        if (Arrays.stream(nudge).allMatch(amount -> amount == 0)) {
            return first;
        }
        LinearProgram shifted = program.shifted(nudge);
        api.changeRowsBoundsByRange(highs, 0, program.rows() - 1, shifted.rowLower(), shifted.rowUpper());
        // Exact edge weights for a given basis cost more than the whole first solve.
        api.setIntOptionValue(highs, "simplex_dual_edge_weight_strategy", 1);
        api.run(highs);
        if (api.getModelStatus(highs) != HighsApi.OPTIMAL) {
            return first;
        }
        Solution.Optimal second =
                new Solution.Optimal(first.values(), solution(highs, program).duals());
        return Certificate.fault(program, second).isEmpty() ? second : first;
    }

    private Solution.Optimal solution(Pointer highs, LinearProgram program) {
        double[] values = new double[program.columns()];
        double[] duals = new double[program.rows()];
        api.getSolution(highs, values, new double[program.columns()], new double[program.rows()], duals);
        return new Solution.Optimal(values, duals);
    }
}
