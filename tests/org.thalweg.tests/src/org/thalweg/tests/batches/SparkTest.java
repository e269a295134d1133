package org.thalweg.tests.batches;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.tests.Cli;

/**
 * Batches on executors that are processes of their own. The driver names its model by a relative path, which leads
 * nowhere from their folders.
 */
@EnabledIfSystemProperty(named = "thalweg.spark", matches = ".*", disabledReason = "the Spark module is not built")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SparkTest {
    private LoopbackCluster cluster = new LoopbackCluster(Path.of(""));

    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
        cluster = new LoopbackCluster(folder);
        cluster.start();
    }

    @AfterAll
    void stop() {
        cluster.stop();
    }

    private static List<String> arguments(String line, Object model, Path home) {
        return Stream.concat(
                        Stream.of(line.split(" ")).map(word -> word.replace("MODEL", model.toString())),
                        Stream.of(
                                "--json", "--journal", home.resolve("journals").toString()))
                .toList();
    }

    private static void assertSameAsLocal(String line, Process driver, Path home) throws Exception {
        LoopbackCluster.await(() -> !driver.isAlive(), driver, home.resolve("err"));
        Cli remote = new Cli(
                driver.exitValue(), Files.readString(home.resolve("out")), Files.readString(home.resolve("err")));
        JsonObject there = remote.exits(0).json();
        JsonObject here = Cli.run(
                        arguments(line, home.resolve("dam.basin"), home).toArray())
                .exits(0)
                .json();
        Stream.of(there, here).forEach(json -> json.remove("seconds"));
        assertEquals(here, there);
    }

    @Test
    void anEnsembleOutlivesAnExecutor(@TempDir Path home) throws Exception {
        Dam.write(home, 10);
        String line = "ensemble MODEL --members 300 --seed 4 --show Dam.storage";
        Process driver = cluster.drive(cluster.submitted(), home, arguments(line, "dam.basin", home));
        LoopbackCluster.await(() -> hasAnswers(home.resolve("journals")), driver, home.resolve("err"));
        assertEquals(2, cluster.executors().size());
        cluster.executors().stream()
                .max(Comparator.comparing(
                        executor -> executor.info().totalCpuDuration().orElse(Duration.ZERO)))
                .orElseThrow()
                .destroyForcibly();
        assertSameAsLocal(line, driver, home);
        assertTrue(Files.readString(home.resolve("err")).contains("Spark lost executor"));
    }

    private static boolean hasAnswers(Path journals) {
        File[] files = journals.toFile().listFiles();
        return files != null && Stream.of(files).anyMatch(file -> file.length() > 1000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "compare MODEL --with Dry",
                "pareto MODEL --points 12",
                "sensitivity MODEL --scale Dam.capacity=0.5:2:12"
            })
    void theOtherBatchesGiveWhatTheyGiveHere(String line, @TempDir Path home) throws Exception {
        Dam.write(home, 3);
        assertSameAsLocal(line, cluster.drive(cluster.direct(), home, arguments(line, "dam.basin", home)), home);
    }
}
