package org.thalweg.tests.reports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.report.page.Report;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Table;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** On a synthetic river whose town lacks water in February only, and whose names look like markup and formulas. */
class ReportTest {
    private static final String ODD = "</script><img src=x onerror=alert(1)> & %s";
    private static final String FLOWS = "date,flow\n2023-01,20\n2023-02,5\n2023-03,20\n";

    private Path folder = Path.of("");
    private Path model = Path.of("");

    @BeforeEach
    void writeModel(@TempDir Path temporary) {
        folder = temporary;
        Models.write(folder, "data/flows.csv", FLOWS);
        model = Models.write(folder, "town.basin", Models.text("start: 2023-01  end: 2023-03", """
                node Spring { inflow: csv("data/flows.csv", "flow") m3/s  to: Sea  note: "%1$s" }
                outlet Sea
                crop Unused
                user "%1$s" { at: Spring  demand: 10 m3/s  value: 0.5 $/m3 }
                scenario "=1+1" { scale Spring.inflow by 3 }
                """.formatted(ODD)));
    }

    private Cli compare() {
        return Cli.run("compare", model, "--with", "=1+1", "--out", folder.resolve("out"));
    }

    private List<Row> sheet(String file, String name) throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(folder.resolve("out").resolve(file).toFile())) {
            return book.findSheet(name).orElseThrow().read();
        }
    }

    @Test
    void inABrowserTheSliderMovesTheSchematicAndNamesStayText() throws IOException, InterruptedException {
        compare().exits(0);
        JsonObject seen = new Chromium(folder).ask(folder.resolve("out/comparison.html"), """
                const shown = () => page.querySelector('.schematic:not([hidden])');
                const style = part => page.defaultView.getComputedStyle(part);
                const state = () => ({
                  period: shown().querySelector('output').textContent,
                  value: shown().querySelector('[data-name=Spring] title').textContent,
                  labels: [...shown().querySelectorAll('[data-text] text')].map(text => text.textContent).join('|'),
                  fill: style(shown().querySelector('[data-name=Spring] path')).fill,
                  width: parseFloat(style(shown().querySelector('[data-name="Spring → Sea"] path')).strokeWidth)});
                const move = period => {
                  shown().querySelector('input').value = period;
                  shown().querySelector('input').dispatchEvent(new Event('input'));
                  return state();
                };
                const seen = {mean: state(), january: move(1), february: move(2)};
                page.querySelector('select').selectedIndex = 1;
                page.querySelector('select').dispatchEvent(new Event('change'));
                return {...seen, other: state(), text: page.body.innerText, images: page.images.length,
                  loaded: page.defaultView.performance.getEntriesByType('resource').length,
                  overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth};
                """);
        BiFunction<String, String, String> at =
                (when, what) -> seen.getAsJsonObject(when).get(what).getAsString();
        assertEquals("Spring: 0.156 $/m3", at.apply("mean", "value"), "0.5 $/m3 on 28 of 90 days");
        assertEquals("Spring: 0 $/m3", at.apply("january", "value"));
        assertEquals("2023-02", at.apply("february", "period"));
        assertTrue(at.apply("february", "labels").contains("0.5 $/m3"), seen.toString());
        assertNotEquals(at.apply("january", "fill"), at.apply("february", "fill"));
        assertTrue(
                Double.parseDouble(at.apply("january", "width")) > Double.parseDouble(at.apply("february", "width")));
        assertEquals(
                List.of("2023-02", "Spring: 0 $/m3"), List.of(at.apply("other", "period"), at.apply("other", "value")));
        assertTrue(seen.get("text").getAsString().contains(ODD));
        for (String none : List.of("images", "loaded", "overflow")) {
            assertEquals(0, seen.get(none).getAsInt(), none);
        }
    }

    @Test
    void printsOnAFewPages() throws IOException, InterruptedException {
        Cli.run("sensitivity", model, "--scale", "Spring.inflow", "--out", folder.resolve("out"))
                .exits(0);
        Path pdf = folder.resolve("printed.pdf");
        new Chromium(folder).open(folder.resolve("out/sensitivity.html"), "--print-to-pdf=" + pdf);
        long pages = Pattern.compile("/Type /Page\\b")
                .matcher(Files.readString(pdf, StandardCharsets.ISO_8859_1))
                .results()
                .count();
        assertTrue(pages >= 1 && pages <= 4, pages + " pages");
    }

    @Test
    void thePageSaysHowToRepeatItAndNamesNoFolderOrAddress() throws IOException, NoSuchAlgorithmException {
        compare().exits(0);
        String page = Files.readString(folder.resolve("out/comparison.html"));
        for (Path input : List.of(model, folder.resolve("data/flows.csv"))) {
            assertTrue(
                    page.contains(HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(input)))),
                    input.toString());
        }
        for (String expected : List.of(
                "data/flows.csv",
                "thalweg compare town.basin --with =1+1",
                "Solver: ojalgo",
                "Made by Thalweg",
                "town.basin:5",
                "ORPHAN",
                "× 3")) {
            assertTrue(page.contains(expected), expected);
        }
        assertFalse(page.contains(folder.toString()) || page.contains("://"));
    }

    @Test
    void theWorkbookHoldsNumbersWithUnitsAndNoFormula() throws IOException {
        compare().exits(0);
        List<Row> rows = sheet("comparison.xlsx", "Net benefit");
        assertEquals("Change ($)", rows.get(0).getCellText(3));
        assertEquals(
                List.of(CellType.STRING, "=1+1"),
                List.of(rows.get(2).getCell(0).getType(), rows.get(2).getCellText(0)));
        assertNear(5 * 28 * 86_400 * 0.5, rows.get(2).getCell(3).asNumber().doubleValue(), "February's gain");
        assertEquals(ODD, sheet("comparison.xlsx", "All demands").get(1).getCellText(1));
    }

    @Test
    void seriesHaveRealDates() throws IOException {
        Cli.run("run", model, "--out", folder.resolve("out")).exits(0);
        assertTrue(
                Files.readString(folder.resolve("out/report.html")).contains("There are shortages in 1 of 1 demand."));
        List<Row> rows = sheet("report.xlsx", "waterValue ($ per m3)");
        assertEquals("Spring ($/m3)", rows.get(0).getCellText(1));
        assertEquals(LocalDateTime.of(2023, 2, 1, 0, 0), rows.get(2).getCell(0).asDate());
        assertNear(0.5, rows.get(2).getCell(1).asNumber().doubleValue(), "February");
    }

    @Test
    void aTableWiderThanASheetGoesOnOnAnother() throws IOException {
        List<Integer> numbers = IntStream.range(0, 16_386).boxed().toList();
        Table wide = new Table(
                "a/b", numbers.stream().map(i -> Column.of("c" + i)).toList(), List.of(Cell.row(numbers.toArray())));
        Report.of(new Presentation("Wide", List.of(), List.of(), List.of()))
                .withData(List.of(wide))
                .write(folder.resolve("out"), "wide");
        assertEquals("c16383", sheet("wide.xlsx", "a b").get(0).getCellText(16_383));
        assertEquals(
                List.of("c0", "c16384", "c16385"),
                sheet("wide.xlsx", "a b 2").get(0).stream()
                        .map(cell -> cell.getText())
                        .toList());
    }

    @Test
    void replacesItsOwnReportButNoFileOfTheUsers() throws IOException {
        compare().exits(0);
        compare().exits(0);
        Path page = Files.writeString(folder.resolve("out/comparison.html"), "my notes");
        Cli refused = compare().exits(1);
        assertTrue(refused.err().contains("FILE_IN_THE_WAY") && refused.out().contains("gains"), refused.toString());
        assertEquals("my notes", Files.readString(page));
    }
}
