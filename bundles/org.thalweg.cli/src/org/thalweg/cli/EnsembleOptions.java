package org.thalweg.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.analysis.ensemble.Design;
import org.thalweg.data.Code;
import org.thalweg.data.Problem;
import picocli.CommandLine.Option;

/** The options that say what an ensemble draws. */
final class EnsembleOptions {
    @Option(
            names = "--members",
            paramLabel = "N",
            description = "The size of the ensemble; " + Design.USUAL_MEMBERS + ", or one for each supplied series.")
    private @Nullable Integer members;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same members; 1 if not given.")
    private @Nullable Long seed;

    @Option(
            names = "--block",
            paramLabel = "YEARS",
            description = "Draw runs of so many years, to keep droughts whole.")
    private @Nullable Integer block;

    @Option(
            names = "--series",
            paramLabel = "FILE",
            arity = "1..*",
            description = "Your own hydrologies in place of drawn years: a file for each, or a folder of them.")
    private List<Path> series = new ArrayList<>();

    @Option(names = "--fixed-hydrology", description = "Draw no years, only what the model declares as uncertain.")
    private boolean fixed;

    /** Without the warning that a run takes the mean of outcomes, which an ensemble draws. */
    static List<Problem> relevant(List<Problem> problems) {
        return problems.stream()
                .filter(problem -> !problem.is(Code.MEAN_OF_OUTCOMES))
                .toList();
    }

    boolean isGiven() {
        return members != null || seed != null || block != null || !series.isEmpty() || fixed;
    }

    Design design(HorizonTask task, String scenario) {
        if (members != null && (members < 1 || members > Design.MOST_MEMBERS)) {
            throw task.usage("--members must be from 1 to " + Design.MOST_MEMBERS);
        }
        if (block != null && block < 1) {
            throw task.usage("--block must be at least 1");
        }
        if (Stream.of(block != null, !series.isEmpty(), fixed)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw task.usage("give only one of --block, --series and --fixed-hydrology");
        }
        Design.Water water = fixed
                ? new Design.Fixed()
                : series.isEmpty() ? new Design.Years(block == null ? 1 : block) : new Design.Files(series);
        return new Design(
                scenario,
                task.window(),
                members == null ? OptionalInt.empty() : OptionalInt.of(members),
                seed == null ? 1 : seed,
                water);
    }
}
