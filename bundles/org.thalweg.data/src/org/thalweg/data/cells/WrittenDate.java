package org.thalweg.data.cells;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/**
 * A date as one cell gives it.
 *
 * @param precision years, months or days
 * @param demands the order of day and month that the cell proves, such as day first for 31/01/2023
 * @param swapped the month-first reading, where the cell allows both and they differ; {@code day} is the other one
 */
public record WrittenDate(
        LocalDate day,
        ChronoUnit precision,
        Optional<Clock> clock,
        Optional<Order> demands,
        Optional<LocalDate> swapped) {
    /** Which comes first in 01/02/2023. */
    public enum Order {
        DAY_FIRST,
        MONTH_FIRST
    }

    /**
     * A time of day.
     *
     * @param minute from midnight; 1440 is 24:00
     * @param offset the minutes ahead of UTC, or 0 if the cell does not say
     */
    public record Clock(int minute, int offset) {}

    static WrittenDate of(LocalDate day, ChronoUnit precision) {
        return new WrittenDate(day, precision, Optional.empty(), Optional.empty(), Optional.empty());
    }

    WrittenDate at(Clock time) {
        return new WrittenDate(day, precision, Optional.of(time), demands, swapped);
    }

    public LocalDate day(Order order) {
        return order == Order.MONTH_FIRST ? swapped.orElse(day) : day;
    }
}
