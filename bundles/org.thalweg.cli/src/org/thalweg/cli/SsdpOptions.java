package org.thalweg.cli;

import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thalweg.analysis.ssdp.Ssdp;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of SSDP. */
final class SsdpOptions {
    @Option(
            names = "--points",
            paramLabel = "N",
            description =
                    "SSDP: storages in each reservoir's grid. It takes up to " + Ssdp.MOST_RESERVOIRS + " reservoirs.")
    private @Nullable Integer points;

    OptionalInt points(Function<String, ParameterException> usage) {
        if (points != null && (points < 3 || points > 201)) {
            throw usage.apply("--points must be from 3 to 201");
        }
        return points == null ? OptionalInt.empty() : OptionalInt.of(points);
    }
}
