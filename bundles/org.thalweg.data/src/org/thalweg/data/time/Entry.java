package org.thalweg.data.time;

import org.thalweg.data.sheet.Row;

/**
 * A date and where its values stand.
 *
 * @param shift 0 where each series has its column; in a matrix, the column of this date's one value
 */
record Entry(Period date, Row row, int shift) {
    String cell(int column) {
        return row.cell(shift + column);
    }

    boolean isStored(int column) {
        return row.storedNumbers().get(shift + column);
    }
}
