package org.thalweg.data.time;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;

/** What a scenario can do to a series besides scaling it. */
public sealed interface Transform {
    Series apply(Series series);

    /** Adds an amount in every step. */
    record Offset(Quantity amount) implements Transform {
        @Override
        public Series apply(Series series) {
            return series.varied((means, sampler) -> {
                double[] added = sampler.means(Series.of(amount));
                Arrays.setAll(means, t -> means[t] + added[t]);
            });
        }

        @Override
        public String toString() {
            return "shifted by " + amount;
        }
    }

    /** Lets everything come later, or earlier if the duration is negative. */
    record Delay(Quantity duration) implements Transform {
        @Override
        public Series apply(Series series) {
            return series.varied((means, sampler) -> blend(series, means, sampler, -steps(duration, sampler), 1));
        }

        @Override
        public String toString() {
            return "shifted by " + duration;
        }
    }

    /** The mean over a window that is centred on each step. */
    record MovingMean(Quantity window) implements Transform {
        @Override
        public Series apply(Series series) {
            return series.varied(
                    (means, sampler) -> blend(series, means, sampler, 0, Math.max(1, steps(window, sampler))));
        }

        @Override
        public String toString() {
            return "smoothed over " + window;
        }
    }

    private static double steps(Quantity duration, Sampler sampler) {
        Horizon.Rules rules = sampler.horizon().rules();
        double month = rules.monthSeconds() > 0 ? rules.monthSeconds() : Unit.MEAN_YEAR_SECONDS / 12;
        double step = rules.step() == ChronoUnit.MONTHS
                ? month
                : rules.step().getDuration().toSeconds();
        return duration.value() * duration.unit().inSi(month, 12 * month) / step;
    }

    /**
     * Gives each step the mean of a window whose centre lies {@code ahead} of it, both in steps. It averages the numbers
     * as they are written, so that Mm3/month keeps its total and a constant m3/s stays constant.
     */
    private static void blend(Series series, double[] means, Sampler sampler, double ahead, double width) {
        Sampler ring = sampler.ring(series);
        Series one = Series.of(new Quantity(1, series.unit()));
        double[] values = ring.means(series);
        double[] sizes = ring.means(one);
        double[] sums = new double[values.length + 1];
        for (int t = 0; t < values.length; t++) {
            sums[t + 1] = sums[t] + values[t] / sizes[t];
        }
        DoubleUnaryOperator upTo = position -> {
            long whole = (long) Math.floor(position);
            int t = Math.floorMod(whole, values.length);
            return Math.floorDiv(whole, values.length) * sums[values.length]
                    + sums[t]
                    + (position - whole) * (sums[t + 1] - sums[t]);
        };
        double least = IntStream.range(0, values.length)
                .mapToDouble(t -> values[t] / sizes[t])
                .min()
                .orElseThrow();
        double most = IntStream.range(0, values.length)
                .mapToDouble(t -> values[t] / sizes[t])
                .max()
                .orElseThrow();
        double[] shown = sampler.means(one);
        double first = ring.horizon().stepsTo(sampler.horizon().startOf(0)) + ahead + 0.5;
        for (int t = 0; t < means.length; t++) {
            double mean =
                    (upTo.applyAsDouble(first + t + width / 2) - upTo.applyAsDouble(first + t - width / 2)) / width;
            // Rounding must not take a mean out of its property's range.
            means[t] = Math.max(least, Math.min(most, mean)) * shown[t];
        }
    }
}
