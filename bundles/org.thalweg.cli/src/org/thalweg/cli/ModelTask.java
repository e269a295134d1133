package org.thalweg.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Period;
import org.thalweg.solver.Optimisation;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command on one scenario of a model, over its horizon or another. */
abstract class ModelTask extends Task {
    @Parameters(paramLabel = "MODEL", description = "A .basin file.")
    private Path model = Path.of("");

    @Option(names = "--scenario", paramLabel = "NAME", description = "A scenario, in place of the model as written.")
    private String scenario = "";

    @Option(names = "--start", paramLabel = "DATE", description = "Another first step, such as 2023-01.")
    private @Nullable Period start;

    @Option(names = "--end", paramLabel = "DATE", description = "Another last step, which is included.")
    private @Nullable Period end;

    @Override
    final Path subject() {
        return model;
    }

    final String scenario() {
        return scenario;
    }

    final Window window() {
        return new Window(Optional.ofNullable(start), Optional.ofNullable(end));
    }

    /** Reports the problems; empty if one of them is an error. */
    final Optional<Case> read() {
        return read(Study.open(model));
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
