package org.thalweg.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Period;
import org.thalweg.lp.Control;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.explain.Explainer;
import org.thalweg.solver.explain.Explanation;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Results;

/** The prices that {@code --explain} asks about. */
final class Explained {
    private final List<String> names;
    private final Optional<Integer> step;

    /** Names and date are checked before the solve, which may be long. */
    Explained(List<String> requests, Optional<Period> at, List<String> prices, Horizon horizon) {
        names = requests.stream()
                .map(request -> Shown.resolve("--explain", request, prices, "price"))
                .distinct()
                .toList();
        step = at.map(date -> stepOf(date, horizon));
    }

    /** The first step that the date overlaps, so that a year finds a horizon that starts within it. */
    private static int stepOf(Period date, Horizon horizon) {
        long step = Math.max(0, horizon.stepsTo(date.start()));
        if (step >= horizon.steps() || !date.end().isAfter(horizon.startOf(0))) {
            throw new BadInput(
                    Code.HORIZON, "--at " + date + " lies outside the horizon", "choose a date from " + horizon);
        }
        return (int) step;
    }

    /** The outcome must be an optimum. */
    List<Explanation> of(Outcome outcome) {
        Explainer explainer = outcome.explainer().orElseThrow();
        Results results = outcome.results().orElseThrow();
        return names.stream()
                .flatMap(name ->
                        explainer.explain(name, step.orElseGet(() -> peak(results, name)), Control.NONE).stream())
                .toList();
    }

    private static int peak(Results results, String name) {
        ResultSeries price = results.find(name).orElseThrow();
        return IntStream.range(0, results.study().horizon().steps())
                .reduce((best, t) -> {
                    double highest = results.atStep(price, best);
                    return results.atStep(price, t) > highest + 1e-9 * Math.abs(highest) ? t : best;
                })
                .orElseThrow();
    }
}
