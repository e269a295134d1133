package org.thalweg.solver.core;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.units.Unit;
import org.thalweg.model.ResultInfo.Resolution;
import org.thalweg.solver.results.Segments;
import org.thalweg.validation.Case;

/** The periods of one resolution: steps, slots or years. Each is known by its index. */
public final class Clock {
    private final Resolution resolution;
    private final Horizon horizon;
    private final Segments segments;
    private final Discount discount;

    private final boolean whole;

    private Clock(Resolution resolution, Case study, boolean whole) {
        this.whole = whole;
        this.resolution = resolution;
        horizon = study.horizon();
        segments = new Segments(study);
        discount = new Discount(study);
    }

    public static Clock of(Resolution resolution, Case study) {
        return new Clock(resolution, study, false);
    }

    /** The horizon as one long year, whose money is that of its start. */
    static Clock whole(Case study) {
        return new Clock(Resolution.YEAR, study, true);
    }

    public int periods() {
        return switch (resolution) {
            case STEP -> horizon.steps();
            case SEGMENT -> segments.slots();
            case YEAR -> whole ? 1 : horizon.years();
        };
    }

    public int firstStep(int index) {
        return switch (resolution) {
            case STEP -> index;
            case SEGMENT -> segments.stepOf(index);
            case YEAR -> whole ? index * horizon.steps() : horizon.firstStepOf(index);
        };
    }

    public int lastStep(int index) {
        return resolution == Resolution.YEAR ? firstStep(index + 1) - 1 : firstStep(index);
    }

    /** The periods that lie in a step, or that it lies in. */
    public IntStream at(int step) {
        return switch (resolution) {
            case STEP -> IntStream.of(step);
            case SEGMENT -> IntStream.range(segments.slot(step, 0), segments.slot(step + 1, 0));
            case YEAR -> IntStream.of(whole ? 0 : horizon.yearOf(step));
        };
    }

    public List<Integer> steps(int... indices) {
        return Arrays.stream(indices)
                .flatMap(index -> IntStream.rangeClosed(firstStep(index), lastStep(index)))
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    double seconds(int index) {
        return switch (resolution) {
            case STEP -> horizon.seconds(index);
            case SEGMENT -> segments.seconds(index);
            case YEAR ->
                IntStream.rangeClosed(firstStep(index), lastStep(index))
                        .mapToDouble(horizon::seconds)
                        .sum();
        };
    }

    /** The size of a unit in SI units, with the month and the year as long as they are in that period. */
    double size(Unit unit, int index) {
        if (whole) {
            double year = seconds(0) / horizon.span();
            return unit.inSi(year / 12, year);
        }
        LocalDateTime when = horizon.startOf(firstStep(index));
        return unit.inSi(horizon.rules().secondsInMonthOf(when), horizon.rules().secondsInYearOf(when));
    }

    public double discount(int index) {
        return resolution == Resolution.YEAR ? discount.ofYear(index) : discount.ofStep(firstStep(index));
    }

    /** That of its step or year. */
    public String date(int index) {
        return resolution == Resolution.YEAR
                ? Integer.toString(horizon.yearLabel(index))
                : horizon.period(firstStep(index)).toString();
    }

    /** The name of a slot's load segment, if there are several; else empty. */
    public String segment(int index) {
        return resolution == Resolution.SEGMENT && segments.count() > 1 ? segments.name(index) : "";
    }

    /** Such as {@code in 2023-02}, {@code from 2023-01 to 2023-04} or {@code in 3 steps from 2023-01 to 2023-09}. */
    public String when(int... indices) {
        if (whole) {
            return "from " + horizon;
        }
        int[] sorted = Arrays.stream(indices).distinct().sorted().toArray();
        int first = sorted[0];
        int last = sorted[sorted.length - 1];
        long dates = Arrays.stream(sorted).map(this::firstStep).distinct().count();
        if (dates == 1) {
            return "in " + date(first)
                    + (first == last && !segment(first).isEmpty() ? " (" + segment(first) + ")" : "");
        }
        if (dates == 2) {
            return "in " + date(first) + " and " + date(last);
        }
        boolean unbroken = steps(sorted).size() == lastStep(last) - firstStep(first) + 1;
        return (unbroken ? "" : "in " + Numbers.count(dates, resolution == Resolution.YEAR ? "year" : "step") + " ")
                + "from " + date(first) + " to " + date(last);
    }
}
