package org.thalweg.analysis.sensitivity;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds where a project stops paying, between a level at which it pays and one at which it does not. Its value is close
 * to piecewise linear, so secants find the place in a few solves. Beyond the place the value may stay at zero, as when a
 * plant is no longer used; the secant then runs through two levels that pay.
 */
final class Crossing {
    /** As a share of the first bracket. */
    private static final double PRECISION = 1e-4;

    private Crossing() {}

    /** A level and the project's value there, in which rounding has become zero. */
    record Sample(double level, double value) {
        boolean pays() {
            return value > 0;
        }
    }

    /** Empty if a level on the way has no optimum. */
    static OptionalDouble between(Sample paying, Sample losing, DoubleUnaryOperator value) {
        double margin = PRECISION * Math.abs(paying.level - losing.level) / 2;
        Sample good = paying;
        Sample bad = losing;
        Sample earlier = paying;
        double checkpoint = Math.abs(good.level - bad.level);
        for (int round = 1; ; round++) {
            double low = Math.min(good.level, bad.level);
            double high = Math.max(good.level, bad.level);
            double guess = root(good, bad.value < 0 ? bad : earlier);
            boolean inside = guess >= low - margin && guess <= high + margin;
            if (high - low <= 2 * margin) {
                return OptionalDouble.of(inside ? Math.max(low, Math.min(high, guess)) : bad.level);
            }
            // Secants can creep along one side, so every third round must have halved the bracket.
            boolean slow = round % 3 == 0 && high - low > checkpoint / 2;
            checkpoint = round % 3 == 0 ? high - low : checkpoint;
            double level = inside && !slow ? Math.max(low + margin, Math.min(high - margin, guess)) : (low + high) / 2;
            Sample next = new Sample(level, value.applyAsDouble(level));
            if (Double.isNaN(next.value)) {
                return OptionalDouble.empty();
            }
            if (next.pays()) {
                earlier = good;
                good = next;
            } else {
                bad = next;
            }
        }
    }

    private static double root(Sample one, Sample other) {
        return one.level - one.value * (other.level - one.level) / (other.value - one.value);
    }
}
