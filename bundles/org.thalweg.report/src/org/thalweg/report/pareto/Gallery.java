package org.thalweg.report.pareto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.pareto.Front;
import org.thalweg.analysis.pareto.Pareto;
import org.thalweg.model.ResultInfo;
import org.thalweg.report.Summary;
import org.thalweg.report.run.Run;
import org.thalweg.report.run.Timeline;
import org.thalweg.report.run.Trace;
import org.thalweg.report.show.LocalOptimum;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;

/** The solutions of a front as one run, whose steps are the points and hold their means over the horizon. */
public final class Gallery {
    private final int points;
    private final Map<String, Map<List<String>, Trace>> traces = new LinkedHashMap<>();
    private final List<String> names;

    private Gallery(int points) {
        this.points = points;
        names = new ArrayList<>(Collections.nCopies(points, ""));
    }

    /** Solves for each point's results, and keeps only their means. */
    public static Run of(Study study, Case ready, Front front, Batch batch) {
        Gallery gallery = new Gallery(front.points().size());
        Pareto.solutions(study, ready, front, batch, gallery::add);
        return gallery.run(ready, front.effort().local());
    }

    private void add(int point, Optional<Results> solution) {
        boolean priced = solution.stream()
                .flatMap(Results::all)
                .anyMatch(series -> series.info().unit().dimension().money() != 0);
        names.set(
                point,
                "point " + (point + 1) + (priced ? "" : solution.isPresent() ? " (no prices)" : " (no results)"));
        solution.ifPresent(results -> results.all().forEach(series -> {
            ResultInfo info = series.info();
            Trace trace = traces.computeIfAbsent(series.element().getName(), element -> new LinkedHashMap<>())
                    .computeIfAbsent(
                            List.of(series.item(), info.name()),
                            key -> new Trace(
                                    info.name(),
                                    series.item(),
                                    info.unit().symbolIn(results.study().currency()),
                                    info.description(),
                                    info.resolution() == ResultInfo.Resolution.YEAR,
                                    new double[points]));
            trace.values()[point] = results.mean(series);
        }));
    }

    private Run run(Case ready, boolean local) {
        Timeline timeline = new Timeline(
                names,
                DoubleStream.generate(() -> 1).limit(points).toArray(),
                names,
                IntStream.range(0, points).toArray(),
                IntStream.generate(() -> 1).limit(points).toArray());
        Map<String, List<Trace>> byElement = new LinkedHashMap<>();
        traces.forEach((element, own) -> byElement.put(element, List.copyOf(own.values())));
        return new Run(
                Summary.title(ready),
                ready.scenario(),
                ready.currency(),
                "",
                0,
                "",
                timeline,
                byElement,
                List.of(),
                local ? "A " + LocalOptimum.TERM + " for each point" : "");
    }
}
