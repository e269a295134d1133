package org.thalweg.data.time;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.thalweg.data.Code;
import org.thalweg.data.cells.Words;
import org.thalweg.data.sheet.Row;
import org.thalweg.data.sheet.Sheet;

/**
 * One series as a table of years by months, either way round.
 *
 * @param left the first column of values
 * @param labels the column that names each row's year or month
 */
record Matrix(Row header, List<Row> body, int left, int labels, boolean monthsAcross) {
    private static final int MONTHS = 12;
    private static final int LAST_LEFT = 6;
    private static final Pattern YEAR = Pattern.compile("([12]\\d{3})(?:[-/\u2013]((?:\\d\\d)?\\d\\d))?");

    static Optional<Matrix> in(List<Row> rows) {
        for (int top = 0; top < Math.min(rows.size() - 1, 200); top++) {
            Row header = rows.get(top);
            List<Row> body = rows.subList(top + 1, rows.size());
            for (int left = 1; left <= LAST_LEFT && left < header.width(); left++) {
                Optional<Matrix> matrix = under(header, body, left);
                if (matrix.isPresent()) {
                    return matrix;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Matrix> under(Row header, List<Row> body, int left) {
        List<String> across = header.cells().subList(left, header.width());
        // A row of values may happen to count from 1 to 12.
        if (areMonths(across, true) && !isYear(header.cell(left - 1))) {
            return IntStream.range(0, left)
                    .map(back -> left - 1 - back)
                    .filter(column -> body.stream().limit(3).anyMatch(row -> isYear(row.cell(column))))
                    .mapToObj(column -> new Matrix(header, body, left, column, true))
                    .findFirst();
        }
        boolean monthsDown = isYear(across.get(0))
                && month(header.cell(left - 1), true) == 0
                && areMonths(
                        body.stream()
                                .limit(MONTHS)
                                .map(row -> row.cell(left - 1))
                                .toList(),
                        Words.Heading.MONTH.matches(header.cell(left - 1)));
        return monthsDown ? Optional.of(new Matrix(header, body, left, left - 1, false)) : Optional.empty();
    }

    private static boolean areMonths(List<String> cells, boolean numbered) {
        int first = cells.size() < MONTHS ? 0 : month(cells.get(0), numbered);
        return first > 0
                && IntStream.range(1, MONTHS)
                        .allMatch(i -> month(cells.get(i), numbered) == (first + i - 1) % MONTHS + 1)
                && (cells.size() == MONTHS || !"13".equals(cells.get(MONTHS)));
    }

    private static int month(String cell, boolean numbered) {
        return numbered && cell.matches("0?[1-9]|1[012]") ? Integer.parseInt(cell) : Words.month(cell);
    }

    private static boolean isYear(String cell) {
        return YEAR.matcher(cell).matches();
    }

    List<Entry> entries(Sheet sheet) {
        List<Entry> entries = new ArrayList<>();
        if (monthsAcross) {
            int first = month(header.cell(left), true);
            for (Row row : body) {
                if (isYear(row.cell(labels))) {
                    checkWidth(sheet, row);
                    for (int i = 0; i < MONTHS; i++) {
                        entries.add(new Entry(date(sheet, row, labels, first, i), row, left + i));
                    }
                } else if (row.cell(labels).matches("\\d\\S*") && row.width() > MONTHS) {
                    throw sheet.fault(
                            Code.SERIES_FILE,
                            row,
                            labels,
                            Sheet.quote(row.cell(labels)) + " is no year",
                            "write it with four digits, or remove the row");
                }
            }
            return entries;
        }
        int first = month(body.get(0).cell(labels), true);
        for (int i = 0; i < MONTHS; i++) {
            checkWidth(sheet, body.get(i));
            for (int column = left; isYear(header.cell(column)); column++) {
                entries.add(new Entry(date(sheet, header, column, first, i), body.get(i), column));
            }
        }
        return entries;
    }

    private void checkWidth(Sheet sheet, Row row) {
        Headings.checkWidth(sheet, row, header.cells().size());
    }

    /** Agencies name a year from October to September after either end, so it must be written with both. */
    private static Period date(Sheet sheet, Row row, int column, int firstMonth, int months) {
        Matcher year = YEAR.matcher(row.cell(column));
        if (!year.matches() || (year.group(2) == null) != (firstMonth == 1)) {
            throw sheet.fault(
                    Code.SERIES_FILE,
                    row,
                    column,
                    "the months do not tell in which calendar year " + Sheet.quote(row.cell(column)) + " begins",
                    "write a year that starts in January as 1990, and any other as 1990/91");
        }
        LocalDate start = LocalDate.of(Integer.parseInt(year.group(1)), firstMonth, 1);
        return new Period(start.plusMonths(months).atStartOfDay(), ChronoUnit.MONTHS);
    }
}
