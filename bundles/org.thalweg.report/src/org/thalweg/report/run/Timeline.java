package org.thalweg.report.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.thalweg.data.time.Horizon;

/**
 * A run's steps.
 *
 * @param yearOfStep an index into {@code years}
 * @param monthOfStep from 1 for January
 */
public record Timeline(List<String> dates, double[] seconds, List<String> years, int[] yearOfStep, int[] monthOfStep) {
    public static final List<String> MONTHS = List.of("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" "));

    public static Timeline of(Horizon horizon) {
        Supplier<IntStream> steps = () -> IntStream.range(0, horizon.steps());
        return new Timeline(
                steps.get().mapToObj(t -> horizon.period(t).toString()).toList(),
                steps.get().mapToDouble(horizon::seconds).toArray(),
                IntStream.range(0, horizon.years())
                        .mapToObj(y -> Integer.toString(horizon.yearLabel(y)))
                        .toList(),
                steps.get().map(horizon::yearOf).toArray(),
                steps.get().map(t -> horizon.startOf(t).getMonthValue()).toArray());
    }

    public int steps() {
        return dates.size();
    }

    /** The mean by time of each group of steps; NaN for a group with none. */
    public double[] means(IntToDoubleFunction byStep, IntUnaryOperator groupOfStep, int groups) {
        double[] sums = new double[groups];
        double[] lengths = new double[groups];
        for (int t = 0; t < steps(); t++) {
            int group = groupOfStep.applyAsInt(t);
            sums[group] += byStep.applyAsDouble(t) * seconds[t];
            lengths[group] += seconds[t];
        }
        Arrays.setAll(sums, group -> sums[group] / lengths[group]);
        return sums;
    }
}
