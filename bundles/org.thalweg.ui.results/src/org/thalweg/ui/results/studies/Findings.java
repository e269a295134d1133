package org.thalweg.ui.results.studies;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.thalweg.report.page.Report;
import org.thalweg.report.show.Presentation;

/**
 * What a study has found.
 *
 * @param report is asked in the background when it is to be saved, since it may take further solves
 * @param extras adds the study's own pages and buttons to its window
 */
record Findings(List<Presentation> sections, Supplier<Report> report, Consumer<StudyWindow> extras) {
    static Findings of(Report report) {
        return new Findings(report.sections(), () -> report, window -> {});
    }

    Findings with(Consumer<StudyWindow> more) {
        return new Findings(sections, report, extras.andThen(more));
    }
}
