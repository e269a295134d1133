package org.thalweg.data.time;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.files.Limits;

/** One series of a data file, each row with the stretch of time for which it holds. */
final class DatedColumn {
    private final DatedTable table;
    private final List<Entry> entries;
    private final Values values;
    private final Spacing spacing;
    private final Filler filler;
    private final long[] starts;
    private final long[] ends;

    /** A file of one row tells no frequency; that row then holds for one {@code step}. */
    DatedColumn(DatedTable table, Series.Filed series, ChronoUnit step) {
        this.table = table;
        entries = table.entries();
        values = new Values(table, series);
        spacing = Spacing.of(entries.stream().map(Entry::date).toList(), step);
        starts = new long[entries.size()];
        ends = new long[entries.size()];
        for (int row = 0; row < entries.size(); row++) {
            LocalDateTime start = spacing.startOf(entries.get(row).date().start());
            starts[row] = seconds(start);
            ends[row] = seconds(spacing.after(start, 1));
        }
        if (series.options().fill() != FileOptions.Rule.NONE) {
            Limits.checkCells(series.file(), spacing.between(moment(starts[0]), moment(starts[starts.length - 1])));
        }
        filler = new Filler(series.options().fill(), entries, values, spacing);
    }

    /** The sum of value × seconds between two moments or, for amounts, of the parts that fall between them. */
    double integrate(long from, long to, boolean amounts) {
        int found = Arrays.binarySearch(starts, from);
        int row = found >= 0 ? found : -found - 2;
        double sum = 0;
        for (long reached = from; reached < to; ) {
            if (row + 1 < starts.length && starts[row + 1] <= reached) {
                row++;
            }
            if (row < 0 || reached >= ends[ends.length - 1]) {
                throw new BadInput(
                        Code.SERIES_GAP,
                        table.sheet() + " has no row for " + date(reached) + ": it covers " + date(starts[0]) + " to "
                                + date(starts[starts.length - 1]),
                        "add rows, or keep the horizon to those dates");
            }
            boolean hasRow = reached < ends[row];
            long start = hasRow ? starts[row] : absentStart(row, reached);
            long end = hasRow ? ends[row] : seconds(spacing.after(moment(start), 1));
            double value = hasRow ? values.read(entries.get(row)) : Double.NaN;
            if (Double.isNaN(value)) {
                value = filler.at(row, moment(start));
            }
            if (Double.isNaN(value)) {
                throw gap(row, hasRow, start);
            }
            long until = Math.min(Math.min(to, end), row + 1 < starts.length ? starts[row + 1] : end);
            sum += value * (until - reached) / (amounts ? end - start : 1);
            reached = until;
        }
        return sum;
    }

    /** Where the row that holds the moment would start, if the file had it. */
    private long absentStart(int rowBefore, long moment) {
        LocalDateTime before = moment(starts[rowBefore]);
        return seconds(spacing.after(before, spacing.between(before, moment(moment))));
    }

    private BadInput gap(int row, boolean hasRow, long start) {
        if (!hasRow) {
            return new BadInput(
                    Code.SERIES_GAP,
                    table.sheet() + " has no row for " + date(start) + ", and each row holds for " + spacing,
                    filler.remedy());
        }
        String cell = values.cell(entries.get(row));
        return values.fault(
                Code.SERIES_GAP,
                entries.get(row),
                "the value for " + date(start) + " is missing" + (cell.isEmpty() ? "" : " (" + cell + ")"),
                filler.remedy());
    }

    List<LocalDateTime> span() {
        return List.of(moment(starts[0]), moment(ends[ends.length - 1]));
    }

    private Period date(long moment) {
        return new Period(moment(moment), spacing.unit());
    }

    private static LocalDateTime moment(long seconds) {
        return LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC);
    }

    private static long seconds(LocalDateTime moment) {
        return moment.toEpochSecond(ZoneOffset.UTC);
    }
}
