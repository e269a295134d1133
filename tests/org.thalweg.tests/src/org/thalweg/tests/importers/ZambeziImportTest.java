package org.thalweg.tests.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.data.files.TextFile;
import org.thalweg.data.time.Period;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** The workbooks of Payet-Burin et al. (2019), imported once. */
class ZambeziImportTest {
    private static Cli imported;
    private static Study study;
    private static String notes;

    @BeforeAll
    static void importWorkbooks(@TempDir Path folder) {
        imported = Cli.run("import", "whatif", Checkout.shared("data/whatif/zambezi"), "--out", folder, "--json")
                .exits(0);
        study = Study.open(folder.resolve("model.basin"));
        notes = TextFile.read(folder.resolve("import-notes.md")).text();
    }

    private static Results solve(String scenario, String end) {
        Study.Checked checked = study.check(scenario, new Window(Optional.empty(), Period.read(end)));
        assertEquals(List.of(), checked.problems());
        return Models.solve(checked.ready().orElseThrow(), SolverChoice.HIGHS);
    }

    @ParameterizedTest
    @CsvSource({"B_1y, B, 1960-12", "B_2y, B, 1961-12", "B, B, 1999-12", "BF, BF, 1999-12"})
    void reachesTheKnownOptimum(String name, String scenario, String end) {
        Reference.assertMatches(name, solve(scenario, end));
    }

    static Stream<Arguments> firstYears() {
        return TextFile.read(Checkout.root().resolve("tests/org.thalweg.tests/data/zambezi-first-year.csv"))
                .text()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Arguments.of((Object[]) line.split(",")));
    }

    @ParameterizedTest
    @MethodSource("firstYears")
    void everyScenarioKeepsItsRegressionValueForTheFirstYear(String scenario, double netBenefit) {
        assertEquals(netBenefit, solve(scenario, "1960-12").objective(), 1e-9 * netBenefit);
    }

    @Test
    void keepsEveryScenarioByNameAndValidOverAllYears() {
        List<Object> names = firstYears().map(row -> row.get()[0]).toList();
        assertEquals(names, study.scenarios());
        assertEquals(
                names,
                imported.json().getAsJsonArray("scenarios").asList().stream()
                        .map(JsonElement::getAsString)
                        .toList());
        assertEquals(List.of(), imported.problems());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Aquifers", "TransferSchemes", "Scenarios_eflow", "NationalProd", "wStorIni", "sRefScen"})
    void notesNameWhatIsLeftOut(String name) {
        assertTrue(notes.substring(notes.indexOf("## Not carried over")).contains("`" + name + "`"), notes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"KafueDom", "DeltaDom"})
    void warnsOfUsersInCatchmentsThatDoNotExist(String user) {
        assertTrue(imported.err().contains("warning: The user `" + user + "`"), imported.err());
        assertTrue(notes.contains(user), notes);
    }
}
