package org.thalweg.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Who irrigates, and what a deficit costs where irrigation is mandatory. */
final class IrrigationOptions {
    @Option(
            names = "--irrigator",
            paramLabel = "NAME",
            description = "A farm zone or user whose irrigation may be mandatory; may be repeated. If not given, all"
                    + " irrigated zones or, without any, all users that have a value.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--penalty",
            paramLabel = "MONEY",
            description =
                    "The cost of each m3 that mandatory irrigation lacks; ten times the highest value of water if not given.")
    private @Nullable Double penalty;

    List<String> names() {
        return names;
    }

    boolean isGiven() {
        return !names.isEmpty() || penalty != null;
    }

    OptionalDouble penalty(Function<String, ParameterException> usage) {
        if (penalty != null && !(penalty > 0 && penalty <= 1e9)) {
            throw usage.apply("--penalty must be above 0, and at most 1e9");
        }
        return penalty == null ? OptionalDouble.empty() : OptionalDouble.of(penalty);
    }
}
