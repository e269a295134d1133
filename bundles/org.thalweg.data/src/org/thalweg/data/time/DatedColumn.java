package org.thalweg.data.time;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;

/** One column of a data file, each row with the stretch of time for which it holds. */
final class DatedColumn {
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null", "-");
    private static final Set<Double> MISSING_NUMBERS = Set.of(-999.0, -9999.0, -999.9, -99_999.0);

    private final DatedTable table;
    private final int column;
    private final long[] starts;
    private final long[] ends;
    private final ChronoUnit precision;

    /** A file of one row tells no frequency; that row then holds for one {@code step}. */
    DatedColumn(DatedTable table, int column, ChronoUnit step) {
        this.table = table;
        this.column = column;
        List<Period> dates = table.dates();
        starts = new long[dates.size()];
        ends = new long[dates.size()];
        Spacing spacing = Spacing.of(dates, step);
        precision = spacing.unit();
        for (int row = 0; row < dates.size(); row++) {
            LocalDateTime start = spacing.startOf(dates.get(row).start());
            starts[row] = start.toEpochSecond(ZoneOffset.UTC);
            ends[row] = start.plus(spacing.amount(), spacing.unit()).toEpochSecond(ZoneOffset.UTC);
        }
    }

    /** The sum of value × seconds between two moments or, for amounts, of the parts that fall between them. */
    double integrate(long from, long to, boolean amounts) {
        int found = Arrays.binarySearch(starts, from);
        double sum = 0;
        long reached = from;
        for (int row = found >= 0 ? found : -found - 2; reached < to; row++) {
            if (row < 0 || row >= starts.length || starts[row] > reached || ends[row] <= reached) {
                throw new BadInput(
                        Code.SERIES_GAP,
                        table.name() + " has no row for " + date(reached),
                        "add the row, or keep the horizon to the dates that the file covers");
            }
            long until = Math.min(to, ends[row]);
            sum += value(row) * (until - reached) / (amounts ? ends[row] - starts[row] : 1);
            reached = until;
        }
        return sum;
    }

    private double value(int row) {
        String cell = table.cell(row, column);
        if (!MISSING.contains(cell.toLowerCase(Locale.ROOT))) {
            double value = table.number(row, column);
            if (!MISSING_NUMBERS.contains(value)) {
                return value;
            }
        }
        throw new BadInput(
                Code.SERIES_GAP,
                table.place(row, column),
                "the value for " + date(starts[row]) + " is missing" + (cell.isEmpty() ? "" : " (" + cell + ")"),
                "fill it in, or keep the horizon clear of that date");
    }

    private Period date(long moment) {
        return new Period(LocalDateTime.ofEpochSecond(moment, 0, ZoneOffset.UTC), precision);
    }
}
