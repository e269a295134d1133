package org.thalweg.cli;

import java.nio.file.Path;
import java.util.List;
import org.thalweg.data.Numbers;
import org.thalweg.data.Problem;
import org.thalweg.importers.Imported;
import org.thalweg.importers.matpower.MatpowerImporter;
import org.thalweg.importers.whatif.WhatIfImporter;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns another tool's files into a model. */
@Command(name = "import", description = "Turn WHAT-IF's workbooks or a MATPOWER case into a model, with notes.")
final class ImportCommand extends Task {
    private enum Format {
        WHATIF,
        MATPOWER
    }

    @Parameters(index = "0", paramLabel = "FORMAT", description = "whatif or matpower")
    private Format format = Format.WHATIF;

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
        Imported imported =
                switch (format) {
                    case WHATIF -> WhatIfImporter.read(source, this::progress);
                    case MATPOWER -> MatpowerImporter.read(source);
                };
        imported.writeTo(out, force);
        imported.warnings().forEach(warning -> notice("warning: " + warning));
        Path model = out.resolve(Imported.MODEL);
        progress("checking the scenarios");
        List<Problem> problems = Study.open(model).checkAll(Window.WHOLE);
        report(problems);
        json().addProperty("model", model.toString());
        json().addProperty("notes", out.resolve(Imported.NOTES).toString());
        json().add("scenarios", texts(imported.scenarios()));
        json().add("warnings", texts(imported.warnings()));
        say("Wrote " + model
                + (imported.scenarios().isEmpty()
                        ? ""
                        : " with " + Numbers.count(imported.scenarios().size(), "scenario"))
                + ".");
        say("Read " + out.resolve(Imported.NOTES) + " for what was adapted or left out.");
        return Problem.anyError(problems) ? Exit.INVALID_INPUT : Exit.DONE;
    }
}
