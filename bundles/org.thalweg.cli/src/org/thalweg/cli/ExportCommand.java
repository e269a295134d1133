package org.thalweg.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.thalweg.data.Numbers;
import org.thalweg.data.files.WholeFile;
import org.thalweg.lp.Control;
import org.thalweg.lp.MpsWriter;
import org.thalweg.solver.MpsExport;
import org.thalweg.solver.Optimisation;
import org.thalweg.solver.SolverChoice;
import org.thalweg.validation.Case;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Writes the linear programme for another solver. */
@Command(
        name = "export",
        description = "Write the programme that run solves as free MPS, whose optimum is the net benefit.",
        footer = {
            "",
            "For GLPK and CBC, add --minimise. A non-linear model is solved first, and",
            "the file holds its last linearisation."
        })
final class ExportCommand extends ModelTask {
    private static final String MARK = "* Written by Thalweg.";

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "The file to write.")
    private Path out = Path.of("");

    @Option(
            names = {"--minimise", "--minimize"},
            description = "Minimise the negated benefit, with no OBJSENSE section, as GLPK and CBC need.")
    private boolean minimise;

    @Option(
            names = "--solver",
            paramLabel = "auto|ojalgo|highs",
            description = "The solver for a non-linear model; auto chooses by size.")
    private SolverChoice solver = SolverChoice.AUTO;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop the solve of a non-linear model after so long.")
    private double timeLimit = Double.POSITIVE_INFINITY;

    @Override
    int perform() {
        if (out.toString().matches("(?i).*\\.(basin|csv|xlsx)")) {
            throw new ParameterException(
                    spec().commandLine(), "--out " + out + " looks like an input; name a file such as model.mps");
        }
        if (!(timeLimit >= 0)) {
            throw usage("--time-limit must not be negative");
        }
        WholeFile.checkReplaceable(out, MARK);
        Optional<Case> study = read();
        if (study.isEmpty()) {
            return Exit.INVALID_INPUT;
        }
        MpsExport export = MpsExport.of(
                new Optimisation(study.get()),
                solver,
                new Control(timeLimit, () -> false, this::progress),
                this::notice);
        WholeFile.write(out, text -> {
            text.write(MARK + "\n");
            export.write(text, minimise ? MpsWriter.Sense.MINIMISE : MpsWriter.Sense.MAXIMISE);
        });
        present(export);
        return Exit.DONE;
    }

    private void present(MpsExport export) {
        describe(export.size());
        json().addProperty("file", out.toString());
        json().addProperty("sense", minimise ? "min" : "max");
        json().addProperty("programme", export.content().toString());
        json().addProperty("integers", export.integers());
        json().add("notes", texts(export.notes()));
        export.outcome().ifPresent(outcome -> {
            json().addProperty("status", outcome.status().toString());
            outcome.results().ifPresent(results -> {
                json().addProperty("objective", Numbers.clean(results.objective()));
                noteLocal(results.isLocal());
            });
        });
        say("Wrote " + Numbers.count(export.size().columns(), "column")
                + (export.integers() == 0 ? "" : " (" + export.integers() + " integer)") + " and "
                + Numbers.count(export.size().rows(), "row") + " to " + out);
        export.notes().forEach(this::say);
        say(
                minimise
                        ? "The file is to be minimised: its objective is minus the net benefit."
                        : "The file is to be maximised. GLPK refuses its OBJSENSE and CBC ignores it: for those, add --minimise.");
    }
}
