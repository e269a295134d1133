package org.thalweg.api;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.thalweg.data.time.Period;
import org.thalweg.solver.SolverChoice;
import org.thalweg.validation.Window;

/** How to solve. Each method returns new options, and throws {@link IllegalArgumentException} for a wrong argument. */
public final class Options {
    private final String scenario;
    private final Window window;
    private final SolverChoice choice;
    private final double seconds;

    private Options(String scenario, Window window, SolverChoice choice, double seconds) {
        this.scenario = scenario;
        this.window = window;
        this.choice = choice;
        this.seconds = seconds;
    }

    /** The model as written, over its whole horizon, with a solver that suits its size and no time limit. */
    public static Options defaults() {
        return new Options("", Window.WHOLE, SolverChoice.AUTO, Double.POSITIVE_INFINITY);
    }

    public Options scenario(String name) {
        return new Options(name, window, choice, seconds);
    }

    /** Another first and last step, such as {@code 2025-01} and {@code 2025-06}. Both are included. */
    public Options between(String start, String end) {
        return new Options(scenario, new Window(date(start), date(end)), choice, seconds);
    }

    /** {@code auto}, {@code ojalgo} or {@code highs}. */
    public Options solver(String name) {
        SolverChoice named = Arrays.stream(SolverChoice.values())
                .filter(one -> one.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no solver " + name + "; use one of " + Arrays.toString(SolverChoice.values())));
        return new Options(scenario, window, named, seconds);
    }

    public Options timeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new IllegalArgumentException("the time limit must not be negative");
        }
        return new Options(scenario, window, choice, limit.getSeconds() + limit.getNano() / 1e9);
    }

    private static Optional<Period> date(String text) {
        return Optional.of(Period.read(text)
                .orElseThrow(() -> new IllegalArgumentException(
                        "'" + text + "' is no date; write it as 2023, 2023-01 or 2023-01-31")));
    }

    String scenarioName() {
        return scenario;
    }

    Window window() {
        return window;
    }

    SolverChoice choice() {
        return choice;
    }

    double seconds() {
        return seconds;
    }
}
