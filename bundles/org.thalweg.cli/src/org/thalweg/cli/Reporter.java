package org.thalweg.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.thalweg.analysis.pareto.Front;
import org.thalweg.report.page.Dossier;
import org.thalweg.report.page.Provenance;
import org.thalweg.report.page.Report;
import org.thalweg.report.run.Run;
import org.thalweg.report.show.Presentation;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** A command's report, with the line that repeats it. Made before the solves. */
final class Reporter {
    private final Task task;
    private final Dossier dossier;

    Reporter(Task task, Study study, Window window) {
        this.task = task;
        dossier = new Dossier(
                study, window, Provenance.of(study, new Main.Version().getVersion()[0], command()), task::notice);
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

    Dossier dossier() {
        return dossier;
    }

    void draw(Results results) {
        dossier.draw(results);
    }

    Report report(Front front, Run points, Case solved) {
        return dossier.report(front, points, solved);
    }

    Report report(Presentation findings, List<Case> cases, Collection<String> solvers) {
        return dossier.report(findings, cases, solvers);
    }
}
