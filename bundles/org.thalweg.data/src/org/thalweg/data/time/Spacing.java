package org.thalweg.data.time;

import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.thalweg.data.Numbers;

/** How often a file has a row. It is the least distance between two rows, so a longer one is a gap. */
record Spacing(long amount, ChronoUnit unit) {
    private static final long DAY_MINUTES = 24 * 60;

    static Spacing of(List<Period> dates, ChronoUnit step) {
        ChronoUnit written = dates.get(0).length();
        if (written == ChronoUnit.YEARS || written == ChronoUnit.MONTHS) {
            return new Spacing(1, written);
        }
        if (dates.size() == 1) {
            return new Spacing(1, step);
        }
        // A gauge that is read once a day is not read at the same minute.
        boolean byDay = dates.size() > 2 && oneToADay(dates);
        long least = Long.MAX_VALUE;
        for (int row = 1; row < dates.size(); row++) {
            LocalDateTime from = dates.get(row - 1).start();
            LocalDateTime to = dates.get(row).start();
            least = Math.min(
                    least,
                    byDay
                            ? DAY_MINUTES * ChronoUnit.DAYS.between(from.toLocalDate(), to.toLocalDate())
                            : ChronoUnit.MINUTES.between(from, to));
        }
        if (least >= 365 * DAY_MINUTES && least <= 366 * DAY_MINUTES && onNewYear(dates)) {
            return new Spacing(1, ChronoUnit.YEARS);
        }
        if (least >= 28 * DAY_MINUTES && oneToAMonth(dates)) {
            return new Spacing(1, ChronoUnit.MONTHS);
        }
        return least % DAY_MINUTES == 0
                ? new Spacing(least == 7 * DAY_MINUTES ? 7 : 1, ChronoUnit.DAYS)
                : new Spacing(least, ChronoUnit.MINUTES);
    }

    LocalDateTime after(LocalDateTime start, long rows) {
        return start.plus(rows * amount, unit);
    }

    /** In whole rows. */
    long between(LocalDateTime from, LocalDateTime to) {
        return unit.between(from, to) / amount;
    }

    @Override
    public String toString() {
        return Numbers.count(amount, unit.toString().toLowerCase(Locale.ROOT).replaceFirst("s$", ""));
    }

    /** A row stands for its whole calendar day, month or year, wherever in it the stamp lies. */
    LocalDateTime startOf(LocalDateTime stamp) {
        return switch (unit) {
            case YEARS -> stamp.toLocalDate().withDayOfYear(1).atStartOfDay();
            case MONTHS -> stamp.toLocalDate().withDayOfMonth(1).atStartOfDay();
            case WEEKS, DAYS -> stamp.toLocalDate().atStartOfDay();
            default -> stamp;
        };
    }

    private static boolean onNewYear(List<Period> dates) {
        return dates.stream()
                .map(date -> date.start().toLocalDate())
                .allMatch(day -> day.getDayOfYear() == 1 || day.getDayOfYear() == day.lengthOfYear());
    }

    private static boolean oneToADay(List<Period> dates) {
        return dates.stream().map(date -> date.start().toLocalDate()).distinct().count() == dates.size();
    }

    private static boolean oneToAMonth(List<Period> dates) {
        return dates.stream()
                        .map(date -> YearMonth.from(date.start()))
                        .distinct()
                        .count()
                == dates.size();
    }
}
