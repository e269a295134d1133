package org.thalweg.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.thalweg.data.Numbers;
import org.thalweg.data.files.WholeFile;
import org.thalweg.solver.MpsExport;
import org.thalweg.solver.Optimisation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Writes the linear programme for another solver. */
@Command(name = "export", description = "Write the linear programme as free MPS, whose optimum is the net benefit.")
final class ExportCommand extends ModelTask {
    private static final String MARK = "* Written by Thalweg.";

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "The file to write.")
    private Path out = Path.of("");

    @Override
    int perform() {
        if (out.toString().matches("(?i).*\\.(basin|csv|xlsx)")) {
            throw new ParameterException(
                    spec().commandLine(), "--out " + out + " looks like an input; name a file such as model.mps");
        }
        WholeFile.checkReplaceable(out, MARK);
        Optional<Optimisation> optimisation = read().map(Optimisation::new);
        optimisation.ifPresent(programme -> {
            WholeFile.write(out, text -> {
                text.write(MARK + "\n");
                new MpsExport(programme).write(text);
            });
            describe(programme.size());
            json().addProperty("file", out.toString());
            say("Wrote " + Numbers.count(programme.size().columns(), "column") + " and "
                    + Numbers.count(programme.size().rows(), "row") + " to " + out);
        });
        return optimisation.isPresent() ? Exit.DONE : Exit.INVALID_INPUT;
    }
}
