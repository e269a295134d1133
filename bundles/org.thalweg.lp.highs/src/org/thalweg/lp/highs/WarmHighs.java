package org.thalweg.lp.highs;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.thalweg.lp.Basis;
import org.thalweg.lp.Certificate;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Search;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.lp.SolverFailure;
import org.thalweg.lp.WarmSolver;
import org.thalweg.lp.Watch;

/** Solves one programme after another with one instance of HiGHS. */
final class WarmHighs extends WarmSolver {
    private final HighsApi api;
    private final HighsSolver cold;
    private @Nullable HighsModel model;
    private @Nullable Basis start;

    WarmHighs(HighsApi api, HighsSolver cold) {
        this.api = api;
        this.cold = cold;
    }

    @Override
    public String name() {
        return cold.name();
    }

    @Override
    public Solver cold() {
        return cold;
    }

    @Override
    public WarmSolver warm() {
        return cold.warm();
    }

    @Override
    public Search search(LinearProgram program, int[] whole, double gap, Control control) {
        return cold.search(program, whole, gap, control);
    }

    @Override
    protected Solution optimise(LinearProgram program, double[] nudge, Control control) {
        Watch watch = new Watch(control, "HiGHS");
        Optional<Solution.None> early = watch.poll(OptionalInt::empty);
        if (early.isPresent()) {
            return early.get();
        }
        if (model != null || start != null) {
            try {
                Solution solution = run(load(program), program, nudge, control, watch);
                if (!(solution instanceof Solution.Optimal optimum)
                        || Certificate.fault(program, optimum).isEmpty()) {
                    return solution;
                }
                forget();
            } catch (SolverFailure failure) {
                // A basis that suited another programme may be all but singular in this one.
                forget();
            }
        }
        return run(load(program), program, nudge, control, watch);
    }

    @Override
    public Optional<Solution> solveNearby(LinearProgram program, double[] nudge, Control control, int pivots) {
        if (basis().isEmpty()) {
            return Optional.empty();
        }
        Watch watch = new Watch(control, "HiGHS");
        int status;
        try {
            HighsModel highs = load(program);
            highs.limitPivots(pivots);
            status = highs.run(watch, false);
            highs.limitPivots(Integer.MAX_VALUE);
        } catch (SolverFailure refused) {
            status = HighsApi.ERROR;
        }
        if (status == HighsApi.ITERATION_LIMIT || status == HighsApi.ERROR) {
            forget();
            return Optional.empty();
        }
        // From where that run ended, this takes no more pivots to the same verdict, and checks it.
        return Optional.of(solve(program, nudge, control.after(watch.seconds())));
    }

    private HighsModel load(LinearProgram program) {
        if (model != null) {
            model.change(program);
            return model;
        }
        HighsModel fresh = new HighsModel(api, program);
        model = fresh;
        if (start != null) {
            fresh.startFrom(start);
            start = null;
        }
        return fresh;
    }

    private Solution run(HighsModel highs, LinearProgram program, double[] nudge, Control control, Watch watch) {
        // Left to tell the two apart, HiGHS runs its primal simplex without presolve, for many times as long.
        int status = highs.run(watch, !HighsSolver.hasGain(program));
        return switch (status) {
            case HighsApi.OPTIMAL -> nudged(highs, program, nudge, watch);
            case HighsApi.INFEASIBLE -> Solution.None.INFEASIBLE;
            case HighsApi.UNBOUNDED -> Solution.None.UNBOUNDED;
            case HighsApi.UNBOUNDED_OR_INFEASIBLE -> {
                Solution any =
                        cold.solve(program.withGain(new double[program.columns()]), control.after(watch.seconds()));
                yield any instanceof Solution.Optimal ? Solution.None.UNBOUNDED : any;
            }
            case HighsApi.TIME_LIMIT, HighsApi.INTERRUPTED ->
                watch.poll(OptionalInt::empty).orElse(Solution.None.TIME_LIMIT);
            default -> throw new SolverFailure("HiGHS stopped without an optimum (model status " + status + ")");
        };
    }

    /** Goes on from the optimal basis, which takes few iterations. */
    private static Solution nudged(HighsModel highs, LinearProgram program, double[] nudge, Watch watch) {
        Solution.Optimal first = highs.solution();
        if (Arrays.stream(nudge).allMatch(amount -> amount == 0)) {
            return first;
        }
        highs.change(program.shifted(nudge));
        if (highs.run(watch, false) != HighsApi.OPTIMAL) {
            return first;
        }
        Solution.Optimal second =
                new Solution.Optimal(first.values(), highs.solution().duals());
        return Certificate.fault(program, second).isEmpty() ? second : first;
    }

    @Override
    public Optional<Basis> basis() {
        return model == null ? Optional.ofNullable(start) : model.basis();
    }

    @Override
    public void startFrom(Basis basis) {
        forget();
        start = basis;
    }

    @Override
    public void forget() {
        if (model != null) {
            model.close();
        }
        model = null;
        start = null;
    }
}
