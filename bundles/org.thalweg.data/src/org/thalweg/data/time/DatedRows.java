package org.thalweg.data.time;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.cells.Dates;
import org.thalweg.data.cells.Missing;
import org.thalweg.data.cells.Notation;
import org.thalweg.data.cells.Words;
import org.thalweg.data.cells.WrittenDate;
import org.thalweg.data.sheet.Row;
import org.thalweg.data.sheet.Sheet;

/** Tells a table's rows of data from the titles above, the totals between and the notes below them. */
final class DatedRows {
    private final Sheet sheet;
    private final DateColumns columns;
    private final List<Optional<WrittenDate>> dates;
    private final int top;
    private final int bottom;

    /** A row of data. */
    record Dated(Row row, WrittenDate date) {}

    DatedRows(Sheet sheet) {
        this.sheet = sheet;
        columns = DateSearch.in(sheet.rows()).orElseThrow(() -> noDates(sheet)).columns();
        dates = sheet.rows().stream().map(columns::read).toList();
        int last = lastOf(true).or(() -> lastOf(false)).orElseThrow(() -> noDates(sheet));
        top = top(last);
        int end = last;
        while (end + 1 < dates.size() && isAlike(end + 1, last)) {
            end++;
        }
        bottom = end;
    }

    private static BadInput noDates(Sheet sheet) {
        for (Row row : DateSearch.ends(sheet.rows())) {
            if (row.width() > 1 && Dates.hasShortYear(row.cell(0))) {
                return notADate(sheet, row, 0, row.cell(0));
            }
        }
        return new BadInput(
                Code.SERIES_FILE,
                Place.startOf(sheet.file()),
                sheet + (sheet.rows().isEmpty() ? " is empty" : " has no row with a date and a value"),
                "start each row with a date such as 2023-01-31, or head columns year, month and day");
    }

    private static BadInput notADate(Sheet sheet, Row row, int column, String text) {
        return Dates.hasShortYear(text)
                ? sheet.fault(
                        Code.SERIES_FILE,
                        row,
                        column,
                        Sheet.quote(text) + " has no year of four digits",
                        "write dates as 2023-01 or 2023-01-31")
                : sheet.fault(
                        Code.SERIES_FILE,
                        row,
                        column,
                        text.isEmpty() ? "the row has no date" : Sheet.quote(text) + " is no date",
                        "write a date such as 2023-01-31, or remove the row");
    }

    private Optional<Integer> lastOf(boolean withNumber) {
        return IntStream.iterate(dates.size() - 1, i -> i >= 0, i -> i - 1)
                .filter(i -> dates.get(i).isPresent()
                        && (!withNumber || has(sheet.rows().get(i), false)))
                .boxed()
                .findFirst();
    }

    /** Titles hold dates too. The data starts with the first run of dated rows that has one like the last row. */
    private int top(int last) {
        int first = IntStream.rangeClosed(0, last)
                .filter(i -> i == last || isAlike(i, last) && has(sheet.rows().get(i), true))
                .findFirst()
                .orElseThrow();
        while (first > 0
                && dates.get(first - 1).isPresent()
                && sheet.rows().get(first - 1).cells().size() > 1) {
            first--;
        }
        return first;
    }

    private boolean isAlike(int one, int other) {
        return dates.get(one).isPresent()
                && kind(dates.get(one).orElseThrow()) == kind(dates.get(other).orElseThrow());
    }

    private static ChronoUnit kind(WrittenDate date) {
        return date.clock().isPresent() ? ChronoUnit.HOURS : date.precision();
    }

    /** Whether a cell beside the date holds a number or, if {@code orMark}, the mark of a missing one. */
    private boolean has(Row row, boolean orMark) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> !columns.contains(column))
                .mapToObj(row::cell)
                .anyMatch(cell -> Notation.isNumber(cell.replace("%", "").strip())
                        || orMark && !cell.isEmpty() && Missing.isMark(cell));
    }

    DateColumns columns() {
        return columns;
    }

    List<Row> above() {
        return sheet.rows().subList(0, top);
    }

    /** No row that looks like data is passed over. */
    List<Dated> data() {
        Set<List<String>> titles =
                new HashSet<>(above().stream().map(Row::cells).toList());
        List<Dated> data = new ArrayList<>();
        for (int i = Math.max(0, top - 1); i < dates.size(); i++) {
            Row row = sheet.rows().get(i);
            boolean inside = i >= top && i <= bottom;
            Optional<WrittenDate> date = dates.get(i);
            if (inside && date.isPresent()) {
                data.add(new Dated(row, date.get()));
            } else if (!row.isComment()
                    && !isSummary(row)
                    && (inside ? !titles.contains(row.cells()) && !isRule(row) : looksLikeData(row))) {
                throw notADate(sheet, row, columns.first(), columns.text(row));
            }
        }
        return data;
    }

    private boolean isSummary(Row row) {
        return IntStream.range(0, columns.first() + columns.count())
                .anyMatch(column -> Words.Heading.SUMMARY.matches(row.cell(column)));
    }

    private static boolean isRule(Row row) {
        return row.cells().stream().allMatch(cell -> cell.matches("[-=_*+ ]*+"));
    }

    private boolean looksLikeData(Row row) {
        String text = row.cell(columns.first());
        return !text.isEmpty() && Character.isDigit(text.charAt(0)) && has(row, false);
    }
}
