package org.thalweg.data.time;

import java.nio.file.Path;
import java.util.List;
import org.thalweg.data.units.Measure;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;

/** A value that may vary in time, as the user gave it. Each number holds for its whole period. */
public sealed interface Series extends Measure {
    static Series parse(String constant) {
        return of(Quantity.parse(constant));
    }

    static Series of(Quantity quantity) {
        return new Listed(Form.CONSTANT, List.of(quantity.value()), quantity.unit());
    }

    @Override
    Series times(double factor);

    /** What the numbers of a list stand for. */
    enum Form {
        CONSTANT,
        BY_STEP,
        /** January to December. */
        MONTHLY,
        /** One for each planning year of the model's horizon. */
        YEARLY,
        /** Equally likely outcomes. */
        ONE_OF
    }

    /** Numbers written in the model. */
    record Listed(Form form, List<Double> values, Unit unit) implements Series {
        public Listed {
            values = List.copyOf(values);
        }

        @Override
        public Listed times(double factor) {
            return new Listed(form, values.stream().map(v -> v * factor).toList(), unit);
        }
    }

    /**
     * A column of a file with a date on each row.
     *
     * @param amounts whether a row holds the total of its period, such as a day's rain, and not a rate
     */
    record Filed(Path file, ColumnName column, Unit unit, boolean amounts, double factor, FileOptions options)
            implements Series {
        public Filed(Path file, ColumnName column, Unit unit, boolean amounts, double factor) {
            this(file, column, unit, amounts, factor, FileOptions.NONE);
        }

        @Override
        public Filed times(double more) {
            return new Filed(file, column, unit, amounts, factor * more, options);
        }
    }

    /** How a column is picked. */
    sealed interface ColumnName {}

    /** By its heading. */
    record Heading(String text) implements ColumnName {}

    /** By its number from 1, the dates included. */
    record Position(int number) implements ColumnName {}
}
