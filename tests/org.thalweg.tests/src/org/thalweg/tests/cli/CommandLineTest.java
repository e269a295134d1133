package org.thalweg.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

class CommandLineTest {
    /** The town gets 10 Mm3 and then the 4 that the dam holds, at 0.5 $/m3: 7 M$. */
    private static final String MODEL = Models.text("start: 2023-01  end: 2023-02", """
            reservoir Dam { inflow: [20, 0] Mm3/month  capacity: 4 Mm3  initial: 0 Mm3  to: Sea }
            outlet Sea
            user "Old town" { at: Dam  demand: 10 Mm3/month  value: 0.5 $/m3 }
            plant Coal { market: Grid  capacity: 5 MW  cost: 10 $/MWh }
            powerMarket Grid { demand: 2 MW  value: 10 $/MWh  price: 10 $/MWh }
            scenario Firm { reset "Old town".value }
            scenario Endless { set Coal.capitalCost = 0 $/kW  set Coal.lifetime = 1 year  set Coal.cost = 0 $/MWh }
            """);

    @TempDir
    Path folder;

    private Path model() {
        return Models.write(folder, "model.basin", MODEL);
    }

    /** Runs words, in which MODEL stands for the model's file. */
    private Cli command(String words) {
        return Cli.run(Stream.of(words.split(" "))
                .map(word -> word.equals("MODEL") ? model() : word)
                .toArray());
    }

    private static List<List<String>> table(Path file) throws IOException {
        try (CSVParser parser = CSVParser.parse(Files.readString(file), CSVFormat.RFC4180)) {
            return parser.stream().map(CSVRecord::toList).toList();
        }
    }

    @Test
    void runGivesTheKeysOfTheContract() {
        JsonObject json = command("run MODEL --json").exits(0).json();
        assertEquals("optimal", json.get("status").getAsString());
        assertEquals("ojalgo", json.get("solver").getAsString());
        assertNear(7e6, json.get("objective").getAsDouble(), "objective");
        assertEquals(
                Set.of("rows", "columns", "nonzeros"),
                json.getAsJsonObject("size").keySet());
        assertEquals(
                Set.of("read", "build", "solve", "write"),
                json.getAsJsonObject("seconds").keySet());
        assertEquals(Set.of(), json.getAsJsonObject("series").keySet());
    }

    @ParameterizedTest
    @CsvSource({
        "Dam.waterValue, $/m3",
        "Dam.storage, Mm3",
        "Grid.price, $/MWh",
        "Coal.output, MW",
        "\"Old town\".delivery, m3/s",
        "Old town.delivery, m3/s"
    })
    void showGivesAValueForEachStepInTheUnitsOfTheContract(String name, String unit) {
        Cli run = Cli.run("run", model(), "--json", "--show", name).exits(0);
        assertEquals(
                unit,
                run.json()
                        .getAsJsonObject("series")
                        .getAsJsonObject(name)
                        .get("unit")
                        .getAsString());
        assertEquals(2, run.series(name).length);
    }

    @Test
    void showPrintsDatesAndValues() {
        String out = command("run MODEL --show Dam.storage --show Dam.waterValue")
                .exits(0)
                .out();
        assertTrue(out.contains("Dam.storage (Mm3)\n  2023-01  4\n  2023-02  0\n"), out);
        assertTrue(out.contains("Dam.waterValue ($/m3)\n  2023-01  0\n  2023-02  0.5"), out);
    }

    @Test
    void startAndEndCutTheHorizon() {
        assertNear(5e6, command("run MODEL --json --end 2023-01").exits(0).objective(), "January");
        assertNear(0, command("run MODEL --json --start 2023-02").exits(0).objective(), "February");
    }

    @ParameterizedTest
    @CsvSource({"--scenario Firm, 3, infeasible", "--scenario Endless, 3, unbounded", "--time-limit 0, 4, limit"})
    void withoutAnOptimumThereIsAStatusAndNoObjective(String options, int exit, String status) {
        for (String solver : List.of("ojalgo", "highs")) {
            Cli run = command("run MODEL --json --solver " + solver + " " + options)
                    .exits(exit);
            assertEquals(status, run.json().get("status").getAsString());
            assertTrue(run.json().get("objective").isJsonNull());
            assertTrue(run.err().contains(status), run.err());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "run missing.basin, FILE_UNREADABLE, does not exist",
        "validate ., FILE_UNREADABLE, is a folder",
        "run MODEL --scenario Frim, UNKNOWN_SCENARIO, did you mean Firm?",
        "run MODEL --show Dam.storag, UNKNOWN_PROPERTY, did you mean Dam.storage?",
        "run MODEL --end 2022, HORIZON, before the start",
        "run MODEL --out MODEL, FILE_UNREADABLE, cannot be written"
    })
    void invalidInputExitsWithOneAndListsItsProblems(String words, String code, String message) {
        Cli run = command(words + " --json").exits(1);
        JsonObject problem = run.problems().get(0);
        assertTrue(problem.keySet().containsAll(Set.of("severity", "code", "message", "file", "line")));
        assertEquals(code, problem.get("code").getAsString());
        assertTrue(run.err().contains("error " + code + ": ") && run.err().contains(message), run.err());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--json",
                "rnu MODEL",
                "run",
                "run MODEL MODEL",
                "run MODEL --fast",
                "run MODEL --solver cplex",
                "run MODEL --end soon",
                "run MODEL --time-limit -1",
                "export MODEL",
                "export MODEL --out MODEL",
                "import whatif"
            })
    void wrongUsageExitsWithTwoAndPointsAtTheHelp(String words) {
        Cli run = command(words).exits(2);
        assertEquals("", run.out());
        assertTrue(run.err().startsWith("thalweg: ") && run.err().contains("--help"), run.err());
    }

    @ParameterizedTest
    @CsvSource({
        "--help, Exit codes",
        "run --help, --show",
        "validate --help, --scenario",
        "export --help, MPS",
        "--version, model format 1",
        "validate MODEL, no problems"
    })
    void answersOnStandardOutput(String words, String answer) {
        Cli run = command(words).exits(0);
        assertTrue(run.out().contains(answer), run.out());
        assertEquals("", run.err());
    }

    @Test
    void outWritesTidyTablesWithUnits() throws IOException {
        Path out = folder.resolve("new/results");
        Cli.run("run", model(), "--out", out).exits(0);
        List<List<String>> dams = table(out.resolve("reservoir_by_step.csv"));
        int storage = dams.get(0).indexOf("storage (Mm3)");
        assertEquals(
                List.of("element date storage (Mm3)", "Dam 2023-01 4", "Dam 2023-02 0"),
                dams.stream()
                        .map(row -> String.join(" ", row.get(0), row.get(1), row.get(storage)))
                        .toList());
        assertNear(
                7e6,
                table(out.resolve("benefits.csv")).stream()
                        .skip(1)
                        .mapToDouble(row -> Double.parseDouble(row.get(6)))
                        .sum(),
                "benefits");
        assertEquals(
                List.of("Dam", "", "capacity", "Mm3", "500000", "2000000", "1", "2"),
                table(out.resolve("bottlenecks.csv")).get(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A, B", "-A", "@SUM(A1)"})
    void aNameNeverBecomesAFormulaAndANumberStaysANumber(String name) throws IOException {
        Path model = Models.write(
                folder,
                "model.basin",
                Models.text(
                        "start: 2023-01  end: 2023-01",
                        "node Spring { inflow: 5 m3/s  to: \"%s\" }\noutlet \"%s\" { inflow: -2 m3/s }"
                                .formatted(name, name)));
        Cli.run("run", model, "--out", folder).exits(0);
        assertEquals(
                List.of("'" + name, "2023-01", "0", "-2", "3"),
                table(folder.resolve("outlet_by_step.csv")).get(1));
    }

    @Test
    void anotherCurrencyKeepsItsLabel() {
        Path model = Models.write(folder, "model.basin", MODEL.replace("$", "NPR"));
        Cli run = Cli.run("run", model, "--show", "Dam.waterValue").exits(0);
        assertTrue(run.out().contains("Dam.waterValue (NPR/m3)") && !run.out().contains("$"), run.out());
    }
}
