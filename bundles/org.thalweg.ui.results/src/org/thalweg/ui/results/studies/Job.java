package org.thalweg.ui.results.studies;

import org.thalweg.report.page.Report;

/** A study with its settings, to be run in the background. */
@FunctionalInterface
interface Job {
    Report run(Inquiry inquiry);
}
