package org.thalweg.tests.projects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** The commands, on the model of the manual's page. */
class ProjectCommandsTest {
    @TempDir
    Path folder;

    private static String page() throws IOException {
        return Files.readString(Checkout.root().resolve("docs/projects.md"));
    }

    private static Stream<String> blocks(String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(page())
                .results()
                .map(match -> match.group(1));
    }

    private Path sun() {
        String project = "project Sun { builds: Solar  capitalCost: 6 M$  buildingTime: 1 year  life: 2 years }";
        return Models.write(folder, "sun.basin", Sites.text("", Sites.GRID + project));
    }

    @Test
    void theManualShowsWhatIsPrinted() throws IOException {
        Path model = Models.write(folder, "valley.basin", blocks("basin").collect(Collectors.joining()));
        Cli.run("validate", model, "--strict").exits(0);
        List<String> printed = (Cli.run("appraise", model).exits(0).out()
                        + Cli.run("invest", model).exits(0).out())
                .lines()
                .toList();
        List<String> shown = blocks("text").flatMap(String::lines).toList();
        assertFalse(shown.isEmpty());
        shown.forEach(line -> assertTrue(printed.contains(line), () -> line + "\n" + String.join("\n", printed)));
    }

    @Test
    void appraiseGivesItsFiguresAndAReport() throws IOException {
        Cli run = Cli.run("appraise", sun(), "--json", "--out", folder.resolve("out"))
                .exits(0);
        JsonObject project = run.json().getAsJsonArray("projects").get(0).getAsJsonObject();
        assertNear(2.76e6, project.get("npv").getAsDouble(), "NPV");
        assertNear(8.76 / 6, project.get("benefitCostRatio").getAsDouble(), "ratio");
        assertEquals("2026-01", project.get("ready").getAsString());
        assertTrue(Files.readString(folder.resolve("out/appraisal.html")).contains("Cash flow of Sun"));
    }

    @Test
    void investGivesItsDecisionsPricesAndAReport() throws IOException {
        Cli run = Cli.run("invest", sun(), "--json", "--show", "Grid.price", "--out", folder.resolve("out"))
                .exits(0);
        assertNear(3 * 8.76e6 + 2.76e6, run.objective(), "objective");
        JsonObject decision = run.json().getAsJsonArray("decisions").get(0).getAsJsonObject();
        assertEquals(
                "Sun 2025-01",
                decision.get("project").getAsString() + " "
                        + decision.get("start").getAsString());
        assertNear(100, run.series("Grid.price")[35], "price");
        assertTrue(Files.readString(folder.resolve("out/investment.html")).contains("The gap is 0"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "highs"})
    void investStopsAtItsTimeLimit(String solver) {
        Cli run = Cli.run("invest", sun(), "--json", "--solver", solver, "--time-limit", 0)
                .exits(4);
        assertEquals("limit", run.json().get("status").getAsString());
    }

    @Test
    void wrongRequestsAreNamed() {
        assertTrue(Cli.run("appraise", sun(), "--project", "Sum").exits(1).err().contains("did you mean Sun?"));
        assertTrue(Cli.run("invest", sun(), "--gap", 5).exits(2).err().contains("for 1 %, write 0.01"));
        Path plain = Models.write(folder, "plain.basin", Sites.text("", Sites.GRID));
        assertTrue(Cli.run("invest", plain)
                .exits(1)
                .err()
                .contains("plain.basin:2:1: error UNDECIDABLE: the model has no project"));
    }
}
