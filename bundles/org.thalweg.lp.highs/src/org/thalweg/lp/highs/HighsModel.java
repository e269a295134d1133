package org.thalweg.lp.highs;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.lp.Basis;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Solution;
import org.thalweg.lp.SolverFailure;
import org.thalweg.lp.Watch;

/** One instance of HiGHS, with the programme that it holds. */
final class HighsModel implements AutoCloseable {
    private static final int DEVEX = 1;
    private static final int UNSCALED = 0;
    private static final int EQUILIBRATED = 2;

    private final HighsApi api;
    private final HighsInstance instance;

    /** A field, since native code may call it for as long as the instance lives. */
    private final HighsApi.Listener listener = this::iterated;

    private LinearProgram held;
    private @Nullable Watch watch;

    HighsModel(HighsApi api, LinearProgram program) {
        this.api = api;
        held = program;
        instance = new HighsInstance(api);
        api.setCallback(instance.pointer(), listener, null);
        try {
            pass(api, instance.pointer(), program);
        } catch (SolverFailure failure) {
            close();
            throw failure;
        }
    }

    static void pass(HighsApi api, Pointer highs, LinearProgram program) {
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

    private void iterated(int type, Pointer message, Pointer out, Pointer in, Pointer user) {
        Supplier<OptionalInt> iterations = () -> OptionalInt.of(
                api.getCallbackDataOutItem(out, "simplex_iteration_count").getInt(0));
        in.setInt(0, watch != null && watch.poll(iterations).isPresent() ? 1 : 0);
    }

    /** Returns the model's status. */
    int run(Watch watching, boolean tellApart) {
        watch = watching;
        if (watching.isNeeded()) {
            api.startCallback(instance.pointer(), HighsApi.SIMPLEX_INTERRUPT);
        } else {
            api.stopCallback(instance.pointer(), HighsApi.SIMPLEX_INTERRUPT);
        }
        // Presolve makes no callbacks, so HiGHS must know the limit too. Its clock runs on through all solves.
        api.setDoubleOptionValue(
                instance.pointer(), "time_limit", api.getRunTime(instance.pointer()) + watching.secondsLeft());
        api.setBoolOptionValue(instance.pointer(), "allow_unbounded_or_infeasible", tellApart ? 0 : 1);
        api.run(instance.pointer());
        return api.getModelStatus(instance.pointer());
    }

    /** Holds for each run. */
    void limitPivots(int pivots) {
        api.setIntOptionValue(instance.pointer(), "simplex_iteration_limit", pivots);
    }

    Solution.Optimal solution() {
        double[] values = new double[held.columns()];
        double[] duals = new double[held.rows()];
        api.getSolution(instance.pointer(), values, new double[held.columns()], new double[held.rows()], duals);
        return new Solution.Optimal(values, duals);
    }

    Optional<Basis> basis() {
        int[] valid = new int[1];
        api.getIntInfoValue(instance.pointer(), "basis_validity", valid);
        if (valid[0] == 0) {
            return Optional.empty();
        }
        Basis basis = new Basis(new int[held.columns()], new int[held.rows()]);
        api.getBasis(instance.pointer(), basis.columns(), basis.rows());
        return Optional.of(basis);
    }

    /** New rows start with their slack in the basis, and new columns at a bound. HiGHS mends what is then singular. */
    void startFrom(Basis basis) {
        api.setBasis(
                instance.pointer(),
                filled(basis.columns(), held.columns(), HighsApi.AT_LOWER),
                filled(basis.rows(), held.rows(), HighsApi.BASIC));
        goOn();
    }

    private static int[] filled(int[] codes, int count, int forNew) {
        int[] all = new int[count];
        Arrays.setAll(all, i -> i >= codes.length || codes[i] == Basis.NEW ? forNew : codes[i]);
        return all;
    }

    /** Holds another programme, and keeps the basis. */
    void change(LinearProgram program) {
        LinearProgram old = held;
        if (!program.hasMatrixOf(old)) {
            Optional<Basis> basis = basis();
            held = program;
            // Scaling each matrix anew would break ties anew, which costs several times the pivots that the change
            // needs.
            api.setIntOptionValue(
                    instance.pointer(), "simplex_scale_strategy", basis.isPresent() ? UNSCALED : EQUILIBRATED);
            pass(api, instance.pointer(), program);
            basis.ifPresent(this::startFrom);
            return;
        }
        held = program;
        int[] set = differing(old.gain(), program.gain(), old.gain(), program.gain());
        if (set.length > 0) {
            api.changeColsCostBySet(instance.pointer(), set.length, set, pick(program.gain(), set));
        }
        set = differing(old.lower(), program.lower(), old.upper(), program.upper());
        if (set.length > 0) {
            api.changeColsBoundsBySet(
                    instance.pointer(), set.length, set, pick(program.lower(), set), pick(program.upper(), set));
        }
        set = differing(old.rowLower(), program.rowLower(), old.rowUpper(), program.rowUpper());
        if (set.length > 0) {
            api.changeRowsBoundsBySet(
                    instance.pointer(), set.length, set, pick(program.rowLower(), set), pick(program.rowUpper(), set));
        }
        goOn();
    }

    private void goOn() {
        // Exact edge weights for a given basis cost more than the whole first solve.
        api.setIntOptionValue(instance.pointer(), "simplex_dual_edge_weight_strategy", DEVEX);
    }

    private static int[] differing(double[] a, double[] newA, double[] b, double[] newB) {
        return a == newA && b == newB
                ? new int[0]
                : IntStream.range(0, a.length)
                        .filter(i -> a[i] != newA[i] || b[i] != newB[i])
                        .toArray();
    }

    private static double[] pick(double[] numbers, int[] set) {
        return Arrays.stream(set).mapToDouble(i -> numbers[i]).toArray();
    }

    @Override
    public void close() {
        instance.close();
    }
}
