package org.thalweg.validation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Curve;
import org.thalweg.data.units.Measure;
import org.thalweg.data.units.Quantity;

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
}
