package org.thalweg.report.show;

import java.util.Arrays;
import java.util.List;
import org.thalweg.data.time.Period;

/** One entry of a table. */
public sealed interface Cell {
    Cell EMPTY = new Text("");

    record Text(String text) implements Cell {}

    /** A finite number in its column's unit. */
    record Amount(double value) implements Cell {}

    record Date(Period period) implements Cell {}

    /** A number or a period as such, and anything else as its text. A number that is not finite leaves a gap. */
    static Cell of(Object value) {
        if (value instanceof Cell cell) {
            return cell;
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? new Amount(number.doubleValue() + 0.0) : EMPTY;
        }
        return value instanceof Period period ? new Date(period) : new Text(value.toString());
    }

    static List<Cell> row(Object... values) {
        return Arrays.stream(values).map(Cell::of).toList();
    }
}
