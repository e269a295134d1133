package org.thalweg.data.time;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.Spelling;
import org.thalweg.data.files.TextFile;

/** A delimited text file whose first column holds dates, with its rows in date order. */
final class DatedTable {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern MARKED_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern DATED_LINE = Pattern.compile("(?m)^[ \"]*\\d{4}[-\\dT: .]*\"? *([,;\\t|])");
    private static final Set<ChronoUnit> WITHIN_MONTH = Set.of(ChronoUnit.DAYS, ChronoUnit.HOURS);

    private final Path file;
    private final char separator;
    private final List<Row> rows = new ArrayList<>();
    private final List<List<String>> rowsAbove = new ArrayList<>();
    private final Map<Character, Boolean> provenDecimalMarks = new HashMap<>();

    private record Row(Period date, int line, List<String> cells) {}

    DatedTable(Path file) {
        this.file = file;
        String text = TextFile.read(file).text();
        Matcher dated = DATED_LINE.matcher(text);
        if (!dated.find()) {
            throw new BadInput(
                    Code.SERIES_FILE,
                    Place.startOf(file),
                    "no row starts with a date and a separator",
                    "put dates such as 2023-01-31 in the first column, and separate columns by commas");
        }
        separator = dated.group(1).charAt(0);
        readRows(text);
        checkPrecision();
        rows.sort(Comparator.comparing(row -> row.date().start()));
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i).date().start().equals(rows.get(i - 1).date().start())) {
                throw new BadInput(
                        Code.DUPLICATE,
                        place(i, 0),
                        rows.get(i).date() + " is also on line "
                                + rows.get(i - 1).line(),
                        "keep one row for each date");
            }
        }
    }

    /** A month and a day in it would overlap. Days and hours do mix: midnight is often written without its time. */
    private void checkPrecision() {
        Row first = rows.get(0);
        for (Row row : rows) {
            ChronoUnit one = first.date().length();
            ChronoUnit other = row.date().length();
            if (one != other && !WITHIN_MONTH.containsAll(List.of(one, other))) {
                throw new BadInput(
                        Code.SERIES_FILE,
                        new Place(file, row.line(), 1),
                        row.date() + " is another kind of date than " + first.date() + " on line " + first.line(),
                        "write all dates alike: as years, as months or as days");
            }
        }
    }

    private void readRows(String text) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .get();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                readRow(record.stream().map(DatedTable::trim).toList(), line);
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(
                    Code.SERIES_FILE,
                    new Place(file, line, 1),
                    "a quotation mark is out of place",
                    "pair or remove it");
        }
        if (rows.isEmpty()) {
            throw new BadInput(
                    Code.SERIES_FILE, Place.startOf(file), "no row has a valid date", "write dates as 2023-01-31");
        }
    }

    private static String trim(String cell) {
        return cell.replace('\u00a0', ' ').strip();
    }

    private void readRow(List<String> cells, int line) {
        if (cells.stream().allMatch(String::isEmpty) || cells.get(0).startsWith("#")) {
            return;
        }
        Optional<Period> date = Period.read(cells.get(0));
        if (date.isPresent()) {
            rows.add(new Row(date.get(), line, cells));
        } else if (rows.isEmpty()) {
            rowsAbove.add(cells);
        } else {
            throw new BadInput(
                    Code.SERIES_FILE,
                    new Place(file, line, 1),
                    "'" + cells.get(0) + "' is no date",
                    "put a date such as 2023-01-31 in the first column, or remove the row");
        }
    }

    String name() {
        return String.valueOf(file.getFileName());
    }

    List<Period> dates() {
        return rows.stream().map(Row::date).toList();
    }

    /** The column's index from 0. Headings match whatever their case, on the nearest row above that has them. */
    int indexOf(Series.ColumnName column) {
        if (column instanceof Series.Position position) {
            int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
            if (position.number() < 2 || position.number() > width) {
                throw new BadInput(
                        Code.SERIES_FILE,
                        name() + " has no values in column " + position.number(),
                        "choose a column from 2 to " + width + ": column 1 holds the dates");
            }
            // A lone cell above the rows is a title, and says nothing of their width.
            int headings = rowsAbove.stream().mapToInt(List::size).max().orElse(0);
            if (headings > 1) {
                checkWidth(headings);
            }
            return position.number() - 1;
        }
        String wanted = ((Series.Heading) column).text().strip();
        for (int above = rowsAbove.size() - 1; above >= 0; above--) {
            List<String> headings = rowsAbove.get(above);
            Predicate<String> matches = headings.contains(wanted) ? wanted::equals : wanted::equalsIgnoreCase;
            int[] found = IntStream.range(1, headings.size())
                    .filter(i -> matches.test(headings.get(i)))
                    .toArray();
            if (found.length > 1) {
                throw new BadInput(
                        Code.SERIES_FILE,
                        name() + " has " + found.length + " columns headed " + wanted,
                        "rename one, or give the column's number");
            }
            if (found.length == 1) {
                checkWidth(headings.size());
                return found[0];
            }
        }
        List<String> headings = rowsAbove.isEmpty() ? List.of() : rowsAbove.get(rowsAbove.size() - 1);
        throw new BadInput(
                Code.SERIES_FILE,
                name() + " has no column " + wanted,
                Spelling.remedy(wanted, headings.stream().skip(1).toList(), "give the column's number"));
    }

    /** An unquoted decimal comma splits a number in two, and would shift every cell after it. */
    private void checkWidth(int headings) {
        for (int row = 0; row < rows.size(); row++) {
            if (rows.get(row).cells().stream().skip(headings).anyMatch(cell -> !cell.isEmpty())) {
                throw new BadInput(
                        Code.SERIES_FILE,
                        place(row, headings),
                        "the row has more cells than there are headings",
                        "write numbers with a decimal point and no thousands marks");
            }
        }
    }

    String cell(int row, int column) {
        List<String> cells = rows.get(row).cells();
        return column < cells.size() ? cells.get(column) : "";
    }

    /** A decimal comma is read where commas do not separate columns, unless it could mark thousands. */
    double number(int row, int column) {
        String cell = cell(row, column).replace('\u2212', '-');
        String pointed = separator == ',' ? cell : cell.replace(',', '.');
        if (!NUMBER.matcher(pointed).matches() || Double.isInfinite(Double.parseDouble(pointed))) {
            throw new BadInput(
                    Code.SERIES_FILE,
                    place(row, column),
                    "'" + cell + "' is no number",
                    "write it with a decimal point, without a unit or thousands marks");
        }
        if (separator != ',' && MARKED_THOUSANDS.matcher(cell).matches() && !isDecimalMark(cell)) {
            throw new BadInput(
                    Code.SERIES_FILE,
                    place(row, column),
                    "'" + cell + "' may hold a decimal mark or a thousands mark",
                    "save the file with commas between columns and decimal points");
        }
        return Double.parseDouble(pointed);
    }

    /** Some other number in the file must use the same mark in a way that only a decimal mark is used. */
    private boolean isDecimalMark(String cell) {
        return provenDecimalMarks.computeIfAbsent(cell.charAt(cell.length() - 4), mark -> rows.stream()
                .flatMap(row -> row.cells().stream().skip(1))
                .anyMatch(other -> other.indexOf(mark) >= 0
                        && NUMBER.matcher(other.replace(mark, '.')).matches()
                        && !MARKED_THOUSANDS.matcher(other).matches()));
    }

    /** The place's column is the cell's number in its row. */
    Place place(int row, int column) {
        return new Place(file, rows.get(row).line(), column + 1);
    }
}
