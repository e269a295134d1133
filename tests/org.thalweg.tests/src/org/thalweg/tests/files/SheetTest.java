package org.thalweg.tests.files;

import static org.thalweg.tests.Near.assertNear;
import static org.thalweg.tests.files.Inflow.TWO_MONTHS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** Series from xlsx sheets. Excel's day 44927 is 1 January 2023. */
class SheetTest {
    private static final String SERIES = "xlsx(\"flow.xlsx\", \"Gauge\", \"Q\") m3/s";
    private static final String CLEAN = "date;Q\\d:44927;n:1.234\\d:44958;n:20";

    @TempDir
    Path folder;

    private Inflow with(Xlsx book) throws IOException {
        book.write(folder.resolve("flow.xlsx"));
        return new Inflow(folder, TWO_MONTHS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "date;Q\\c:44927;n:1.234\\c:44958;f:4*5:20",
                "date;Q\\n:44927;n:1.234\\n:44958;n:2E1",
                "date;time;Q\\d:44927;t:0.5;n:1.234\\d:44958;t:0.5;n:20",
                "Synthetic\\\\;date; q \\;31.01.2023;1,2340\\;28.02.2023; 20 \\;Total;f:SUM(C4)",
                "year;month;Q\\n:2023;n:1;n:1.234\\n:2023;n:2;n:20\\n:2023;n:3;#N/A",
                "Q;Jan;Feb;Mar;Apr;May;Jun;Jul;Aug;Sep;Oct;Nov;Dec\\n:2023;n:1.234;n:20"
            })
    void readsWhatACleanFileGives(String rows) throws IOException {
        assertNear(with(Xlsx.empty().sheet("Gauge", rows).sheet("Notes", "x")).read(SERIES), "m3/s", 1.234, 20);
    }

    @Test
    void countsDaysFrom1904WhereTheWorkbookDoes() throws IOException {
        Xlsx book = Xlsx.empty()
                .sheet("Gauge", "date;Q\\d:43465;n:1\\d:43496;n:2")
                .change(Xlsx.BOOK, xml -> xml.replace("<workbookPr/>", "<workbookPr date1904=\"1\"/>"));
        assertNear(with(book).read(SERIES), "m3/s", 1, 2);
    }

    @Test
    void theOnlySheetWithDatesNeedsNoName() throws IOException {
        Xlsx book = Xlsx.empty().sheet("Gauge", CLEAN).sheet("Sheet2", "").sheet("Notes", "Synthetic;data");
        assertNear(with(book).read("xlsx(\"flow.xlsx\", 2) m3/s"), "m3/s", 1.234, 20);
        with(book.sheet("Copy", CLEAN)).refuses("xlsx(\"flow.xlsx\", 2) m3/s", "has the sheets Copy, Gauge");
        with(book).refuses(SERIES.replace("Gauge", "Guage"), "no sheet Guage", "did you mean Gauge?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%", ""})
    void aPercentageIsWhatTheSheetShows(String unit) throws IOException {
        Xlsx.empty().sheet("Sun", "date;up\\d:44927;p:0.25\\d:44958;p:0.5").write(folder.resolve("sun.xlsx"));
        Path model = Models.write(folder, "model.basin", Models.text(TWO_MONTHS, """
                powerMarket Grid { demand: 100 MW  value: 0.1 $/kWh }
                plant Solar { market: Grid  capacity: 8 MW  availability: xlsx("sun.xlsx", "up") UNIT }
                """.replace("UNIT", unit)));
        Cli run = Cli.run("run", model, "--json", "--show", "Solar.output").exits(0);
        assertNear(run.series("Solar.output"), "MW", 2, 4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            d:44958;about 20 | cell B3: 'about 20' is no number
            d:44958;1,234    | cell B3: '1,234' may hold a decimal mark
            d:44958;f:4*5    | store the formula's result
            d:44958;d:45047  | cell B3: '2023-05-01' is no number
            d:44958          | cell B3: the value for 2023-02 is missing
            30.02.2023;n:20  | cell A3: '30.02.2023' is no date
            """)
    void namesSheetAndCell(String row, String words) throws IOException {
        with(Xlsx.empty().sheet("Gauge", "date;Q\\d:44927;n:1.5\\" + row + "\\d:44986;n:3"))
                .refuses(SERIES, "flow.xlsx:3:", "sheet Gauge", words);
    }

    @ParameterizedTest
    @CsvSource({"d0cf11e0a1b11ae1, old xls format", "504b03040000, no readable xlsx", "646174652c51, no readable xlsx"})
    void saysWhatIsNoWorkbook(String bytes, String words) throws IOException {
        Files.write(folder.resolve("flow.xlsx"), HexFormat.of().parseHex(bytes));
        new Inflow(folder, TWO_MONTHS).refuses(SERIES, "flow.xlsx:1:1", words);
    }
}
