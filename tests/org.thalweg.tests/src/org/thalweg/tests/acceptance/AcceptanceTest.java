package org.thalweg.tests.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;

/** The figures are those of {@code data/acceptance/README.md}. */
class AcceptanceTest {
    private static final List<String> SOLVERS = List.of("ojalgo", "highs");

    private static Path model(String name) {
        return Checkout.acceptance(name);
    }

    private static Cli run(String name, String solver, String... options) {
        Cli run = Cli.run(Stream.concat(Stream.of("run", model(name), "--json", "--solver", solver), Stream.of(options))
                .toArray());
        assertTrue(solver.equalsIgnoreCase(run.json().get("solver").getAsString()), run.err());
        return run;
    }

    @ParameterizedTest
    @CsvSource({"'', 23650000, 0, 0.025", "Dry, 22650000, 0.025, 0.025", "DryAndDear, 21600000, 0.04, 0.04"})
    void storage(String scenario, double objective, double january, double february) {
        for (String solver : SOLVERS) {
            Cli run = run("storage", solver, "--scenario", scenario, "--show", "Dam.waterValue")
                    .exits(0);
            assertNear(objective, run.objective(), solver);
            assertNear(run.series("Dam.waterValue"), solver, january, february);
        }
    }

    @ParameterizedTest
    @CsvSource({"calendar, 5184000", "four-reservoirs, 401300000"})
    void optimum(String name, double objective) {
        for (String solver : SOLVERS) {
            assertNear(objective, run(name, solver).exits(0).objective(), solver);
        }
    }

    /** The answer comes from fine dynamic programming, and is given to 0.1 %. */
    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "highs"})
    void head(String solver) {
        assertEquals(160_098_000, run("head", solver).exits(0).objective(), 160_098);
    }

    @ParameterizedTest
    @CsvSource({"Cheap.output, 90", "Dear.output, 60", "North.price, 10", "East.price, 50", "South.price, 90"})
    void triangle(String result, double value) {
        for (String solver : SOLVERS) {
            Cli run = run("triangle", solver, "--show", result).exits(0);
            assertNear(105_192_000, run.objective(), solver);
            assertNear(run.series(result), solver, value);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "highs"})
    void runTakesTheMeanOfUncertainInflowAndSaysSo(String solver) {
        Cli run = run("uncertain", solver).exits(0);
        assertNear(445_000_000, run.objective(), solver);
        assertTrue(run.err().contains("mean"), run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "highs"})
    void shortfallIsInfeasible(String solver) {
        assertEquals(
                "infeasible",
                run("shortfall", solver).exits(3).json().get("status").getAsString());
    }

    @Test
    void brokenNamesItsFourFaultsInOneRun() {
        for (String command : List.of("validate", "run")) {
            List<String> errors = Cli.run(command, model("broken"), "--json").exits(1).problems().stream()
                    .filter(problem -> problem.get("severity").getAsString().equals("error"))
                    .map(problem ->
                            problem.get("line") + ": " + problem.get("message").getAsString())
                    .toList();
            List<String> expected = List.of("1[01]: .*circle.*", "14: .*MW.*", "16: .*2 .*3 .*", "17: .*Ocean.*");
            assertEquals(expected.size(), errors.size(), errors.toString());
            for (int i = 0; i < expected.size(); i++) {
                assertTrue(errors.get(i).matches(expected.get(i)), errors.get(i));
            }
        }
    }
}
