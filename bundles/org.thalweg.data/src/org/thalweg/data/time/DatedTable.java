package org.thalweg.data.time;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.cells.Notation;
import org.thalweg.data.cells.WrittenDate;
import org.thalweg.data.sheet.Row;
import org.thalweg.data.sheet.Sheet;

/** A sheet's values in date order, in whichever layout they came. */
final class DatedTable {
    private static final int MONTHS = 12;

    private final Sheet sheet;
    private final Optional<Matrix> matrix;
    private final Headings headings;
    private final List<Entry> entries;
    private final String titles;
    private @Nullable Optional<Notation> notation;

    DatedTable(Sheet sheet, Optional<WrittenDate.Order> order) {
        this.sheet = sheet;
        matrix = Matrix.in(sheet.rows());
        List<Row> above;
        DateColumns columns;
        List<Entry> found;
        if (matrix.isPresent()) {
            above = sheet.rows()
                    .subList(0, sheet.rows().size() - matrix.get().body().size());
            titles = textOf(above);
            columns = new DateColumns(List.of(matrix.get().labels()));
            found = matrix.get().entries(sheet);
        } else {
            DatedRows rows = new DatedRows(sheet);
            above = rows.above();
            titles = textOf(above);
            columns = rows.columns();
            found = new Chronology(sheet, columns, rows.data()).entries(order, titles);
        }
        entries = sorted(found, columns.first());
        headings = new Headings(
                sheet, columns, above, found.stream().map(Entry::row).toList());
    }

    private static String textOf(List<Row> rows) {
        return rows.stream().map(row -> String.join(" ", row.cells())).collect(Collectors.joining("\n"));
    }

    private List<Entry> sorted(List<Entry> found, int dateColumn) {
        List<Entry> sorted = new ArrayList<>(found);
        sorted.sort(Comparator.comparing(entry -> entry.date().start()));
        for (int i = 1; i < sorted.size(); i++) {
            Entry entry = sorted.get(i);
            if (entry.date().start().equals(sorted.get(i - 1).date().start())) {
                throw sheet.fault(
                        Code.DUPLICATE,
                        entry.row(),
                        dateColumn,
                        entry.date() + " is also on line "
                                + sorted.get(i - 1).row().line(),
                        entry.date().length() == ChronoUnit.YEARS
                                ? "keep one row for each year, or head the columns of the date year, month and day"
                                : "keep one row for each date");
            }
        }
        return sorted;
    }

    Sheet sheet() {
        return sheet;
    }

    List<Entry> entries() {
        return entries;
    }

    /** The text above the data. */
    String titles() {
        return titles;
    }

    List<Integer> valueColumns() {
        return headings.valueColumns();
    }

    /** The column's cells that are text, and so depend on a notation. */
    Stream<String> typed(int column) {
        return entries.stream()
                .filter(entry -> !entry.isStored(column))
                .map(entry -> withoutPercent(entry.cell(column)));
    }

    static String withoutPercent(String cell) {
        return cell.endsWith("%") ? cell.substring(0, cell.length() - 1).strip() : cell;
    }

    /** The notation that the table's numbers prove, taken together. */
    synchronized Optional<Notation> notation() {
        if (notation == null) {
            notation = Notation.provenBy(valueColumns().stream().flatMap(this::typed));
        }
        return notation;
    }

    /** What a model calls each of its series by. */
    List<Integer> numbers() {
        return matrix.isPresent()
                ? List.of(2)
                : valueColumns().stream().map(column -> column + 1).toList();
    }

    boolean has(Series.ColumnName column) {
        return column instanceof Series.Heading heading
                ? matrix.isEmpty() && headings.find(heading.text()).isPresent()
                : numbers().contains(((Series.Position) column).number());
    }

    /** What to add to an entry's shift to reach the column's cell. */
    int indexOf(Series.ColumnName column) {
        if (matrix.isPresent()) {
            checkMeansWhole(matrix.get(), column);
            return 0;
        }
        if (column instanceof Series.Position position) {
            checkNoBareMatrix();
            return headings.numbered(position.number());
        }
        String heading = ((Series.Heading) column).text();
        return headings.find(heading)
                .or(() -> valueColumns().size() == 1 && headings.isEmpty() && titlesName(heading)
                        ? Optional.of(headings.numbered(valueColumns().get(0) + 1))
                        : Optional.empty())
                .orElseThrow(() -> headings.missing(heading));
    }

    /** Agencies name the one series of a file in its titles. */
    private boolean titlesName(String heading) {
        return !heading.isBlank()
                && Pattern.compile("(?<!\\p{L})" + Pattern.quote(Headings.folded(heading)) + "(?!\\p{L})")
                        .matcher(Headings.folded(titles))
                        .find();
    }

    /** A matrix is one series under any name, but one of its columns is none. */
    private void checkMeansWhole(Matrix whole, Series.ColumnName column) {
        boolean part = column instanceof Series.Position position
                ? position.number() != 2 && position.number() != whole.left() + 1
                : IntStream.range(whole.left(), whole.header().width())
                        .anyMatch(i -> whole.header().cell(i).equalsIgnoreCase(((Series.Heading) column).text()));
        if (part) {
            throw new BadInput(
                    Code.SERIES_FILE,
                    sheet + " holds one series, as a table of years and months",
                    "give 2 as the column, which reads all its months");
        }
    }

    private void checkNoBareMatrix() {
        Entry first = entries.get(0);
        int columns = valueColumns().size();
        if (first.date().length() == ChronoUnit.YEARS
                && headings.isEmpty()
                && (columns == MONTHS || columns == MONTHS + 1)) {
            throw sheet.fault(
                    Code.SERIES_FILE,
                    first.row(),
                    1,
                    "the values of a year may be its twelve months, or a series each",
                    "add a row of headings: Year, Jan, Feb and so on, or the names of the series");
        }
    }
}
