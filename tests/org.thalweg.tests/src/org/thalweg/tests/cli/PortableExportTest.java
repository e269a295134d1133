package org.thalweg.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** The file of {@code export --minimise}, read and solved by the programs glpsol and cbc. */
class PortableExportTest {
    private static final String HOUR = "start: 2000-01-01T00:00  end: 2000-01-01T00:00  step: hour";

    /** Gas makes all 60 MW for 5,000 + 10 x 10 $. Out of order, its segments would cost less. */
    private static final String FALLING_COST = """
            powerMarket City { demand: 60 MW }
            plant Gas { market: City  capacity: 100 MW  costCurve: curve [0, 50, 100] MW -> [0, 5000, 5500] $/h }
            plant Oil { market: City  capacity: 100 MW  cost: 90 $/MWh }
            """;

    private static final String DAM = """
            reservoir Dam {
              inflow: 20 m3/s  capacity: 500 Mm3  initial: 300 Mm3  to: Sea
              level: curve [0, 100, 500] Mm3 -> [120, 150, 180] m
              area: polynomial [2, 0.05, -0.00003] Mm3 -> km2
              evaporation: 150 mm/month
            }
            outlet Sea
            hydropower Turbines { at: Dam  market: City  tailwater: 100 m  maxDischarge: 120 m3/s  capacity: 90 MW }
            """;

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("model.mps");
    }

    private Path model(String basin, String elements) {
        return Models.write(folder, "model.basin", Models.text(basin, elements));
    }

    private JsonObject export(Path model) {
        return Cli.run("export", model, "--out", file(), "--minimise", "--json")
                .exits(0)
                .json();
    }

    private String call(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), said);
        return said;
    }

    private static double find(String pattern, String text) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        assertTrue(found.find(), text);
        return Double.parseDouble(found.group(1));
    }

    private void assertBothReach(double netBenefit) throws IOException, InterruptedException {
        call("glpsol", "--freemps", "model.mps", "-o", "glpk.txt");
        String glpk = Files.readString(folder.resolve("glpk.txt"));
        assertNear(-netBenefit, find("Status: +(?:INTEGER )?OPTIMAL\\s+Objective: +cost = (\\S+)", glpk), "GLPK");
        String said = call("cbc", "model.mps", "solve", "solution", "cbc.txt");
        assertTrue(said.contains("read with 0 errors"), said);
        assertNear(
                -netBenefit,
                find("^Optimal - objective value (\\S+)", Files.readString(folder.resolve("cbc.txt"))),
                "CBC");
    }

    @ParameterizedTest
    @CsvSource({"storage, 23650000", "triangle, 105192000", "four-reservoirs, 401300000"})
    void aLinearModelKeepsItsOptimum(String name, double objective) throws Exception {
        assertEquals("exact", export(Checkout.acceptance(name)).get("programme").getAsString());
        assertBothReach(objective);
    }

    @Test
    void longNamesAndEveryKindOfBoundSurvive() throws Exception {
        // For 720 h, 5 MW are bought at 20 and sold at 30, 2 must be made at 50, and 1 must be supplied.
        export(model("start: 2023-04  end: 2023-04", """
                powerMarket "%1$s 1" { price: 20 $/MWh }
                powerMarket "%1$s 2" { price: 30 $/MWh  demand: 1 MW }
                line "* link" { from: "%1$s 2"  to: "%1$s 1"  capacity: 5 MW }
                plant MARKER { market: "%1$s 1"  capacity: 9 MW  minOutput: 2 MW  cost: 50 $/MWh }
                """.formatted("Río".repeat(100))));
        assertBothReach(720 * (5 * 10 - 2 * 30 - 30));
    }

    @Test
    void wholeNumbersAreMarkedInBothForms() throws Exception {
        Path model = model(HOUR, FALLING_COST);
        assertEquals(1, export(model).get("integers").getAsInt());
        assertBothReach(-5100);

        assertTrue(Cli.run("export", model, "--out", file()).exits(0).out().contains("--minimise"));
        assertTrue(Files.readString(file()).contains("\nOBJSENSE\n    MAX\n"));
        assertNear(
                -5100, ExpressionsBasedModel.parse(file().toFile()).maximise().getValue(), "ojAlgo");
    }

    @Test
    void refinedChordsGiveTheOptimumOfTheCurve() throws Exception {
        // The marginal cost, 10 + x, meets the price of 47 at 37 MW, which earn 37 x 37 / 2.
        JsonObject json = export(model(HOUR, """
                powerMarket City { price: 47 $/MWh }
                plant Gas { market: City  capacity: 100 MW  costCurve: polynomial [0, 10, 0.5] MW -> $/h }
                """));
        assertEquals("lastLinearisation", json.get("programme").getAsString());
        assertBothReach(684.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"powerMarket City { price: 50 $/MWh }", FALLING_COST})
    void theLastLinearisationOfADamGivesTheRunsNetBenefit(String market) throws Exception {
        Path model = model("start: 2023-01  end: 2023-06  discountRate: 8 %", DAM + market);
        Cli export = Cli.run("export", model, "--out", file(), "--minimise").exits(0);
        assertTrue(export.out().contains("last linearisation"), export.out());
        String text = Files.readString(file());
        assertTrue(text.substring(0, text.indexOf("\nNAME")).contains("last linearisation"), text);
        assertEquals(market.equals(FALLING_COST), text.contains("'INTORG'"));
        assertFalse(text.contains("are fixed"), text);
        assertBothReach(Cli.run("run", model, "--json").exits(0).objective());
    }

    @ParameterizedTest
    @CsvSource({"true, lastLinearisation", "false, exact"})
    void anInfeasibleModelGivesAnInfeasibleFile(boolean dam, String programme) throws Exception {
        String plant = dam ? DAM : "plant Gas { market: City  capacity: 100 MW }\n";
        JsonObject json = export(model("start: 2023-01  end: 2023-06", plant + "powerMarket City { demand: 500 MW }"));
        assertEquals(programme, json.get("programme").getAsString());
        assertEquals(dam, Files.readString(file()).contains("is infeasible"));
        assertTrue(call("glpsol", "--freemps", "model.mps").contains("NO PRIMAL FEASIBLE SOLUTION"));
        assertTrue(call("cbc", "model.mps", "solve").contains("infeasible"));
    }

    @Test
    void aSolveThatStopsLeavesTheFirstLinearisationAndSaysSo() throws Exception {
        Path model = model("start: 2023-01  end: 2023-06", DAM + "powerMarket City { price: 50 $/MWh }");
        JsonObject json = Cli.run("export", model, "--out", file(), "--minimise", "--time-limit", 0, "--json")
                .exits(0)
                .json();
        assertEquals("firstLinearisation", json.get("programme").getAsString());
        assertEquals("limit", json.get("status").getAsString());
        assertTrue(Files.readString(file()).contains("first linearisation"));
        assertTrue(call("glpsol", "--freemps", "model.mps").contains("OPTIMAL"));
    }
}
