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

    /** This series as the trend changes it. */
    default Series varied(Trend trend) {
        return new Varied(this, trend, 1);
    }

    /** A change over time. */
    @FunctionalInterface
    interface Trend {
        /** Changes the means of the sampler's steps, which are in SI units, in place. */
        void apply(double[] means, Sampler sampler);
    }

    /** A series that growth or a project has changed. It occurs only in a case, never in a model as it is written. */
    record Varied(Series base, Trend trend, double factor) implements Series {
        @Override
        public Unit unit() {
            return base.unit();
        }

        @Override
        public Varied times(double more) {
            return new Varied(base, trend, factor * more);
        }
    }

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
