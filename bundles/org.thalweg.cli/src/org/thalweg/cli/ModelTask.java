package org.thalweg.cli;

import com.google.gson.JsonObject;
import java.util.Optional;
import org.thalweg.solver.Optimisation;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import picocli.CommandLine.Option;

/** A command on one scenario of a model. */
abstract class ModelTask extends HorizonTask {
    @Option(names = "--scenario", paramLabel = "NAME", description = "A scenario, in place of the model as written.")
    private String scenario = "";

    final String scenario() {
        return scenario;
    }

    /** Reports the problems; empty if one of them is an error. */
    final Optional<Case> read() {
        return read(Study.open(subject()));
    }

    final Optional<Case> read(Study study) {
        Study.Checked checked = study.check(scenario, window());
        report(checked.problems());
        return checked.ready();
    }

    final void describe(Optimisation.Size size) {
        JsonObject entry = new JsonObject();
        entry.addProperty("rows", size.rows());
        entry.addProperty("columns", size.columns());
        entry.addProperty("nonzeros", size.nonzeros());
        json().add("size", entry);
    }
}
