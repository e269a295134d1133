package org.thalweg.tests.files;

import static org.thalweg.tests.Near.assertNear;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.dsl.Names;
import org.thalweg.tests.Checkout;

/** Four agencies' exports, unedited, against the totals that their folder's SOURCE.md states. */
class GaugeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9104020.day      | Original         | m3/s | 1888-01 | 1888-12 | 12399955200
            9104020.day      | 3                | m3/s | 1889-01 | 1889-12 | 9536832000
            kloesterle.dat   | 2                | m3/s | 1961-01 | 1961-12 | 92303712
            kloesterle.dat   | 3                | m3/s | 1964-01 | 1964-12 | 76107168
            kloesterle.dat   | Werte            | m3/s | 1964-01 | 1964-12 | 76107168
            oberammergau.dat | 2                | m3/s | 1921-01 | 1921-12 | 85859804.9
            oberammergau.dat | 2                | m3/s | 1924-01 | 1924-12 | 122833997.2
            RDB1Example.txt  | "01_00060_00003" | cfs  | 2012-09 | 2012-09 | 28213909.2
            RDB1Example.txt  | 4                | cfs  | 2012-09 | 2012-09 | 28213909.2
            """)
    void givesTheStatedTotal(
            String name,
            String column,
            String unit,
            YearMonth start,
            YearMonth end,
            double total,
            @TempDir Path folder) {
        String file = Names.quote(Checkout.shared("data/gauges/" + name).toString());
        double[] flows = new Inflow(folder, "start: " + start + "  end: " + end)
                .read("csv(" + file + ", " + column + ") " + unit);
        double volume = IntStream.range(0, flows.length)
                .mapToDouble(t -> flows[t] * start.plusMonths(t).lengthOfMonth() * 86_400)
                .sum();
        assertNear(total, volume, "m3");
    }
}
