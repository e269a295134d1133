package org.thalweg.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.cli.Main;
import org.thalweg.solver.SolverChoice;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** What only a process of its own can show: its real standard output, and its environment. */
class ProcessTest {
    @TempDir
    Path folder;

    private Cli run(String solver, Map<String, String> environment) throws IOException, InterruptedException {
        Path model = Models.write(folder, "model.basin", Models.text("start: 2023-01  end: 2023-01", """
                outlet Sea { inflow: 3 Mm3/month }
                user Town { at: Sea  demand: 5 Mm3/month  value: 0.5 $/m3 }
                """));
        // Turkish has a decimal comma and a dotless i.
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.language=tr",
                        "-Duser.country=TR",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "run",
                        model.toString(),
                        "--json",
                        "--solver",
                        solver)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().putAll(environment);
        int exit = builder.start().waitFor();
        return new Cli(exit, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }

    @Test
    void highsLeavesStandardOutputToTheJson() throws IOException, InterruptedException {
        Cli run = run("highs", Map.of()).exits(0);
        assertEquals("highs", run.json().get("solver").getAsString());
        assertNear(1.5e6, run.objective(), "objective");
    }

    @Test
    void withoutHighsItSaysSoAndUsesOjAlgo() throws IOException, InterruptedException {
        Cli run = run(
                        "highs",
                        Map.of(
                                SolverChoice.HIGHS_VARIABLE,
                                folder.resolve("missing.so").toString()))
                .exits(0);
        assertEquals("ojalgo", run.json().get("solver").getAsString());
        assertNear(1.5e6, run.objective(), "objective");
        assertTrue(run.err().contains("HiGHS cannot be loaded") && run.err().contains("using ojAlgo"), run.err());
    }
}
