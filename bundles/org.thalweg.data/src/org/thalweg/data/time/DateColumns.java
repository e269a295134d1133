package org.thalweg.data.time;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.thalweg.data.cells.Dates;
import org.thalweg.data.cells.Missing;
import org.thalweg.data.cells.WrittenDate;
import org.thalweg.data.sheet.Row;

/**
 * The columns that together give a row's date.
 *
 * @param ordinal whether {@code date} is a year and a day of that year
 * @param time none, or the time and perhaps AM or PM
 * @param hours whether {@code time} is instead the hour and perhaps the minute
 */
record DateColumns(List<Integer> date, boolean ordinal, List<Integer> time, boolean hours) {
    DateColumns(List<Integer> date) {
        this(date, false, List.of(), false);
    }

    DateColumns withTime(List<Integer> columns, boolean asHours) {
        return new DateColumns(date, ordinal, columns, asHours);
    }

    int first() {
        return date.get(0);
    }

    int count() {
        return date.size() + time.size();
    }

    boolean contains(int column) {
        return date.contains(column) || time.contains(column);
    }

    Optional<WrittenDate> read(Row row) {
        return row.isComment() ? Optional.empty() : Dates.read(text(row));
    }

    /** The cells, joined as one cell would hold them. */
    String text(Row row) {
        return day(row) + clock(row);
    }

    private String day(Row row) {
        if (date.size() == 1) {
            return row.cell(first());
        }
        if (ordinal) {
            String day = whole(row, date.get(1));
            return whole(row, first()) + "-" + "0".repeat(Math.max(0, 3 - day.length())) + day;
        }
        return date.stream().map(column -> whole(row, column)).collect(Collectors.joining("/"));
    }

    private String clock(Row row) {
        String hour = time.isEmpty() ? "" : whole(row, time.get(0));
        if (Missing.isMark(hour.replace(":", ""))) {
            return "";
        }
        String rest = time.size() > 1 ? whole(row, time.get(1)) : "";
        if (!hours) {
            return (" " + hour + " " + rest).stripTrailing();
        }
        return " " + hour + ":" + "0".repeat(Math.max(0, 2 - rest.length())) + rest;
    }

    /** A table of floating-point numbers writes its years as 2023.0. */
    private static String whole(Row row, int column) {
        String cell = row.cell(column);
        return cell.endsWith(".0") || cell.endsWith(",0") ? cell.substring(0, cell.length() - 2) : cell;
    }
}
