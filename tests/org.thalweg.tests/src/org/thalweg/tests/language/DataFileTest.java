package org.thalweg.tests.language;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** Series from CSV files. In the tables below, a backslash ends a row. */
class DataFileTest {
    private static final String HEADING = "csv(\"flow.csv\", \"Río\") m3/s";
    private static final String NUMBER = "csv(\"flow.csv\", 2) m3/s";

    @TempDir
    Path folder;

    private Cli run(String rows, String series) {
        Models.write(folder, "flow.csv", rows.replace('\\', '\n'));
        return run(series);
    }

    private Cli run(String series) {
        Path model = Models.write(
                folder,
                "model.basin",
                Models.text("start: 2023-01  end: 2023-02", "outlet Sea { inflow: " + series + " }"));
        return Cli.run("run", model, "--json", "--show", "Sea.localInflow");
    }

    private static void assertFlows(Cli run, double... flows) {
        assertNear(run.exits(0).series("Sea.localInflow"), "m3/s", flows);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,Río\\2023-01,1.5\\2023-02,20",
                "date,Río\\2023-01-31,1.5\\2023-02-28,20\\",
                "date,Río\\2023-01-01 00:00:00,1.5\\2023-02-01 00:00:00,2e1",
                "date,RÍO\r\\2023-02-01,20\r\\2023-01-01,1.5\r\\",
                "date;Río\\2023-01-01;1,5\\2023-02-01;20",
                "date\tRío\\2023-01-01\t1.5\\2023-02-01\t20",
                "\"date\",\"Río\"\\\"2023-01-01\",\"1.5\"\\\"2023-02-01\",\"20\"",
                "Gauge 7\\\\date, Río ,\\,m3/s,\\2023-01-01, 1.5 ,\\,,\\# checked\\2023-02-01,20,",
                "date,Río\\2022-12,n/a\\2023-01,1.5\\2023-02,20"
            })
    void readsWhatSpreadsheetsAndPeopleWrite(String rows) {
        assertFlows(run(rows, HEADING), 1.5, 20);
        assertFlows(run(rows, NUMBER), 1.5, 20);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void readsTheUsualEncodings(String charset, boolean marked) throws IOException {
        Files.writeString(
                folder.resolve("flow.csv"),
                (marked ? "\ufeff" : "") + "date,Río\n2023-01,1.5\n2023-02,20\n",
                Charset.forName(charset));
        assertFlows(run(HEADING), 1.5, 20);
    }

    @Test
    void finerRowsAreAveragedAsRatesAndSummedAsAmounts() {
        // Each day holds its number in the month: means of 16 and 14.5, sums of 496 and 406.
        String rows = LocalDate.of(2023, 1, 1)
                .datesUntil(LocalDate.of(2023, 3, 1))
                .map(day -> day + "," + day.getDayOfMonth())
                .collect(Collectors.joining("\n"));
        assertFlows(run(rows, NUMBER), 16, 14.5);
        assertFlows(run(rows, "csv(\"flow.csv\", 2) Mm3"), 496e6 / (31 * 86_400), 406e6 / (28 * 86_400));
    }

    @Test
    void coarserRowsHoldForAllTheirSteps() {
        assertFlows(run("year,Río\\2022,9\\2023,3", HEADING), 3, 3);
        assertFlows(run("year,Río\\2022,9\\2023,31.536", "csv(\"flow.csv\", 2) Mm3"), 1, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            date,Río\\2023-01,1\\2023-02,           | SERIES_GAP  | flow.csv:3:2 | 2023-02
            date,Río\\2023-01,-9999\\2023-02,1      | SERIES_GAP  | flow.csv:2:2 | -9999
            date,Río\\2023-01,1\\2023-03,1          | SERIES_GAP  | model.basin:3 | no row for 2023-02
            date,Río\\2023-01,1\\2023-02,2 m3/s     | SERIES_FILE | flow.csv:3:2 | is no number
            date,Río\\2023-01,1\\2023-02,Infinity   | SERIES_FILE | flow.csv:3:2 | is no number
            date,Río\\2023-01,1,5\\2023-02,2        | SERIES_FILE | flow.csv:2:3 | decimal point
            date;Río\\2023-01;1.234\\2023-02;2      | SERIES_FILE | flow.csv:2:2 | thousands mark
            date,Río\\2023-01,1\\2023-02-30,2       | SERIES_FILE | flow.csv:3:1 | is no date
            date,Río\\2023-01,1\\2023-02,"2         | SERIES_FILE | flow.csv:3:1 | quotation mark
            date,Río\\01/01/2023,1\\01/02/2023,2    | SERIES_FILE | flow.csv:3:1 | 2023-01-31
            date,Río\\2023-01,1\\2023-01,1          | DUPLICATE   | flow.csv:3:1 | line 2
            date,Río\\2023-01,1\\2023-01-15,5\\2023-02,2 | SERIES_FILE | flow.csv:3:1 | line 2
            """)
    void refusesWhatItCannotReadForCertain(String rows, String code, String place, String words) {
        for (String series : List.of(HEADING, NUMBER)) {
            String message = run(rows, series).exits(1).err();
            assertTrue(message.contains(place + ":") && message.contains(code) && message.contains(words), message);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            csv("flow.csv", "Rio") m3/s | did you mean Río?
            csv("flow.csv", 1) m3/s     | column 1 holds the dates
            csv("flow.csv", 3) m3/s     | no values in column 3
            csv("flow.csv", 2) MW       | WRONG_DIMENSION
            csv("other.csv", 2) m3/s    | other.csv does not exist
            """)
    void namesAWrongFileColumnOrUnit(String series, String words) {
        String message = run("date,Río\\2023-01,1\\2023-02,2", series).exits(1).err();
        assertTrue(message.contains("model.basin:3:") && message.contains(words), message);
    }
}
