package org.thalweg.tests.policies;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.tests.Cli;

/** Policies as a user makes and keeps them, on a model that can be solved by hand. */
class PolicyCommandTest {
    /** January brings 10 or 30 Mm3, and February 10 or 20 in the same years. Water is worth 2 $/m3, and then 3. */
    private static final String MODEL = """
            format 1
            basin Small { start: 2001-01  end: 2001-02 }
            reservoir Dam { capacity: 20 Mm3  initial: 0 Mm3  inflow: csv("record.csv", 2) Mm3/month  to: Sea }
            outlet Sea
            user Town { at: Dam  demand: [100, 20] Mm3/month  value: [2, 3] $/m3 }
            scenario Dry { set Dam.inflow = 4 Mm3/month }
            scenario Weekly { set basin.step = week  set Town.demand = 1 m3/s  set Town.value = 1 $/m3 }
            """;

    private Path folder = Path.of("");

    @BeforeEach
    void write(@TempDir Path temporary) throws IOException {
        folder = temporary;
        StringBuilder record = new StringBuilder("month,inflow\n");
        for (int month = 1; month <= 24; month++) {
            int inflow = month == 13 ? 30 : month == 14 ? 20 : 10;
            record.append("%s-%02d,%s\n".formatted(month <= 12 ? 2001 : 2002, (month - 1) % 12 + 1, inflow));
        }
        Files.writeString(file("record.csv"), record);
        Files.writeString(file("model.basin"), MODEL);
    }

    private Path file(String name) {
        return folder.resolve(name);
    }

    private Cli run(String command, Object... options) {
        return Cli.run(Stream.concat(Stream.of(command, file("model.basin"), "--json"), Stream.of(options))
                .toArray());
    }

    private JsonObject policy(Object... options) {
        return run("policy", options).exits(0).json();
    }

    private static double[] numbers(JsonElement json) {
        return new Gson().fromJson(json, double[].class);
    }

    private static double[] objectives(JsonObject json) {
        return numbers(json.getAsJsonObject("simulation").get("objectives"));
    }

    /**
     * From history, water kept earns 3 $/m3 every other time, so none is kept: 2 · 20 + 3 · 15. The autoregression is
     * February = 5 + January / 2 without error, so a dry January keeps all: (3 · 20 + 2 · 30 + 3 · 20) / 2.
     */
    @ParameterizedTest
    @CsvSource({"history, 85e6, 50e6", "autoregressive, 90e6, 60e6"})
    void anAutoregressionKnowsWhatHistoryForgets(String inflows, double bound, double dryYear) {
        JsonObject json = policy("--inflows", inflows, "--replay");
        assertEquals(bound, json.get("bound").getAsDouble(), 1);
        assertArrayEquals(new double[] {dryYear, 120e6}, objectives(json), 1);
    }

    /** With all the weight on the worse outcome, both months are dry, and January keeps its 10 Mm3. */
    @Test
    void aversionToRiskKeepsWater() {
        JsonObject json = policy("--inflows", "history", "--cvar", 0.5, "--cvar-weight", 1, "--replay");
        assertEquals(60e6, json.get("bound").getAsDouble(), 1);
        assertArrayEquals(new double[] {60e6, 100e6}, objectives(json), 1);
    }

    @Test
    void waterValuesAndReleasesGoByStorage() throws IOException {
        JsonObject dam = policy("--inflows", "history", "--table", file("table.csv"))
                .getAsJsonObject("waterValues")
                .getAsJsonObject("Dam");
        assertArrayEquals(
                new double[] {1.5, 1.5, 1.5, 1.5, 1.5, 0, 0, 0, 0, 0, 0},
                numbers(dam.getAsJsonArray("values").get(0)),
                1e-9);
        List<String> table = Files.readAllLines(file("table.csv"));
        assertEquals(1 + 2 * 11, table.size());
        assertTrue(table.contains("Dam,2001-01,20,0,0,0,0,true"), table.toString());
    }

    /** The policy expects February to be short, so it keeps a dry January's 4 Mm3. */
    @Test
    void aSavedPolicyIsSimulatedOnOtherInflows() {
        JsonObject made = policy("--inflows", "autoregressive", "--save", file("p.json"), "--simulations", 8);
        JsonObject again = policy("--inflows", "autoregressive", "--load", file("p.json"), "--simulations", 8);
        assertArrayEquals(objectives(made), objectives(again), 1);
        assertArrayEquals(new double[] {24e6}, objectives(policy("--load", file("p.json"), "--scenario", "Dry")), 1);
        Cli misfit = run("policy", "--load", file("p.json"), "--scenario", "Weekly");
        assertTrue(misfit.exits(1).out().contains("the policy goes by months"), misfit.out());
    }

    /** A plan of one step spends January's water, unless the policy tells what it is worth. */
    @Test
    void aPolicyEndsARollingHorizon() {
        policy("--inflows", "autoregressive", "--save", file("p.json"));
        assertEquals(50e6, rolled("--ending", "free"), 1);
        assertEquals(60e6, rolled("--policy", file("p.json")), 1);
    }

    private double rolled(String option, Object value) {
        JsonObject json =
                run("foresight", "--window", 1, option, value).exits(0).json();
        return json.getAsJsonArray("windows")
                .get(0)
                .getAsJsonObject()
                .get("objective")
                .getAsDouble();
    }

    /** The only step would spend the 10 Mm3 at 1 $/m3, but next January pays 3. */
    @Test
    void yearsBeyondTheHorizonKeepTheDamFromEmptying() throws IOException {
        Files.writeString(file("model.basin"), """
                format 1
                basin Small { start: 2001-12  end: 2001-12 }
                reservoir Dam { capacity: 20 Mm3  initial: 10 Mm3  final: 0 Mm3  to: Sea }
                outlet Sea
                user Town { at: Dam  demand: 10 Mm3/month  value: monthly [3, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] $/m3 }
                """);
        assertArrayEquals(new double[] {10e6}, objectives(policy()), 1);
        JsonObject json = policy("--beyond", 1);
        assertArrayEquals(new double[] {0}, objectives(json), 1);
        assertEquals(30e6, json.getAsJsonObject("simulation").get("endValue").getAsDouble(), 1);
    }

    @Test
    void theSeedAloneDecidesTheResult() throws IOException {
        Files.writeString(file("model.basin"), """
                format 1
                basin Pair { start: 2001-01  end: 2001-12 }
                reservoir Upper { capacity: 37 Mm3  initial: 9 Mm3  final: 0 Mm3  inflow: oneOf [1, 7.3, 19] Mm3/month  to: Lower }
                reservoir Lower { capacity: 23 Mm3  initial: 5 Mm3  final: 0 Mm3  inflow: oneOf [0, 4.1, 11] Mm3/month  to: Sea }
                outlet Sea
                hydropower High { at: Upper  market: Grid  capacity: 20 MW  yield: 1 kWh/m3 }
                hydropower Low { at: Lower  market: Grid  capacity: 20 MW  yield: 0.7 kWh/m3 }
                plant Coal { market: Grid  capacity: 8 MW  cost: 40 $/MWh }
                powerMarket Grid { demand: 33 MW  value: 300 $/MWh }
                """);
        JsonObject one = sampled(7, 1);
        assertEquals(one, sampled(7, 3));
        assertNotEquals(one.get("iterations"), sampled(8, 1).get("iterations"));
        JsonObject prices = one.getAsJsonObject("prices").getAsJsonObject("Grid");
        assertEquals(9, prices.getAsJsonArray("values").size());
        prices.getAsJsonArray("values").forEach(path -> assertEquals(12, numbers(path).length));
    }

    private JsonObject sampled(int seed, int jobs) {
        JsonObject json = run("policy", "--seed", seed, "--jobs", jobs, "--iterations", 4, "--simulations", 9)
                .exits(4)
                .json();
        json.remove("seconds");
        return json;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"thalwegPolicy\":1 | \"thalwegPolicy\":2 | open it with a newer release",
                "\"futures\":[ | \"futures\":[[ | no whole JSON object",
                "[\"Dam.storage\"] | [] | not one slope for each state",
                "\"written\" | \"mandatory\" | it lacks irrigators",
                "Dam.storage | Lake.storage | no value for Dam.storage",
                "\"$\" | \"EUR\" | the policy counts in EUR"
            })
    void aChangedPolicyIsRefusedWithItsCause(String written, String changed, String cause) throws IOException {
        policy("--inflows", "history", "--save", file("p.json"), "--simulations", 2);
        Files.writeString(file("p.json"), Files.readString(file("p.json")).replace(written, changed));
        String out = run("policy", "--load", file("p.json")).exits(1).out();
        assertTrue(out.contains(cause), out);
    }

    @Test
    void theReportClaimsNoForesight() throws IOException {
        policy("--inflows", "history", "--simulations", 4, "--out", file("out"));
        String report = Files.readString(file("out/policy.html"));
        assertTrue(report.contains("only what the policy expects") && report.contains("at least its final one"));
        assertFalse(report.contains("knowing every inflow") || report.contains("the members"));
    }

    @Test
    void savingNeverReplacesAnotherFile() throws IOException {
        run("policy", "--save", file("model.basin")).exits(1);
        assertEquals(MODEL, Files.readString(file("model.basin")));
    }
}
