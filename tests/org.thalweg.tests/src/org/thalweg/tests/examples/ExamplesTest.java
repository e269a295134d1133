package org.thalweg.tests.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;
import org.thalweg.validation.Study;

/** Every folder under {@code examples}, but that of the editions, holds a model of its own name. */
class ExamplesTest {
    private static final Path EXAMPLES = Checkout.root().resolve("examples");

    static List<String> examples() throws IOException {
        try (Stream<Path> folders = Files.list(EXAMPLES)) {
            return folders.filter(Files::isDirectory)
                    .map(folder -> String.valueOf(folder.getFileName()))
                    .filter(name -> !"editions".equals(name))
                    .sorted()
                    .toList();
        }
    }

    private static Path model(String example) {
        return EXAMPLES.resolve(example).resolve(example + ".basin");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void validatesWithoutAWarningAndSolvesInEveryScenario(String example) {
        Path model = model(example);
        assertTrue(Files.isRegularFile(model.resolveSibling("README.md")), "no README");
        assertEquals(List.of(), Cli.run("validate", model, "--json").exits(0).problems());
        Cli.run("run", model).exits(0);
        Study.open(model).scenarios().forEach(name -> Cli.run("run", model, "--scenario", name)
                .exits(0));
    }

    /** The figures are derived in the tutorial's README. */
    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "highs"})
    void theTutorialMatchesItsHandCalculation(String solver) {
        Cli plain = tutorial(solver, "");
        assertNear(125.6e6, plain.objective(), "net benefit");
        assertNear(plain.series("Dam.waterValue"), "value", 0, 0, 0, 0, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.02, 0.02);
        assertNear(120, plain.series("Dam.storage")[3], "storage as May begins");
        assertNear(0, plain.series("Dam.storage")[9], "storage as October ends");
        assertNear(128e6, tutorial(solver, "HigherDam").objective(), "net benefit with a higher dam");
        Cli dry = tutorial(solver, "Dry");
        assertNear(120.7e6, dry.objective(), "net benefit when dry");
        assertNear(0.02, dry.series("Dam.waterValue")[0], "January's value when dry");
    }

    private static Cli tutorial(String solver, String scenario) {
        return Cli.run(
                        "run",
                        model("first-basin"),
                        "--solver=" + solver,
                        "--scenario",
                        scenario,
                        "--show=Dam.waterValue",
                        "--show=Dam.storage",
                        "--json")
                .exits(0);
    }
}
