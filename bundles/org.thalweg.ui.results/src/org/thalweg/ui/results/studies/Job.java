package org.thalweg.ui.results.studies;

import java.util.function.Function;
import org.thalweg.report.page.Report;

/** A study with its settings, to be run in the background. */
@FunctionalInterface
interface Job {
    Findings run(Inquiry inquiry);

    /** A study that has nothing to show but its report. */
    static Job reporting(Function<Inquiry, Report> work) {
        return inquiry -> Findings.of(work.apply(inquiry));
    }
}
