package org.thalweg.lp;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** Keeps the time of one solve for a back end, and paces its reports. */
public final class Watch {
    private static final double REPORT_SECONDS = 0.25;

    private final Control control;
    private final String solver;
    private final long start = System.nanoTime();
    private double nextReport;

    public Watch(Control control, String solver) {
        this.control = control;
        this.solver = solver;
    }

    /** Whether anybody listens or could stop it. Polling from native code takes a fair share of a tiny solve. */
    public boolean isNeeded() {
        return control.cancelled() != Control.NONE.cancelled() || control.listener() != Control.NONE.listener();
    }

    public double secondsLeft() {
        return Math.max(0, control.timeLimit() - seconds());
    }

    public double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    /** Reports progress if it is time to, and says whether to stop. */
    public Optional<Solution.None> poll(Supplier<OptionalInt> iterations) {
        double seconds = seconds();
        if (seconds >= nextReport) {
            nextReport = seconds + REPORT_SECONDS;
            control.listener().accept(new Control.Progress(solver, seconds, iterations.get()));
        }
        if (control.cancelled().getAsBoolean()) {
            return Optional.of(Solution.None.CANCELLED);
        }
        return seconds >= control.timeLimit() ? Optional.of(Solution.None.TIME_LIMIT) : Optional.empty();
    }
}
