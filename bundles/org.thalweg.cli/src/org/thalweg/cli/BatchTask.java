package org.thalweg.cli;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.runner.Archive;
import org.thalweg.analysis.runner.Cluster;
import org.thalweg.analysis.runner.Venue;
import org.thalweg.solver.Optimisation;
import picocli.CommandLine.Option;

/** A command whose solves go through the runner, and so can be resumed and sent to a cluster. */
abstract class BatchTask extends StudyTask {
    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Solve on Apache Spark, such as local[4] or spark://HOST:7077.")
    private @Nullable String master;

    @Option(
            names = "--journal",
            paramLabel = "DIR",
            description = "Where finished solves wait, so that the same command resumes after an interruption;"
                    + " ~/.thalweg/journals if not given.")
    private @Nullable Path journals;

    /** Does the work and returns the exit code. */
    abstract int perform(Batch batch);

    @Override
    final int perform() {
        Batch local = batch();
        try (Archive archive = new Archive(journals(), build(), this::notice);
                Cluster cluster = master == null ? null : connect(master)) {
            int code = perform(local.at(new Venue(Optional.ofNullable(cluster), Optional.of(archive))));
            archive.finish();
            return code;
        } catch (Cluster.Lost lost) {
            stopped(lost.getMessage() + "; the same command goes on from what is done");
            return Exit.LIMIT;
        }
    }

    private Cluster connect(String address) {
        Cluster.Provider spark = ServiceLoader.load(Cluster.Provider.class)
                .findFirst()
                .orElseThrow(
                        () -> usage("--spark needs the Spark module; use ./thalweg in a checkout, or spark-submit"));
        try {
            return spark.connect(address, this::notice);
        } catch (IllegalArgumentException fault) {
            throw usage("--spark: " + fault.getMessage());
        }
    }

    private Path journals() {
        String home = Objects.requireNonNullElse(
                System.getenv("THALWEG_HOME"), System.getProperty("user.home") + File.separator + ".thalweg");
        return journals == null ? Path.of(home, "journals") : journals;
    }

    /** Builds between two releases share a version, but not the sizes of their jars. */
    private static String build() {
        return new Main.Version().getVersion()[0]
                + Stream.of(Optimisation.class, Batch.class)
                        .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                        .map(jar -> " " + new File(URI.create(jar.toString())).length())
                        .collect(Collectors.joining());
    }
}
