package org.thalweg.tests.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.basin.CashTiming;
import org.thalweg.model.basin.SalvageDate;
import org.thalweg.solver.SolverChoice;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;

/** WHAT-IF's small example in the newer layout: as published, and damaged as users might damage it. */
class ExampleImportTest {
    private Path books;
    private Path out;

    @BeforeEach
    void copyWorkbooks(@TempDir Path folder) throws IOException {
        books = Files.createDirectory(folder.resolve("my workbooks"));
        out = folder.resolve("out");
        for (Path book : filesIn(Checkout.shared("data/whatif/example"))) {
            Files.write(books.resolve(book.getFileName()), Files.readAllBytes(book));
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    private Cli importFrom(Path source) {
        return Cli.run("import", "whatif", source, "--out", out, "--json");
    }

    private static void assertFault(Cli run, String code, String words) {
        JsonObject problem = run.exits(1).problems().get(0);
        assertEquals(code, problem.get("code").getAsString(), run.err());
        assertTrue(run.err().contains(words), run.err());
    }

    private void assertRefused(Path source, String code, String words) {
        assertFault(importFrom(source), code, words);
        assertFalse(Files.exists(out), "something was written");
    }

    /** Changes every cell of a workbook that holds just this text. */
    private void retype(String book, String text, String replacement) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(books.resolve(book))) {
            Path strings = zip.getPath("xl/sharedStrings.xml");
            String before = Files.readString(strings);
            String after = before.replace(">" + text + "<", ">" + replacement + "<");
            assertNotEquals(before, after, "no cell holds " + text);
            Files.writeString(strings, after);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "highs"})
    void reachesTheKnownOptimumWithoutInvestments(SolverChoice solver) {
        importFrom(books).exits(0);
        Study study = Study.open(out.resolve("model.basin"));
        assertEquals(List.of("SSP2Xbase"), study.scenarios());
        Reference.assertMatches("example_no_investments", Models.solve(Models.ready(study, "SSP2Xbase"), solver));
    }

    @ParameterizedTest
    @CsvSource({"example, ojalgo", "example, highs", "example_binary, ojalgo", "example_binary, highs"})
    void choosesTheKnownInvestments(String reference, String solver) throws IOException {
        if (reference.endsWith("binary")) {
            retype("MainFile_ex.xlsx", "continuous", "1");
        }
        assertEquals(
                "",
                importFrom(books.resolve("MainFile_ex.xlsx"))
                        .exits(0)
                        .err()
                        .replaceAll("(reading|translating).*\\R", ""));
        Cli run = Cli.run("invest", out.resolve("model.basin"), "--solver", solver, "--json")
                .exits(0);
        Map<String, Double> found = new HashMap<>(Map.of("net_benefit", run.objective() / 1e6));
        for (JsonElement element : run.json().getAsJsonArray("decisions")) {
            JsonObject decision = element.getAsJsonObject();
            String label = decision.get("project").getAsString().replace("_project", "");
            found.put("invest:" + label, decision.get("size").getAsDouble());
            found.merge("invest_capex", decision.get("capital").getAsDouble() / 1e6, Double::sum);
        }
        List<String[]> known = Files.readAllLines(Checkout.shared("data/whatif/reference.csv")).stream()
                .map(line -> line.split(","))
                .filter(cells -> cells[0].equals(reference))
                .toList();
        assertEquals(11, known.size());
        for (String[] cells : known) {
            // To half of the last digit that the file gives, and the net benefit to 1e-9 of itself.
            double expected = Double.parseDouble(cells[2]);
            double digit = Math.pow(10, cells[2].indexOf('.') + 1 - cells[2].length());
            assertEquals(expected, found.getOrDefault(cells[1], 0.0), Math.max(digit / 2, 1e-9 * expected), cells[1]);
        }
    }

    @Test
    void writesItsConventionsIntoTheModel() {
        importFrom(books).exits(0);
        Case study = Models.ready(Study.open(out.resolve("model.basin")), "");
        assertTrue(study.basin().isSetCashFlows());
        assertEquals(CashTiming.START, study.basin().getCashFlows());
        assertEquals(SalvageDate.LAST_CASH_FLOW, study.basin().getSalvageDate());
        study.all(FarmZone.class)
                .forEach(zone -> assertEquals(zone.getAt() == null, zone.isCropFailure(), zone.getName()));
    }

    @Test
    void leavesInvestmentsOutIfTheOptionIsOff() throws IOException {
        retype("MainFile_ex.xlsx", "continuous", "0");
        Files.writeString(books.resolve("InvestmentModule_ex.xlsx"), "not needed");
        importFrom(books).exits(0);
        assertFalse(Files.exists(out.resolve("investments.basin")));
    }

    @Test
    void warnsOfAMissingInvestmentWorkbook() throws IOException {
        Files.delete(books.resolve("InvestmentModule_ex.xlsx"));
        assertTrue(importFrom(books).exits(0).err().contains("`InvestmentModule` is missing"));
    }

    @Test
    void namesAMissingWorkbook() throws IOException {
        Files.delete(books.resolve("EnergyModule_ex.xlsx"));
        assertRefused(books, "FILE_UNREADABLE", "EnergyModule_ex.xlsx does not exist");
    }

    @Test
    void namesAMissingFolder() {
        assertRefused(books.resolve("nowhere"), "FILE_UNREADABLE", "nowhere does not exist");
    }

    @Test
    void refusesAFolderWithoutAMainWorkbook() throws IOException {
        Files.delete(books.resolve("MainFile_ex.xlsx"));
        assertRefused(books, "WORKBOOK", "0 workbooks named MainFile*.xlsx");
    }

    @Test
    void namesAFileThatIsNoWorkbook() throws IOException {
        Files.writeString(books.resolve("WaterModule_ex.xlsx"), "<html>a download page</html>");
        assertRefused(books, "WORKBOOK", "WaterModule_ex.xlsx:1:1: error WORKBOOK: this is no readable xlsx");
    }

    @Test
    void namesAWorkbookThatIsCutShort() throws IOException {
        Path book = books.resolve("WaterModule_ex.xlsx");
        byte[] whole = Files.readAllBytes(book);
        Files.write(book, Arrays.copyOf(whole, whole.length / 2));
        assertRefused(books, "WORKBOOK", "WaterModule_ex.xlsx");
    }

    @Test
    void namesAMissingColumn() throws IOException {
        retype("EnergyModule_ex.xlsx", "eHppProd", "Yield");
        assertRefused(books, "WORKBOOK", "no listed table holds eHppProd");
    }

    @Test
    void namesAnOptionThatItCannotCarryOver() throws IOException {
        retype("MainFile_ex.xlsx", "linearized", "nonlinear");
        assertRefused(books, "UNSUPPORTED_OPTION", "'Crop demand elasticity' is nonlinear");
    }

    @Test
    void keepsEditedFilesUnlessForced() throws IOException {
        Path edited = Models.write(out, "energy.basin", "// my edits");
        assertFault(importFrom(books), "FILE_IN_THE_WAY", "--force");
        assertEquals(List.of(edited), filesIn(out));
        assertEquals("// my edits", Files.readString(edited));

        Cli.run("import", "whatif", books, "--out", out, "--force").exits(0);
        assertTrue(Files.readString(edited).contains("powerMarket"));
        // Nothing differs now, so nothing can be lost.
        importFrom(books).exits(0);
    }

    @Test
    void writesNothingIfAFileStandsWhereAFolderMustGo() throws IOException {
        Path obstacle = Models.write(out, "data", "");
        assertFault(importFrom(books), "FILE_UNREADABLE", "is a file, not a folder");
        assertEquals(List.of(obstacle), filesIn(out));
    }

    @Test
    void writesNothingIfAFolderStandsWhereAFileMustGo() throws IOException {
        Files.createDirectories(out.resolve("model.basin"));
        assertFault(Cli.run("import", "whatif", books, "--out", out, "--force", "--json"), "FILE_UNREADABLE", "folder");
        assertEquals(List.of(), filesIn(out));
    }
}
