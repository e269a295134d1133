package org.thalweg.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Curve;
import org.thalweg.data.units.Measure;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;

/** Figures that sum up a value, in SI units. Each is NaN for a series that cannot be sampled, and 0 for none. */
final class Values {
    private Values() {}

    /** The numbers that stand in the model's text, in their own unit. */
    static List<Double> written(@Nullable Object value) {
        if (value instanceof Series.Listed list) {
            return list.values();
        }
        if (value instanceof Curve curve) {
            return curve.isPolynomial() ? List.of() : curve.values();
        }
        return value instanceof Quantity quantity ? List.of(quantity.value()) : List.of();
    }

    static boolean isConstant(Series series) {
        return series instanceof Series.Listed list && list.form() == Series.Form.CONSTANT;
    }

    /** Whether it is missing, or written as all zeros. */
    static boolean isNone(@Nullable Series series) {
        return series == null
                || series instanceof Series.Listed list
                        && list.values().stream().allMatch(value -> value == 0);
    }

    /** The greatest size, of either sign. */
    static double peak(Case study, @Nullable Measure measure) {
        double peak = 0;
        for (double value : inSi(study, measure)) {
            peak = Math.max(peak, Math.abs(value));
        }
        return peak;
    }

    static double mean(Case study, @Nullable Measure measure) {
        return Arrays.stream(inSi(study, measure)).average().orElse(0);
    }

    private static double[] inSi(Case study, @Nullable Measure measure) {
        if (measure instanceof Series series && !isConstant(series)) {
            return Findings.sample(study, series).orElse(new double[] {Double.NaN});
        }
        List<Double> numbers = written(measure);
        double size = measure == null ? 0 : measure.unit().inSi();
        double[] values = new double[numbers.size()];
        Arrays.setAll(values, i -> numbers.get(i) * size);
        return values;
    }

    /** Whether it is a share that is written as 100 % throughout. */
    static boolean isWhole(@Nullable Series share) {
        return share instanceof Series.Listed list
                && list.values().stream()
                        .allMatch(value -> isNear(value * list.unit().inSi(), 1));
    }

    static double least(Case study, @Nullable Measure measure) {
        return Arrays.stream(inSi(study, measure)).min().orElse(0);
    }

    /** Whether two values are equal, in whatever units they are written. It tells no more than their text does. */
    static boolean isSame(@Nullable Object one, @Nullable Object other) {
        if (one instanceof Quantity first && other instanceof Quantity second) {
            return first.unit().dimension().equals(second.unit().dimension()) && isNear(first.inSi(), second.inSi());
        }
        if (one instanceof Series first && other instanceof Series second && isConstant(first) && isConstant(second)) {
            // A month is no fixed number of seconds, so only zero is the same in every unit.
            return first.equals(second)
                    || isNone(first) && isNone(second)
                    || isWhole(first)
                            && isWhole(second)
                            && first.unit().dimension().equals(Unit.ONE.dimension());
        }
        return Objects.equals(one, other);
    }

    /** The same, by the series' values in each step. */
    static boolean isSame(Case study, @Nullable Object one, @Nullable Object other) {
        if (!(one instanceof Series first && other instanceof Series second)) {
            return isSame(one, other);
        }
        // Studies draw among outcomes, and read a file beyond the horizon.
        if (!first.unit().dimension().equals(second.unit().dimension()) || !isPlain(first) || !isPlain(second)) {
            return first.equals(second);
        }
        double[] before = Findings.sample(study, first).orElse(null);
        double[] after = Findings.sample(study, second).orElse(null);
        return before != null
                && after != null
                && IntStream.range(0, before.length).allMatch(t -> isNear(before[t], after[t]));
    }

    private static boolean isPlain(Series series) {
        return series instanceof Series.Varied varied
                ? isPlain(varied.base())
                : series instanceof Series.Listed list && list.form() != Series.Form.ONE_OF;
    }

    private static boolean isNear(double one, double other) {
        return Math.abs(one - other) <= 1e-12 * Math.abs(one);
    }
}
