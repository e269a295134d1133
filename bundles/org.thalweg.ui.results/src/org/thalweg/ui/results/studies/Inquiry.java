package org.thalweg.ui.results.studies;

import java.util.List;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.projects.Setting;
import org.thalweg.report.page.Dossier;
import org.thalweg.report.page.Report;
import org.thalweg.report.show.Presentation;
import org.thalweg.solver.Outcome;
import org.thalweg.ui.open.Analysis;
import org.thalweg.ui.open.Worker;
import org.thalweg.validation.Case;
import org.thalweg.validation.Plan;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** What a running study works with: the model as it stood when the study began. */
record Inquiry(Study study, Batch batch, Dossier dossier) {
    /** Refuses a scenario that has an error. */
    Case caseOf(String scenario) {
        return setting(scenario).with(Plan.AS_WRITTEN);
    }

    Setting setting(String scenario) {
        return new Setting(study, scenario, Window.WHOLE);
    }

    /** For results of the scenario, so that they are known to be stale after an edit. */
    String fingerprint(String scenario) {
        return Analysis.fingerprint(study, scenario);
    }

    /** For a solve that found no optimum. */
    static Report failure(Outcome.Status status, String message) {
        return Report.of(new Presentation(
                "No optimum", List.of(Worker.sentence(status + ": " + message)), List.of(), List.of()));
    }
}
