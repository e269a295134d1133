package org.thalweg.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.thalweg.data.Place;
import org.thalweg.report.page.Appendix;
import org.thalweg.report.page.Provenance;
import org.thalweg.report.page.Report;
import org.thalweg.report.page.Schematic;
import org.thalweg.report.run.Run;
import org.thalweg.report.show.Presentation;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** Completes a command's report with diagrams and the appendix. Made before the solves, when it hashes the inputs. */
final class Reporter {
    private final Task task;
    private final Study study;
    private final Window window;
    private final Provenance provenance;
    private final Map<String, Run> runs = new ConcurrentHashMap<>();

    Reporter(Task task, Study study, Window window) {
        this.task = task;
        this.study = study;
        this.window = window;
        provenance = Provenance.of(study, new Main.Version().getVersion()[0], command());
    }

    /** Without the author's folders, which a client has no use for. */
    private String command() {
        List<String> words = new ArrayList<>(List.of("thalweg"));
        Iterator<String> given =
                task.spec().commandLine().getParseResult().originalArgs().iterator();
        while (given.hasNext()) {
            String word = given.next();
            if ("--out".equals(word)) {
                given.next();
            } else if (!word.startsWith("--out=") && !"--json".equals(word)) {
                boolean isModel =
                        word.endsWith(".basin") || word.equals(task.subject().toString());
                words.add(quoted(isModel ? task.subject().getFileName().toString() : word));
            }
        }
        return String.join(" ", words) + " --out results";
    }

    private static String quoted(String word) {
        return word.matches("[\\w.,:=+/-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Keeps what the diagrams need of an optimum. It may be called on any thread. */
    void draw(Results results) {
        runs.put(results.study().scenario(), Run.of(results, ""));
    }

    Report report(Presentation findings, List<Case> cases, Collection<String> solvers) {
        Set<String> seen = new HashSet<>();
        List<Case> drawn = cases.stream()
                .filter(one -> runs.containsKey(one.scenario()) && seen.add(one.scenario()))
                .toList();
        List<Schematic> schematics = Schematic.of(
                task.subject(),
                drawn,
                drawn.stream()
                        .map(one -> Objects.requireNonNull(runs.get(one.scenario())))
                        .toList(),
                fault -> task.notice("the report does without a part of the layout: "
                        + fault.at(Place.startOf(task.subject())).cause()));
        return Report.of(findings)
                .withSchematics(schematics)
                .withSections(Appendix.of(study, window, cases, provenance, solvers));
    }
}
