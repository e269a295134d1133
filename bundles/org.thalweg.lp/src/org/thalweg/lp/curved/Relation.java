package org.thalweg.lp.curved;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.lp.Rescaled;

/**
 * A column that is a function of others. Its row reads {@code result − a linear stand-in = a constant}, and is written
 * anew as the search moves on. It may depend only on the results of relations before it.
 */
public sealed interface Relation {
    int row();

    int result();

    /** What the result should be. */
    double truth(double[] values);

    /** The same among the rescaled columns; empty if its first stand-in is then exact. */
    Optional<Relation> in(Rescaled rescaled);

    /** A product, in which the columns of {@code slow} move within a trust region. */
    record Product(int row, int result, Linear quick, Linear slow) implements Relation {
        @Override
        public double truth(double[] values) {
            return quick.at(values) * slow.at(values);
        }

        @Override
        public Optional<Relation> in(Rescaled rescaled) {
            int y = rescaled.column(result);
            return y < 0
                    ? Optional.empty()
                    : Optional.of(
                            new Product(row, y, quick.in(rescaled, rescaled.columnUnit(y)), slow.in(rescaled, 1)));
        }
    }

    /** A function of one column, which its tangent stands in for. */
    record Tangent(int row, int result, int argument, Shape shape) implements Relation {
        @Override
        public double truth(double[] values) {
            return shape.at(values[argument]);
        }

        @Override
        public Optional<Relation> in(Rescaled rescaled) {
            int x = rescaled.column(argument);
            int y = rescaled.column(result);
            double unit = rescaled.columnUnit(y);
            return Optional.of(
                    x < 0
                            ? new Product(row, y, Linear.of(shape.at(0) / unit), Linear.of(1))
                            : new Tangent(row, y, x, shape.of(rescaled.columnUnit(x), 0, 1 / unit)));
        }
    }

    /**
     * A function that an optimum follows of itself. Its argument is the first knot plus the columns from {@code first}
     * on, one for each segment and as wide as it.
     */
    record Chords(int row, int result, int first, double[] knots, Shape shape) implements Relation {
        double argument(double[] values) {
            return Math.min(
                    knots[knots.length - 1],
                    knots[0]
                            + Math.max(
                                    0,
                                    Arrays.stream(values, first, first + knots.length - 1)
                                            .sum()));
        }

        @Override
        public double truth(double[] values) {
            return shape.at(argument(values));
        }

        @Override
        public Optional<Relation> in(Rescaled rescaled) {
            int y = rescaled.column(result);
            double unit = rescaled.columnUnit(y);
            return Optional.of(new Chords(
                    row,
                    y,
                    rescaled.column(first),
                    Arrays.stream(knots).map(knot -> knot / unit).toArray(),
                    shape.of(unit, 0, 1 / unit)));
        }
    }

    /**
     * A function whose segments are kept in order by whole numbers. The columns from {@code first} on say what share of
     * each segment is filled, and the row {@code argumentRow} adds them up to the column {@code argument}.
     */
    record Steps(int row, int result, int argumentRow, int argument, int first, double[] knots, Shape shape)
            implements Relation {
        double argument(double[] values) {
            return Math.max(knots[0], Math.min(knots[knots.length - 1], values[argument]));
        }

        @Override
        public double truth(double[] values) {
            return shape.at(argument(values));
        }

        @Override
        public Optional<Relation> in(Rescaled rescaled) {
            int y = rescaled.column(result);
            double unit = rescaled.columnUnit(y);
            return Optional.of(new Steps(
                    row,
                    y,
                    argumentRow,
                    rescaled.column(argument),
                    rescaled.column(first),
                    Arrays.stream(knots).map(knot -> knot / unit).toArray(),
                    shape.of(unit, 0, 1 / unit)));
        }

        Steps withKnots(double[] others) {
            return new Steps(row, result, argumentRow, argument, first, others, shape);
        }
    }

    /** The columns at whose values its tangent is drawn; none if it has no tangent. */
    default IntStream tangentColumns() {
        if (this instanceof Product product) {
            return IntStream.concat(Arrays.stream(product.quick.columns()), Arrays.stream(product.slow.columns()));
        }
        return this instanceof Tangent curve ? IntStream.of(curve.argument) : IntStream.empty();
    }

    /** Whether the search can end at a point that only its neighbours do not beat. */
    default boolean isLocal() {
        return this instanceof Product || this instanceof Tangent;
    }
}
