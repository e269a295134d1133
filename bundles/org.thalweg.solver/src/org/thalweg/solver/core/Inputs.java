package org.thalweg.solver.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Sampler;
import org.thalweg.data.time.Series;
import org.thalweg.validation.Case;

/** Properties by step or year, in SI units. Where a property is not given, {@code absent} stands in every period. */
public final class Inputs {
    public static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final Sampler sampler;
    private final Horizon horizon;

    Inputs(Case study) {
        sampler = study.sampler();
        horizon = study.horizon();
    }

    public double[] means(Series series) {
        return sampler.means(series);
    }

    public double[] means(@Nullable Series series, double absent) {
        return series == null ? filled(horizon.steps(), absent) : sampler.means(series);
    }

    public double[] totals(@Nullable Series rate, double absent) {
        return rate == null ? filled(horizon.steps(), absent) : sampler.totals(rate);
    }

    public double[] yearlyMeans(@Nullable Series series, double absent) {
        return series == null ? filled(horizon.years(), absent) : sampler.yearlyMeans(series);
    }

    public double[] yearlyTotals(@Nullable Series rate, double absent) {
        return rate == null ? filled(horizon.years(), absent) : sampler.yearlyTotals(rate);
    }

    private static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }
}
