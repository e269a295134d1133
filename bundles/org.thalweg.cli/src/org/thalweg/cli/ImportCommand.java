package org.thalweg.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.thalweg.data.Numbers;
import org.thalweg.data.Problem;
import org.thalweg.extension.registry.Contribution;
import org.thalweg.extension.registry.Feature;
import org.thalweg.extension.registry.Import;
import org.thalweg.extension.registry.Imported;
import org.thalweg.extension.registry.Registry;
import org.thalweg.extension.registry.Slot;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** Turns another tool's files into a model. */
@Command(name = "import", description = "Turn WHAT-IF's workbooks or a MATPOWER case into a model, with notes.")
final class ImportCommand extends Task {
    @Parameters(index = "0", paramLabel = "FORMAT", description = "whatif, matpower, or one that a plug-in adds.")
    private String format = "";

    @Parameters(
            index = "1",
            paramLabel = "SOURCE",
            description = "The folder of workbooks or the main workbook in it; or the case's .m file.")
    private Path source = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for model.basin.")
    private Path out = Path.of("");

    @Option(names = "--force", description = "Replace files that differ from what the import writes.")
    private boolean force;

    @Override
    Path subject() {
        return source;
    }

    @Override
    int perform() {
        Imported imported = Import.read(importer(), source, this::progress);
        imported.writeTo(out, force);
        imported.warnings().forEach(warning -> notice("warning: " + warning));
        Path model = out.resolve(Imported.MODEL);
        progress("checking the scenarios");
        Study study = Study.open(model);
        List<String> scenarios = study.scenarios();
        List<Problem> problems = study.checkAll(Window.WHOLE);
        report(problems);
        json().addProperty("model", model.toString());
        json().addProperty("notes", out.resolve(Imported.NOTES).toString());
        json().add("scenarios", texts(scenarios));
        json().add("warnings", texts(imported.warnings()));
        say("Wrote " + model
                + (scenarios.isEmpty() ? "" : " with " + Numbers.count(scenarios.size(), "scenario"))
                + ".");
        say("Read " + out.resolve(Imported.NOTES) + " for what was adapted or left out.");
        return Problem.anyError(problems) ? Exit.INVALID_INPUT : Exit.DONE;
    }

    private Contribution importer() {
        return Registry.named(Slot.IMPORTER, format.toLowerCase(Locale.ROOT)).orElseThrow(() -> {
            if (!Registry.faults().isEmpty()) {
                return Registry.faults().get(0);
            }
            return Feature.IMPORTERS.isPresent()
                    ? new ParameterException(
                            spec().commandLine(),
                            "'" + format + "' is no FORMAT; write one of "
                                    + String.join(", ", Registry.names(Slot.IMPORTER)))
                    : Feature.IMPORTERS.neededBy("import " + format);
        });
    }
}
