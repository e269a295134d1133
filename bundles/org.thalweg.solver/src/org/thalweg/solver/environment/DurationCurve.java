package org.thalweg.solver.environment;

import java.util.Arrays;
import org.thalweg.data.Numbers;

/**
 * A flow-duration curve, and its shift after Smakhtin and Anputhas (2006). The {@code m}th highest of {@code n} flows is
 * exceeded with the probability {@code m / (n + 1)}.
 */
final class DurationCurve {
    /** The probabilities of exceedance, in per cent, along which the curve moves. */
    private static final double[] PLACES = {0.01, 0.1, 1, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 95, 99, 99.9, 99.99};

    /** The flows with their signs turned, so that the highest comes first and the array still rises. */
    private final double[] negated;

    DurationCurve(double[] flows) {
        // Flows that differ only by a change of unit must tie.
        negated =
                Arrays.stream(flows).map(flow -> -Numbers.clean(flow)).sorted().toArray();
    }

    /** The flow that is exceeded as much more often than this one as lies so many places further on. */
    double shifted(double flow, int places) {
        double percent = 100 * (position(negated, -Numbers.clean(flow)) + 1) / (negated.length + 1);
        double moved = at(PLACES, position(PLACES, percent) + places);
        return 0 - at(negated, moved / 100 * (negated.length + 1) - 1);
    }

    /** The value at an index that need not be whole; beyond the ends, theirs. */
    static double at(double[] values, double index) {
        double within = Math.max(0, Math.min(values.length - 1, index));
        int below = (int) within;
        return within == below ? values[below] : values[below] + (within - below) * (values[below + 1] - values[below]);
    }

    /** The reverse of {@link #at}, for rising values. Equal ones share their mean index. */
    private static double position(double[] rising, double value) {
        int below = count(rising, value);
        int upTo = count(rising, Math.nextUp(value));
        if (upTo > below) {
            return (below + upTo - 1) / 2.0;
        }
        if (below == 0 || below == rising.length) {
            return Math.max(0, below - 1);
        }
        return below - 1 + (value - rising[below - 1]) / (rising[below] - rising[below - 1]);
    }

    /** How many lie below the value. */
    private static int count(double[] rising, double value) {
        int low = 0;
        int high = rising.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rising[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
