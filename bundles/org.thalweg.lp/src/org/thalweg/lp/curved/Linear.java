package org.thalweg.lp.curved;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.lp.Rescaled;

/** A constant and a multiple of each of some columns. */
public record Linear(int[] columns, double[] coefficients, double constant) {
    static Linear of(double constant) {
        return new Linear(new int[0], new double[0], constant);
    }

    double at(double[] values) {
        double sum = constant;
        for (int i = 0; i < columns.length; i++) {
            sum += coefficients[i] * values[columns[i]];
        }
        return sum;
    }

    /** Over the rescaled columns, and divided by {@code unit}. */
    Linear in(Rescaled rescaled, double unit) {
        int[] kept = IntStream.range(0, columns.length)
                .filter(i -> rescaled.column(columns[i]) >= 0)
                .toArray();
        return new Linear(
                Arrays.stream(kept).map(i -> rescaled.column(columns[i])).toArray(),
                Arrays.stream(kept)
                        .mapToDouble(i -> coefficients[i] * rescaled.columnUnit(rescaled.column(columns[i])) / unit)
                        .toArray(),
                constant / unit);
    }
}
