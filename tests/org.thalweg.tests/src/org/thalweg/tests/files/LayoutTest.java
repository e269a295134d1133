package org.thalweg.tests.files;

import static org.thalweg.tests.Near.assertNear;
import static org.thalweg.tests.files.Inflow.TWO_MONTHS;
import static org.thalweg.tests.files.Inflow.csv;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same two values in the ways that tables are laid out. A backslash ends a row. */
class LayoutTest {
    @TempDir
    Path folder;

    private Inflow months(String rows) {
        return new Inflow(folder, TWO_MONTHS).withRows(rows);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            2 @ 2023-01,1.5\\2023-02,20
            Q @ date Q\\2023-01   1.5\\2023-02  20
            Q @ date Q\\2023-01 1,5\\2023-02 20
            Q @ date|Q\\2023-01|1.5\\2023-02|20
            Q @ sep=;\\date;Q\\2023-01;1,5\\2023-02;20
            Q @ date,Q\\2023-01,"1,5"\\2023-02,"20,0"
            Q @ date, " q "\\2023-01, "1.5"\\2023-02, ="20"
            Q @ date,Q (m³/s)\\2023-01,1.5\\2023-02,20
            Q @ # date,Q\\2023-01,1.5\\2023-02,20
            Q @ # date Q\\2023-01 1.5\\2023-02 20
            Q @ Q,date\\1.5,2023-01\\20,2023-02
            Q @ ,,\\,date,Q\\,2023-01,1.5\\,2023-02,20
            Q @ "","date","Q"\\"1",2023-01-01,1.5\\"2",2023-02-01,20
            Q @ issued,date,Q\\2024-05-05,2023-01,1.5\\2024-05-05,2023-02,20
            Q @ "Old" weir; daily, checked\\# 6" pipe,"open\\date,Q\\2023-01,1.5\\2023-02,20
            Q @ Exported,2024-05-05\\2024-05-05,by the office\\date,Q\\2023-01,1.5\\2023-02,20
            Q @ date,Q\\2023-01,1.5\\\\2023-02,20\\Total,21.5\\,21.5\\2 rows\\Source: synthetic
            Q @ date,Q\\2023-01,1.5\\Sum 2023,1.5\\date,Q\\-----\\2023-02,20
            Q @ date,Q,note\\2023-01,1.5,"two\\lines"\\2023-02,20,
            Q @ date;Q\\2023-01;1,5;checked\\2023-02;20
            "Mean flow" @ Date     Stage (m)   Mean flow\\2023-01  7  1.5\\2023-02  8  20
            Q @ date H Q\\2023-01-01 00:00 7 1.5\\2023-02-01 00:00 8 20
            3 @ date H Q\\2023-01-01 00:00 7 1.5\\2023-02-01 00:00 8 20
            4 @ date time H Q\\2023-01-01 00:00 7 1.5\\2023-02-01 00:00 8 20
            Q @ year,month,Q\\2023,1,1.5\\2023,2,20
            Q @ Tag;Monat;Jahr;Q\\1;1;2023;1,5\\1;2;2023;20
            Q @ site,Year,Month,Day,Q\\1975,2023.0,01,31,1.5\\1975,2023.0,02,28,20
            Q @ Month,Year,Q\\January,2023,1.5\\February,2023,20
            Q @ YEAR,DOY,Q\\2023,1,1.5\\2023,32,20
            3 @ 2023 1 1.5\\2023 2 20
            Q @ date Q\\Jan 2023 1.5\\Feb 2023 20
            Q @ ID;MESS_DATUM;Q;eor\\ 2020;20230101; 1.5;eor\\ 2020;20230201; 20.0;eor
            2 @ Datum:\\ 01.01.1976 ;1070,00\\Werte:\\31.01.2023 00:00:00; 1,5\\28.02.2023 00:00:00; 20\\31.03.2023 00:00:00; Lücke
            2 @ file,stamp,2024-05-05\\data,first,2023-01-01\\2023-01-01,1.5\\2023-02-01,20,E
            Q @ Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Total\\2023,1.5,20,,,,,,,,,,,21.5\\Mean,1,2
            2 @ Flows\\Year 1 2 3 4 5 6 7 8 9 10 11 12\\2022 1 2 3 4 5 6 7 8 9 10 11 12\\2023 1.5 20 0 0 0 0 0 0 0 0 0 0
            2 @ ;Okt;Nov;Dez;Jän;Feb;Mär;Apr;Mai;Jun;Jul;Aug;Sep\\2022/23;7;8;9;1,5;20;0;0;0;0;0;0;0
            2 @ mes,2022,2023\\ene,9,1.5\\feb,9,20\\mar,9\\abr,9\\may,9\\jun,9\\jul,9\\ago,9\\sep,9\\oct,9\\nov,9\\dic,9
            """)
    void readsEachLayout(String column, String rows) {
        assertNear(months(rows).column(column), "m3/s", 1.5, 20);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2023/01/31            | 2023/2/28
            13/01/2023            | 12/02/2023
            1/13/2023             | 2/12/2023
            31.01.2023            | 28.02.2023
            31. 1. 2023           | 28. 2. 2023
            01/2023               | 02/2023
            202301                | 202302
            2023M01               | 2023M02
            20230115              | 20230215
            202301151200          | 202302151200
            20230101 0000         | 20230201 0000
            Jan 2023              | FEBRUARY 2023
            01-Jan-2023           | 01-Feb-2023
            2023-Jan-01           | 2023-Feb-01
            January 1st, 2023     | Wednesday, February 1, 2023
            1 janv. 2023          | 1 févr. 2023
            1 de enero de 2023    | 1 de febrero de 2023
            2023年1月1日          | 2023年2月1日
            2023-01-01T00:00:00Z  | 2023-02-01T00:00:00.000+02:00
            1/31/2023 11:59:59 PM | 2/28/2023 11:59:59 PM
            2023-01-31 24:00      | 2023-02-28 24:00
            20230101/1200         | 20230201/1200
            09:00:00 15/01/2023   | 09:00:00 15/02/2023
            44927                 | 44958
            44957,5               | 44985,5
            """)
    void readsEachWayToWriteADate(String january, String february) {
        assertNear(months("date;Q\\" + february + ";20\\" + january + ";1.5").column("Q"), "m3/s", 1.5, 20);
    }

    @Test
    void theModelOrAHeadingSettlesDayAndMonth() {
        String rows = "\\01/01/2023,1.5\\01/02/2023,20";
        months("date,Q" + rows).refuses(csv("Q"), "flow.csv:3:1", "2023-02-01 or 2023-01-02", "dates: dayFirst");
        assertNear(months("date,Q" + rows).column("Q, dates: dayFirst"), "m3/s", 1.5, 20);
        assertNear(months("Date (dd/mm/yyyy),Q" + rows).column("Q"), "m3/s", 1.5, 20);
        Inflow days = new Inflow(folder, "start: 2023-01-01  end: 2023-01-02  step: day").withRows("date,Q" + rows);
        assertNear(days.column("Q, dates: monthFirst"), "m3/s", 1.5, 20);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,Q\\2023-10-29 23:00,9\\2023-10-29 01:00,1\\2023-10-29 02:00,2\\2023-10-29 00:00,9
            date,time,Q\\10/29/2023,12:00 AM,9\\10/29/2023,1:00 AM,1\\10/29/2023,2:00 AM,2\\10/29/2023,1:00 PM,9
            year,month,day,hour,Q\\2023,10,29,0,9\\2023,10,29,1,1\\2023,10,29,2,2
            date,hour,Q\\2023-10-29,1,9\\2023-10-29,2,1\\2023-10-29,3,2\\2023-10-29,24,9
            date,Q\\2023-10-29T02:00+02:00,1\\2023-10-29T02:00+01:00,2\\2023-10-29T03:00+01:00,9
            date,Q\\2023-10-29 01:00,0\\2023-10-29 01:30,2\\2023-10-29 02:00,1\\2023-10-29 02:30,3
            date,Q\\45228.041667,1\\45228.083333,2
            """)
    void readsHours(String rows) {
        Inflow hours = new Inflow(folder, "start: 2023-10-29T01:00  end: 2023-10-29T02:00  step: hour");
        assertNear(hours.withRows(rows).column("Q"), "m3/s", 1, 2);
    }

    @Test
    void aGaugeReadOnceADayGivesDays() {
        Inflow days = new Inflow(folder, "start: 2023-01-01  end: 2023-01-03  step: day")
                .withRows("2023-01-01 07:30,1\\2023-01-02 07:05,2\\2023-01-03 09:00,3");
        assertNear(days.column("2"), "m3/s", 1, 2, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Q                 | date,Q\\2023-01,"1,234.5"\\2023-02,"2,000"     | 1234.5  | 2000
            Q                 | date;Q\\2023-01;1.234,5\\2023-02;2.000         | 1234.5  | 2000
            Q                 | date;Q\\2023-01;1 234,5\\2023-02;2'000         | 1234.5  | 2000
            Q                 | date;Q\\2023-01;1.234.567\\2023-02;2.000       | 1234567 | 2000
            Q                 | date;Q\\2023-01;12,34,567\\2023-02;2,000       | 1234567 | 2000
            Q                 | date;Q\\2023-01;1,234\\2023-02;0,500           | 1.234   | 0.5
            Q                 | date;Q;H\\2023-01;1,234;0,5\\2023-02;2;1       | 1.234   | 2
            Q                 | date,Q\\2023-01,1.234\\2023-02,2               | 1.234   | 2
            Q                 | Area: 12.5\\date;Q\\2023-01;1.234\\2023-02;2.000 | 1.234 | 2
            Q                 | Area: 12,5\\date;Q\\2023-01;1,234\\2023-02;2,000 | 1.234 | 2
            Q                 | date;Q\\2023-01;1.234\\2023-02;2.000\\2023-03;-999.000 | 1.234 | 2
            Q, decimal: comma | date;Q\\2023-01;1.234\\2023-02;2               | 1234    | 2
            Q, decimal: point | date;Q\\2023-01;1.234\\2023-02;2               | 1.234   | 2
            """)
    void tellsDecimalsFromThousands(String column, String rows, double january, double february) {
        assertNear(months(rows).column(column), "m3/s", january, february);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Q | date,Q\\2023-01,"1,234"\\2023-02,2            | flow.csv:2:2 | decimal: comma
            Q | date;Q\\2023-01;1,234\\2023-02;2345.5         | flow.csv:2:2 | thousands mark
            Q | v 1.5\\date;Q\\2023-01;1.234\\2023-02;987     | flow.csv:3:2 | thousands mark
            2 | 2023-01,1,5\\2023-02,20                       | flow.csv:1:3 | more cells
            Q | date,Q\\31/01/2023,1\\02/28/2023,2            | flow.csv:3:1 | '31/01/2023' on line 2
            Q | date,Q\\31/01/23,1\\28/02/23,2                | flow.csv:2:1 | four digits
            Q | date,Q\\Jan-23,1\\Feb-23,2                    | flow.csv:2:1 | four digits
            Q | date,Q\\2023-13,1\\2023-01,1\\2023-02,2       | flow.csv:2:1 | '2023-13' is no date
            Q | date,Q\\2023-01,1\\,5\\2023-02,2              | flow.csv:3:1 | has no date
            Q | date,Q,H\\2023-01,1,7\\date,H,Q\\2023-02,7,2  | flow.csv:3:1 | is no date
            Q | date H Q\\2023-01 7 1\\2023-02 2              | flow.csv:3:3 | fewer values
            Q | year,quarter,Q\\2023,1,1\\2023,2,2            | flow.csv:3:1 | 2023 is also on line 2
            Q | water year,month,Q\\2023,Jan,1\\2023,Feb,2    | flow.csv:3:1 | 2023 is also on line 2
            Q | step,Q\\1,2023\\2,2024                        | flow.csv:1:1 | no row with a date
            Q | date,Q,q\\2023-01,1,1\\2023-03,2,2            | model.basin:3 | no row for 2023-02
            Q | date,Q (a),Q (b)\\2023-01,1,1\\2023-02,2,2    | model.basin:3 | 2 columns headed Q
            2 | 2023 1 2 3 4 5 6 7 8 9 10 11 12               | flow.csv:1:2 | twelve months
            2 | y,10,11,12,1,2,3,4,5,6,7,8,9\\2023,1,1,1,1,1  | flow.csv:2:1 | 1990/91
            3 | y,1,2,3,4,5,6,7,8,9,10,11,12\\2023,1,1,1,1,1  | model.basin:3 | give 2 as the column
            2 | ``                                            | flow.csv:1:1 | is empty
            """)
    void refusesWhatHasTwoReadingsOrNone(String column, String rows, String place, String words) {
        months(rows).refuses(csv(column), place, words);
    }
}
