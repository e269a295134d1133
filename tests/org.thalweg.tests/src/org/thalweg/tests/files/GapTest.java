package org.thalweg.tests.files;

import static org.thalweg.tests.Near.assertNear;
import static org.thalweg.tests.files.Inflow.TWO_MONTHS;
import static org.thalweg.tests.files.Inflow.csv;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A missing value is never a number, and is filled only as the model says. */
class GapTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"", "NA", "NaN", "#N/A", "-", "---", "-99", "-999", "-999.000", "-9999,0", "Lücke", "Ice", "1e20"
            })
    void aMarkIsAGapInsideTheHorizonAndNothingOutside(String mark) {
        Inflow inflow = new Inflow(folder, TWO_MONTHS);
        inflow.withRows("date;Q\\2023-01;1\\2023-02;" + mark)
                .refuses(csv("Q"), "flow.csv:3:2", "SERIES_GAP", "2023-02", "gaps: linear");
        inflow.withRows("date;Q\\2022-10;" + mark + "\\2023-01;1\\2023-02;2\\2023-03;" + mark);
        assertNear(inflow.column("Q"), "m3/s", 1, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            #RINVAL-777.0|*|RNR1|*|          @ -777.000 @ 2
            Missing values are shown as -1   @ -1       @ 2
            NoData = 9999                    @ 9999.0   @ 2
            Gauge 7                          @ 8888     @ 2, missing: 8888
            Gauge 7                          @ dry      @ 2, missing: 0, missing: "Dry"
            """)
    void theFileOrTheModelMayNameAnotherMark(String title, String mark, String column) {
        new Inflow(folder, TWO_MONTHS)
                .withRows(title + "\\2023-01 1\\2023-02 " + mark)
                .refuses(csv(column), "flow.csv:3:2", "SERIES_GAP");
    }

    @Test
    void aCountOfMissingValuesIsNoMark() {
        Inflow inflow = new Inflow(folder, TWO_MONTHS).withRows("Missing values: 0\\2023-01,0\\2023-02,999");
        assertNear(inflow.column("2"), "m3/s", 0, 999);
    }

    /** February is marked as missing and March has no row. Earlier Februaries hold 2 and 4, and March 7. */
    @ParameterizedTest
    @CsvSource({"linear, 20, 30", "previous, 10, 10", "monthlyMean, 3, 7", "0, 0, 0", "2.5, 2.5, 2.5"})
    void fillsAsTheModelSays(String way, double february, double march) {
        Inflow inflow = new Inflow(folder, "start: 2023-01  end: 2023-04")
                .withRows("2021-02,2\\2022-02,4\\2022-03,7\\2023-01,10\\2023-02,NA\\2023-04,40");
        assertNear(inflow.column("2, gaps: " + way), "m3/s", 10, february, march, 40);
    }

    @Test
    void fillsRowsBeforeTheyAreSummedIntoSteps() {
        // Day n holds n, so the month's total is 31 × 32 / 2.
        Inflow inflow = new Inflow(folder, "start: 2023-01  end: 2023-01")
                .withRows("2023-01-01,1\\2023-01-02,2\\2023-01-31,31");
        assertNear(inflow.read("csv(\"flow.csv\", 2, gaps: linear) Mm3"), "m3/s", 496e6 / (31 * 86_400));
        inflow.refuses(csv("2"), "flow.csv has no row for 2023-01-03", "each row holds for 1 day");
    }

    @Test
    void aFewDatesAreNotInterpolatedUnasked() {
        new Inflow(folder, "start: 2023-01  end: 2023-12")
                .withRows("2023-01-01,0\\2023-06-01,9\\2023-12-01,0")
                .refuses(csv("2"), "SERIES_GAP", "no row for 2023-02", "1 month");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2022-12,1\\2023-01,1  | 2, gaps: 0             | it covers 2022-12 to 2023-01
            2023-01,1\\2023-02,NA | 2, gaps: linear        | one after it
            2023-01,NA\\2023-02,1 | 2, gaps: previous      | needs a value before it
            2023-01,NA\\2023-02,1 | 2, gaps: monthlyMean   | in that month
            2023-01,1O\\2023-02,1 | 2, gaps: 0             | '1O' is no number
            2023-01,1\\2023-02,1  | 2, gaps: linaer        | did you mean linear?
            2023-01,1\\2023-02,1  | 2, gap: linear         | did you mean gaps?
            2023-01,1\\2023-02,1  | 2, gaps: 0, gaps: 1    | given twice
            2023-01,1\\2023-02,1  | 2, gaps: 3 cfs         | the unit of the file
            """)
    void saysWhyAGapStaysOpen(String rows, String column, String words) {
        new Inflow(folder, TWO_MONTHS).withRows(rows).refuses(csv(column), words);
    }
}
