package org.thalweg.report.page;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.thalweg.analysis.pareto.Front;
import org.thalweg.data.BadInput;
import org.thalweg.data.Place;
import org.thalweg.report.pareto.Gallery;
import org.thalweg.report.pareto.ParetoPresenter;
import org.thalweg.report.run.Run;
import org.thalweg.report.run.Shading;
import org.thalweg.report.show.Presentation;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** Completes a study's findings to a report, with diagrams and the appendix. */
public final class Dossier {
    /** With more points times elements than this, a front gets one diagram of each view. */
    private static final long MOST_VALUES_OF_A_FRONT = 250_000;

    private final Study study;
    private final Window window;
    private final Provenance provenance;
    private final Consumer<String> notices;
    private final Map<String, Run> runs = new ConcurrentHashMap<>();
    private final Map<String, List<Presentation>> added = new ConcurrentHashMap<>();

    public Dossier(Study study, Window window, Provenance provenance, Consumer<String> notices) {
        this.study = study;
        this.window = window;
        this.provenance = provenance;
        this.notices = notices;
    }

    /** Keeps what the diagrams and the sections of plug-ins need of an optimum. It may be called on any thread. */
    public void draw(Results results) {
        runs.put(results.study().scenario(), Run.of(results, ""));
        added.put(
                results.study().scenario(),
                AddedSection.all(results, notices).stream()
                        .map(section -> section.local(results.isLocal()))
                        .toList());
    }

    public Report report(Presentation findings, List<Case> cases, Collection<String> solvers) {
        Set<String> seen = new HashSet<>();
        List<Case> drawn = cases.stream()
                .filter(one -> runs.containsKey(one.scenario()) && seen.add(one.scenario()))
                .toList();
        List<Schematic> schematics = Schematic.of(
                model(),
                drawn,
                drawn.stream()
                        .map(one -> Objects.requireNonNull(runs.get(one.scenario())))
                        .toList(),
                this::warn);
        return report(findings, schematics, cases, solvers);
    }

    /** With the diagrams that the caller picks. */
    public Report framed(Presentation findings, List<Schematic.Frame> frames, Case one, Collection<String> solvers) {
        return report(findings, Schematic.of(model(), frames, this::warn), List.of(one), solvers);
    }

    private Path model() {
        return study.reading().files().get(0).file();
    }

    private void warn(BadInput fault) {
        notices.accept("the report does without a part of the layout: "
                + fault.at(Place.startOf(model())).cause());
    }

    private Report report(
            Presentation findings, List<Schematic> schematics, List<Case> cases, Collection<String> solvers) {
        return Report.of(findings.local(runs.values().stream().anyMatch(Run::isLocal)))
                .withSchematics(schematics)
                .withSections(cases.stream()
                        .map(Case::scenario)
                        .distinct()
                        .flatMap(name -> added.getOrDefault(name, List.of()).stream())
                        .toList())
                .withSections(
                        Appendix.of(study, window, cases, findings.premises(), provenance.updated(study), solvers));
    }

    /** @param points the front's {@link Gallery} */
    public Report report(Front front, Run points, Case solved) {
        boolean large = (long) front.points().size() * points.traces().size() > MOST_VALUES_OF_A_FRONT;
        Stream<Optional<Shading>> shadings = large
                ? Stream.of(Optional.empty())
                : Stream.of(Optional.of(Shading.SHORTAGE), Optional.empty(), Optional.of(Shading.STORAGE));
        List<Schematic.Frame> frames = shadings.map(
                        shading -> new Schematic.Frame(solved, points, shading, ", as a mean of the horizon"))
                .toList();
        return framed(
                        ParetoPresenter.words(front),
                        frames,
                        solved,
                        List.of(front.effort().solver()))
                .withFront(front);
    }
}
