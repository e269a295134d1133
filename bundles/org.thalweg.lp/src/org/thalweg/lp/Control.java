package org.thalweg.lp;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The caller's hold on a running solve. Both callbacks may be called on any thread.
 *
 * @param timeLimit in seconds; infinite for none
 */
public record Control(double timeLimit, BooleanSupplier cancelled, Consumer<Progress> listener) {
    public static final Control NONE = new Control(Double.POSITIVE_INFINITY, () -> false, progress -> {});

    /** For a further solve, once so many seconds are spent. */
    public Control after(double seconds) {
        return new Control(Math.max(0, timeLimit - seconds), cancelled, listener);
    }

    /** How far a solve has come. Not every solver counts its iterations. */
    public record Progress(String solver, double seconds, OptionalInt iterations) {
        @Override
        public String toString() {
            return "solving with " + solver + (seconds < 1 ? "" : ": " + Math.round(seconds) + " s")
                    + (iterations.isPresent()
                            ? String.format(Locale.ROOT, ", %,d iterations", iterations.getAsInt())
                            : "");
        }
    }
}
