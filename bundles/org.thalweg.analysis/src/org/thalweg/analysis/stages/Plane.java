package org.thalweg.analysis.stages;

import java.util.Arrays;

/** A linear function of states in SI units. */
public record Plane(double intercept, double[] slopes) {
    /** The one that has this value at that point. */
    public static Plane through(double[] point, double value, double[] slopes) {
        return new Plane(value - new Plane(0, slopes).at(point), slopes);
    }

    public double at(double[] states) {
        double value = intercept;
        for (int i = 0; i < slopes.length; i++) {
            value += slopes[i] * states[i];
        }
        return value;
    }

    public Plane times(double factor) {
        return new Plane(
                intercept * factor,
                Arrays.stream(slopes).map(slope -> slope * factor).toArray());
    }
}
