package org.thalweg.tests.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.data.BadInput;
import org.thalweg.data.paste.PastedNumbers;

/** Cells from a spreadsheet's clipboard. Here a backslash ends a row, and a slash between spaces a cell. */
class PasteTest {
    private static double[] paste(String cells) {
        return PastedNumbers.read(cells.replace("\\", "\r\n").replace(" / ", "\t"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5 / 2000 / 3 / 4\\",
                "1.5\\2000\\3\\4\\\\",
                "1.5 / 2000\\3 / 4",
                "1.5, 2000, 3, 4",
                "Flow\\m3/s\\1,5\\2.000\\3\\4",
                "Month / Q\\Jan / 1.5\\Feb / 2,000\\Mär / 3\\Apr / 4",
                "2023-01 / 1.5\\2023-02 / 2 000\\2023-03 / 3\\2023-04 / 4",
                "1/31/2023 / 1.5\\2/28/2023 / 2000\\3/31/2023 / 3\\4/30/2023 / 4",
                "01-Jan-23 / 1.5\\01-Feb-23 / 2000\\01-Mar-23 / 3\\01-Apr-23 / 4",
                "month / Q\\1 / 1.5\\2 / 2000\\3 / 3\\4 / 4",
                " / Jan / Feb\\2022 / 1.5 / 2000\\2023 / 3 / 4",
                " / 2020 / 2021 / 2022 / 2023\\Flow / 1.5 / 2000 / 3 / 4"
            })
    void takesTheNumbersAlone(String cells) {
        assertArrayEquals(new double[] {1.5, 2000, 3, 4}, paste(cells));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1\\\\3               | row 2, cell 1 has no value
            NA\\2\\3             | row 1, cell 1 has no value (NA)
            Jan / 1\\Feb / -999  | row 2, cell 2 has no value (-999)
            Jan\\Feb / 2         | row 1, cell 2 has no value
            1 / 2\\3             | row 2, cell 2 has no value
            1O / 2 / 3           | row 1, cell 1: '1O' is no number
            1 / 2 MW             | row 1, cell 2: '2 MW' is no number
            7\\1,234             | row 2, cell 1: '1,234' may hold a decimal mark
            \\                   | no cells
            """)
    void namesRowAndCell(String cells, String words) {
        Inflow.assertSays(assertThrows(BadInput.class, () -> paste(cells)).toString(), words);
    }
}
