package org.thalweg.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.thalweg.tests.Near.assertNear;
import static org.thalweg.tests.plugins.Installation.assertHolds;
import static org.thalweg.tests.plugins.Installation.assertSays;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** A plug-in that uses every extension point. */
class FivePointsTest {
    static final Path WORKS = Checkout.root().resolve("tests/org.thalweg.tests/plug-ins/works");

    private static final double DAY = 86_400;

    /**
     * With power, train A makes water for 0.5 $/m3 and B for 0.8. On the first day both run in full, and the town gets
     * 4 m3/s: 8 − 1.8 = 6.2 $/s. On the second A makes 1 m3/s: 10 − 0.5 = 9.5 $/s.
     */
    private static final String COAST = Models.text("start: 2025-01-01 end: 2025-01-02 step: day", """
            node Coast { inflow: [1, 4] m3/s to: Sea }
            outlet Sea
            user Town { at: Coast demand: 5 m3/s value: 2 $/m3 }
            powerMarket Grid { price: 100 $/MWh }
            desalter Works {
              to: Coast market: Grid upkeep: 1000 $/day
              train A { capacity: 2 m3/s cost: 0.2 $/m3 }
              train B { capacity: 1 m3/s cost: 0.5 $/m3 }
            }
            """);

    @TempDir
    private static Path folder;

    private static Installation thalweg;

    @BeforeAll
    static void install() throws IOException {
        thalweg = Installation.with(Installation.jar(WORKS, folder));
    }

    @AfterAll
    static void close() throws IOException {
        thalweg.close();
    }

    private static Path write(String text) throws IOException {
        return Models.write(Files.createTempDirectory(folder, "model"), "model.basin", text);
    }

    private static Path changed(String change) throws IOException {
        return write(COAST + "scenario S { " + change + " }");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "highs", "twice"})
    void aKindTakesPowerAndGivesWaterWithEverySolver(String solver) throws IOException {
        Cli run = thalweg.run(
                        "run",
                        write(COAST),
                        "--solver",
                        solver,
                        "--json",
                        "--show=Works.made",
                        "--show=Works.load",
                        "--show=Coast.waterValue",
                        "--show=Grid.sales")
                .exits(0);
        assertEquals(solver, run.json().get("solver").getAsString());
        assertEquals(List.of(), run.problems());
        assertNear(15.7 * DAY - 2000, run.objective(), "net benefit");
        assertNear(run.series("Works.made"), "made", 3, 1);
        assertNear(run.series("Works.load"), "load", 32.4, 10.8);
        assertNear(run.series("Grid.sales"), "sales", -32.4, -10.8);
        assertNear(run.series("Coast.waterValue"), "water value", 2, 0.5);
    }

    @ParameterizedTest
    @CsvSource({
        "disable Works, 10, 0",
        "set Works.commissioned = 2025-01-02, 11.5, 1000",
        "set Works.minimum = 2 m3/s, 15.2, 2000",
        "set Works.duty = rising, 14.4, 2000",
        "scale Works.A.capacity by 2, 17.5, 2000"
    })
    void scenariosReachItsPropertiesAndInnerBlocks(String change, double perSecond, double upkeep) throws IOException {
        Cli run = thalweg.run("run", changed(change), "--scenario=S", "--json").exits(0);
        assertNear(perSecond * DAY - upkeep, run.objective(), change);
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "twice"})
    void aLimitThatCannotBeKeptIsNamed(String solver) throws IOException {
        Cli run = thalweg.run("run", changed("set Works.minimum = 4 m3/s"), "--scenario=S", "--solver", solver);
        assertSays(run.exits(3), "Works", "minimum", "1 m3/s");
    }

    @Test
    void itPaysForItsPowerAndIsPaidForItsWater() throws IOException {
        // On the first day it sells 3 m3/s at 2 $/m3 for a cost of 1.8 $/s, and on the second it breaks even.
        String text = thalweg.run("compare", changed("disable Works"), "--with=S")
                .exits(0)
                .out();
        assertHolds(text.replaceAll(" +", " "), "producer surplus 0.361 -361");
        assertFalse(text.contains("trade rent"), text);
    }

    @Test
    void aWarningPointsAtItsPropertyAndCanBeWaived() throws IOException {
        String thirsty = COAST.replace("upkeep:", "energy: 11 kWh/m3 upkeep:");
        assertSays(
                thalweg.run("validate", write(thirsty)).exits(0),
                "model.basin:8:",
                "warning THIRSTY_DESALTER: Works needs over 10 kWh/m3; check the unit");
        Path waived = write(thirsty.replace("train A", "waive THIRSTY_DESALTER { reason: \"Old\" } train A"));
        assertEquals(
                List.of(), thalweg.run("validate", waived, "--json").exits(0).problems());
        assertSays(thalweg.run("validate", write(thirsty), "--sarif").exits(0), "THIRSTY_DESALTER");
        assertSays(
                thalweg.run("validate", changed("scale Works.energy by 4")).exits(0),
                "THIRSTY_DESALTER: in scenario S, Works needs");
    }

    @Test
    void anImporterWritesAModelAndNotes() throws IOException {
        Path out = folder.resolve("imported");
        Path towns = Models.write(folder, "towns.txt", "Ayr,2\nBath,4\n");
        assertSays(thalweg.run("import", "towns", towns, "--out", out).exits(0), "the value of water is assumed");
        assertHolds(Files.readString(out.resolve("import-notes.md")), "the value of water is assumed");
        assertNear(
                5 * DAY,
                thalweg.run("run", out.resolve("model.basin"), "--json")
                        .exits(0)
                        .objective(),
                "benefit");
    }

    @Test
    void anImporterRefusesAtALineAndWritesNothing() {
        Path out = folder.resolve("refused");
        Path towns = Models.write(folder, "bad.txt", "Ayr,2\nBath\n");
        assertSays(
                thalweg.run("import", "towns", towns, "--out", out).exits(1), towns + ":2:1: error", "this is no town");
        assertSays(
                thalweg.run("import", "towns", folder.resolve("none"), "--out", out)
                        .exits(1),
                "does not exist");
        assertSays(thalweg.run("import", "town", towns, "--out", out).exits(2), "whatif, matpower, towns");
        assertFalse(Files.exists(out));
    }

    @Test
    void aSolverGivesTheTutorialsOptimumAndIsOffered() {
        Path tutorial = Checkout.root().resolve("examples/first-basin/first-basin.basin");
        Cli run = thalweg.run("run", tutorial, "--solver=twice", "--json").exits(0);
        assertEquals("twice", run.json().get("solver").getAsString());
        assertNear(125.6e6, run.objective(), "net benefit");
        assertSays(thalweg.run("run", tutorial, "--solver=other").exits(2), "twice");
    }

    @Test
    void aSectionIsInThePageAndTheWorkbookAsText() throws IOException {
        Path out = folder.resolve("report");
        thalweg.run("run", write(COAST), "--out", out).exits(0);
        assertHolds(
                Files.readString(out.resolve("report.html")),
                "Desalination",
                "With &lt;desalters&gt; it earns 1354480 $.",
                "Water made");
        StringBuilder sheets = new StringBuilder();
        try (ZipFile book = new ZipFile(out.resolve("report.xlsx").toFile())) {
            for (var entry : book.stream().toList()) {
                sheets.append(new String(book.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        assertHolds(sheets.toString(), "Water made", "<v>259200");
    }

    @Test
    void aSectionThatSaysNothingIsLeftOut() throws IOException {
        Path out = folder.resolve("plain");
        thalweg.run("run", changed("disable Works"), "--scenario=S", "--out", out)
                .exits(0);
        assertFalse(Files.readString(out.resolve("report.html")).contains("Desalination"));
    }
}
