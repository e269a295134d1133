package org.thalweg.report.run;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The stretch of time that a diagram shows at once. */
public enum Grain {
    STEP,
    YEAR,
    MEAN;

    /** The names of the stretches. */
    public List<String> periods(Timeline time) {
        return switch (this) {
            case STEP -> time.dates();
            case YEAR -> time.years();
            case MEAN ->
                List.of("mean of " + time.dates().get(0) + " to " + time.dates().get(time.steps() - 1));
        };
    }

    /** The index of the stretch that holds the step. */
    public int periodOf(int step, Timeline time) {
        return switch (this) {
            case STEP -> step;
            case YEAR -> time.yearOfStep()[step];
            case MEAN -> 0;
        };
    }

    public double[] means(IntToDoubleFunction byStep, Timeline time) {
        return time.means(byStep, step -> periodOf(step, time), periods(time).size());
    }

    public int firstStep(int period, Timeline time) {
        return IntStream.range(0, time.steps())
                .filter(step -> periodOf(step, time) == period)
                .findFirst()
                .orElse(0);
    }
}
