package org.thalweg.analysis.sddp;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * How each step weighs its outcomes: {@code (1 − weight) · mean + weight · CVaR}, where CVaR is the mean of the worst
 * share {@code tail} of them.
 */
public record Aversion(double tail, double weight) {
    public static final Aversion NONE = new Aversion(1, 0);

    public Aversion {
        if (!(tail > 0 && tail <= 1 && weight >= 0 && weight <= 1)) {
            throw new IllegalArgumentException("No shares: " + tail + ", " + weight);
        }
    }

    public boolean isNeutral() {
        return weight == 0 || tail == 1;
    }

    /** The chances under which the mean of these values is the measure. */
    double[] weights(double[] chances, double[] values) {
        if (isNeutral()) {
            return chances;
        }
        double[] weights = new double[chances.length];
        double left = tail;
        for (int k : IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> values[k]))
                .toList()) {
            double inTail = Math.min(left, chances[k]);
            left -= inTail;
            weights[k] = (1 - weight) * chances[k] + weight * inTail / tail;
        }
        return weights;
    }

    double measure(double[] chances, double[] values) {
        double[] weights = weights(chances, values);
        return IntStream.range(0, values.length)
                .mapToDouble(k -> weights[k] * values[k])
                .sum();
    }
}
