package org.thalweg.tests.reasons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** Diagnoses and explanations on the command line. */
class ReasonsCommandTest {
    private static Path model(String name) {
        return Checkout.acceptance(name);
    }

    private static JsonObject first(JsonObject holder, String key) {
        return holder.getAsJsonArray(key).get(0).getAsJsonObject();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "highs"})
    void anInfeasibleRunNamesElementDateAmountAndLine(String solver) {
        Cli run =
                Cli.run("run", model("shortfall"), "--solver", solver, "--json").exits(3);
        String message =
                "Delta's minimum flow falls 3 Mm3 short in 2023-02; ease Delta.flow, or make it soft with Delta.penalty";
        assertEquals(
                List.of(
                        model("shortfall") + ":19:3: infeasible: " + message,
                        "  It conflicts with",
                        "    Source's inflow of 5 Mm3/month in 2023-02"),
                run.err().lines().filter(line -> !line.startsWith("solving")).toList());
        assertEquals(message, run.json().get("message").getAsString());
        JsonObject cause = first(run.json(), "causes");
        assertEquals("Delta", cause.get("element").getAsString());
        assertEquals("[\"2023-02\"]", cause.get("dates").toString());
        assertEquals("3.0 Mm3", cause.get("amount") + " " + cause.get("unit").getAsString());
        assertEquals("Source", first(cause, "involved").get("element").getAsString());
    }

    @Test
    void aLongFaultIsSummedUpAndShownAtItsWorst(@TempDir Path folder) {
        Path file = Models.write(folder, "dry.basin", Models.text(Sketches.until("2023-05"), """
                outlet Sea { inflow: [7, 9, 4, 6, 9] Mm3/month }
                minimumFlow Delta { at: Sea  flow: 8 Mm3/month }
                """));
        String err = Cli.run("run", file).exits(3).err();
        assertTrue(err.contains("falls 7 Mm3 short in 3 steps from 2023-01 to 2023-04;"), err);
        assertTrue(err.contains("  At its worst, Delta's minimum flow falls 4 Mm3 short in 2023-03."), err);
    }

    @Test
    void aMissedSoftRequirementIsAResult(@TempDir Path folder) {
        Path file = Models.write(folder, "soft.basin", Models.text(Sketches.TWO_MONTHS, """
                outlet Sea { inflow: [9, 5] m3/s }
                minimumFlow Delta { at: Sea  flow: 8 m3/s  penalty: 1 $/m3 }
                """));
        Cli run = Cli.run("run", file, "--show", "Delta.shortfall", "--out", folder.resolve("out"), "--json")
                .exits(0);
        assertEquals(3, run.series("Delta.shortfall")[1], 1e-9);
        assertEquals(
                -3 * 2_592_000,
                run.json().getAsJsonObject("sectors").get("penalties").getAsDouble(),
                1e-3);
        assertEquals("Delta", first(run.json(), "breaches").get("element").getAsString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "highs"})
    void explainsAWaterValue(String solver) {
        String sentence = "0.025 $/m3: through Turbine at 0.5 kWh/m3, displacing Coal at 50 $/MWh";
        String text = Cli.run(
                        "run", model("storage"), "--solver", solver, "--explain", "Dam.waterValue", "--at", "2023-02")
                .exits(0)
                .out();
        assertTrue(text.contains("Dam.waterValue in 2023-02\n  " + sentence + "\n"), text);
        assertTrue(text.contains("0.0005 MWh  displacing Coal at 50 $/MWh    +0.025 $/m3"), text);
        // Without a date it takes the highest value, which is February's.
        JsonObject told = first(
                Cli.run("run", model("storage"), "--solver", solver, "--explain", "Dam.waterValue", "--json")
                        .exits(0)
                        .json(),
                "explanations");
        assertEquals(sentence, told.get("sentence").getAsString());
        assertEquals("2023-02", told.get("date").getAsString());
        assertEquals(0.025, told.get("value").getAsDouble(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "highs"})
    void explainsAPriceAboveEveryPlantsCost(String solver) {
        // One MWh less for South spares 2 from Dear and takes 1 more from Cheap, so that the full line stays full.
        JsonObject told = first(
                Cli.run("run", model("triangle"), "--solver", solver, "--explain", "South.price", "--json")
                        .exits(0)
                        .json(),
                "explanations");
        assertEquals(
                "90 $/MWh: over EastSouth towards East, displacing Dear at 50 $/MWh (2 MWh), over NorthEast towards"
                        + " East, running Cheap at 10 $/MWh",
                told.get("sentence").getAsString());
        assertEquals(
                "NorthSouth's capacity of 80 MW in 2023-04",
                first(told, "limits").get("sentence").getAsString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--explain=Dam.storage | --at=2023-02 | 1 | names no price; use one of Dam.waterValue",
                "--explain=Dan.waterValue | --at=2023-02 | 1 | did you mean Dam.waterValue?",
                "--explain=Dam.waterValue | --at=2023-03 | 1 | outside the horizon; choose a date from 2023-01 to 2023-02",
                "--explain=Dam.waterValue | --at=2022-12 | 1 | outside the horizon",
                "--explain=Dam.waterValue | --at=February | 2 | February",
                "--solver=auto | --at=2023-02 | 2 | --at needs --explain"
            })
    void refusesAQuestionThatHasNoAnswer(String what, String when, int exit, String message) {
        String err = Cli.run("run", model("storage"), what, when).exits(exit).err();
        assertTrue(err.contains(message), err);
    }
}
