package org.thalweg.lp.highs;

import java.util.Arrays;
import java.util.Optional;
import org.thalweg.lp.Control;
import org.thalweg.lp.HeldProgram;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Search;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.lp.WarmSolver;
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
        try (WarmHighs once = new WarmHighs(api, this)) {
            return once.optimise(program, nudge, control);
        }
    }

    @Override
    public WarmSolver warm() {
        return new WarmHighs(api, this);
    }

    @Override
    public HeldProgram hold(LinearProgram program) {
        return new HeldHighs(api, program, this);
    }

    @Override
    public Search search(LinearProgram program, int[] whole, double gap, Control control) {
        if (whole.length == 0) {
            return super.search(program, whole, gap, control);
        }
        Watch watch = new Watch(control, "HiGHS");
        Search search =
                new HighsSearch(api, program).run(highs -> HighsModel.pass(api, highs, program), whole, gap, control);
        if (search.stop().equals(Optional.of(Solution.None.UNBOUNDED)) && hasGain(program)) {
            // HiGHS does not tell this apart from having no point at all.
            Search any =
                    search(program.withGain(new double[program.columns()]), whole, gap, control.after(watch.seconds()));
            return any.best().isPresent() ? search : any;
        }
        return search;
    }

    static boolean hasGain(LinearProgram program) {
        return Arrays.stream(program.gain()).anyMatch(gain -> gain != 0);
    }
}
