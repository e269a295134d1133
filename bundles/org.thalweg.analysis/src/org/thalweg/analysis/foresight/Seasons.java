package org.thalweg.analysis.foresight;

import java.time.LocalDateTime;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.data.time.Horizon;

/** Climatology: the mean over the steps that fall at the same time of year. */
final class Seasons {
    private static final int LAST_WEEK = 51;

    private Seasons() {}

    static double[] means(double[] values, Horizon horizon) {
        Map<Integer, Double> means = IntStream.range(0, values.length)
                .boxed()
                .collect(Collectors.groupingBy(t -> season(horizon, t), Collectors.averagingDouble(t -> values[t])));
        return IntStream.range(0, values.length)
                .mapToDouble(t -> Objects.requireNonNull(means.get(season(horizon, t))))
                .toArray();
    }

    /** A leap day goes with the day before, and the odd days at a year's end with its last week. */
    private static int season(Horizon horizon, int step) {
        LocalDateTime start = horizon.startOf(step);
        int day = start.withYear(2001).getDayOfYear() - 1;
        return switch (horizon.rules().step()) {
            case MONTHS -> start.getMonthValue();
            case WEEKS -> Math.min(day / 7, LAST_WEEK);
            default -> 24 * day + start.getHour();
        };
    }
}
