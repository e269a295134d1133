package org.thalweg.cli;

import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.analysis.policy.Operation;
import org.thalweg.analysis.sddp.Aversion;
import org.thalweg.analysis.sddp.Sddp;
import org.thalweg.model.basin.InflowModel;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of {@code policy} that steer SDDP. */
final class SddpOptions {
    private static final int MOST_PASSES = 256;
    private static final int MOST_YEARS = 100;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Stop after so many at the latest; 1000 if not given.")
    private @Nullable Integer iterations;

    @Option(
            names = "--passes",
            paramLabel = "N",
            description = "Forward paths in each iteration, and so the most threads that help; 4 if not given.")
    private @Nullable Integer passes;

    @Option(
            names = "--beyond",
            paramLabel = "YEARS",
            description = "Plan so many years past the horizon, so that its end does not empty the stores.")
    private @Nullable Integer beyond;

    @Option(
            names = "--cvar",
            paramLabel = "SHARE",
            description = "Be averse to risk: mind this worst share of each step's outcomes, such as 0.1.")
    private @Nullable Double tail;

    @Option(
            names = "--cvar-weight",
            paramLabel = "SHARE",
            description = "The weight of those outcomes against the mean, from 0 to 1; 0.5 if not given.")
    private @Nullable Double weight;

    boolean isGiven() {
        return Stream.of(iterations, passes, beyond, tail, weight).anyMatch(Objects::nonNull);
    }

    Sddp.Request request(
            Optional<InflowModel> inflows, Operation.Paths paths, Function<String, ParameterException> usage) {
        Sddp.Request usual = Sddp.Request.USUAL;
        BiConsumer<Boolean, String> require = (holds, fault) -> {
            if (!holds) {
                throw usage.apply(fault);
            }
        };
        require.accept(iterations == null || iterations >= 1, "--iterations must be at least 1");
        require.accept(
                passes == null || passes >= 1 && passes <= MOST_PASSES, "--passes must be from 1 to " + MOST_PASSES);
        require.accept(
                beyond == null || beyond >= 0 && beyond <= MOST_YEARS,
                "--beyond must be from 0 to " + MOST_YEARS + " years");
        require.accept(
                tail == null || tail > 0 && tail <= 1, "--cvar must be a share above 0 and at most 1, such as 0.1");
        require.accept(weight == null || tail != null, "--cvar-weight needs --cvar");
        require.accept(weight == null || weight >= 0 && weight <= 1, "--cvar-weight must be from 0 to 1");
        return new Sddp.Request(
                inflows,
                Objects.requireNonNullElse(iterations, usual.iterations()),
                Objects.requireNonNullElse(passes, usual.passes()),
                tail == null ? Aversion.NONE : new Aversion(tail, Objects.requireNonNullElse(weight, 0.5)),
                Objects.requireNonNullElse(beyond, usual.yearsBeyond()),
                paths);
    }
}
