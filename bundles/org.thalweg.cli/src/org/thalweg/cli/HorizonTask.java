package org.thalweg.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Period;
import org.thalweg.validation.Window;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** A command on a model, over its horizon or another. */
abstract class HorizonTask extends Task {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A .basin file.")
    private Path model = Path.of("");

    @Option(names = "--start", paramLabel = "DATE", description = "Another first step, such as 2023-01.")
    private @Nullable Period start;

    @Option(names = "--end", paramLabel = "DATE", description = "Another last step, which is included.")
    private @Nullable Period end;

    @Override
    final Path subject() {
        return model;
    }

    final Window window() {
        return new Window(Optional.ofNullable(start), Optional.ofNullable(end));
    }

    final ParameterException usage(String fault) {
        return new ParameterException(spec().commandLine(), fault);
    }
}
