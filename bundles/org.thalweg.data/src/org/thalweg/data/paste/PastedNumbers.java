package org.thalweg.data.paste;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.cells.Dates;
import org.thalweg.data.cells.Missing;
import org.thalweg.data.cells.Notation;
import org.thalweg.data.cells.Words;
import org.thalweg.data.sheet.Sheet;

/** The numbers of a row, a column or a block of cells, without the headings above and the dates before them. */
public final class PastedNumbers {
    private static final Pattern TIME = Pattern.compile("\\d\\d?:\\d\\d.*");
    private static final Pattern WORD = Pattern.compile("[\\[(\"]?\\p{L}.*");
    private static final Pattern DATE_HEADING = Pattern.compile("(?i)(date|year|month|week|day|hour|step|time)s?");
    private static final Pattern YEAR = Pattern.compile("(19|20|21)\\d\\d");

    private record Row(int number, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    private PastedNumbers() {}

    /** At least one number. A block is read like a page: along each row, from the top. */
    public static double[] read(String text) {
        List<Row> rows = rows(text);
        int top = 0;
        while (top < rows.size() - 1
                && isHeader(
                        rows.get(top),
                        top == 0 && rows.size() == 2,
                        rows.get(top + 1).cells().size() > 1)) {
            top++;
        }
        List<Row> body = rows.subList(top, rows.size());
        int width = body.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        if (width == 0) {
            throw new BadInput(Code.WRONG_VALUE, "there are no cells to paste", "copy cells that hold numbers");
        }
        int left = 0;
        while (left < width - 1
                && isLabels(body, left, top == 0 ? "" : rows.get(top - 1).cell(left))) {
            left++;
        }
        int first = left;
        Optional<Notation> notation = Notation.provenBy(
                body.stream().flatMap(row -> row.cells().stream().skip(first)));
        return body.stream()
                .flatMapToDouble(
                        row -> IntStream.range(first, width).mapToDouble(column -> number(row, column, notation)))
                .toArray();
    }

    /** Empty rows between others stay: each is a missing value. */
    private static List<Row> rows(String text) {
        String separator = text.contains("\t") ? "\t" : text.contains(";") ? ";" : ", ";
        List<Row> rows = new ArrayList<>();
        List<String> lines = text.replace("\ufeff", "").stripTrailing().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            List<String> cells = new ArrayList<>(Stream.of(lines.get(i).split(separator))
                    .map(cell -> cell.replace('\u00a0', ' ').strip())
                    .toList());
            while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                cells.remove(cells.size() - 1);
            }
            if (!cells.isEmpty() || !rows.isEmpty()) {
                rows.add(new Row(i + 1, cells));
            }
        }
        return rows;
    }

    private static boolean isHeader(Row row, boolean aboveOneRow, boolean aboveSeveralCells) {
        List<String> filled =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        if (aboveOneRow
                && areYears(filled.stream().dropWhile(PastedNumbers::isLabel).toList())) {
            return true;
        }
        // A date without its value is a gap, not a heading.
        boolean loneDate = row.cells().size() == 1 && aboveSeveralCells && isDate(filled.get(0));
        return !filled.isEmpty() && !loneDate && filled.stream().allMatch(PastedNumbers::isLabel);
    }

    private static boolean isLabels(List<Row> body, int column, String heading) {
        List<String> cells = body.stream()
                .filter(row -> !row.cells().isEmpty())
                .map(row -> row.cell(column))
                .toList();
        return DATE_HEADING.matcher(heading).matches()
                || column == 0 && areYears(cells)
                || cells.stream().allMatch(cell -> isLabel(cell) || column == 0 && cell.isEmpty() && cells.size() > 1);
    }

    private static boolean isLabel(String cell) {
        return !Missing.isMark(cell) && (isDate(cell) || WORD.matcher(cell).matches());
    }

    private static boolean isDate(String cell) {
        return !Notation.isNumber(cell)
                && (Dates.read(cell).isPresent()
                        || Dates.hasShortYear(cell)
                        || Words.month(cell) > 0
                        || TIME.matcher(cell).matches());
    }

    private static boolean areYears(List<String> cells) {
        return cells.size() > 1
                && cells.stream().allMatch(YEAR.asMatchPredicate())
                && IntStream.range(1, cells.size())
                        .allMatch(i -> Integer.parseInt(cells.get(i)) == Integer.parseInt(cells.get(0)) + i);
    }

    private static double number(Row row, int column, Optional<Notation> notation) {
        String cell = row.cell(column);
        String where = "row " + row.number() + ", cell " + (column + 1);
        if (Missing.isMark(cell)) {
            throw new BadInput(
                    Code.SERIES_GAP,
                    where + " has no value" + (cell.isEmpty() ? "" : " (" + cell + ")"),
                    "fill it in and copy again");
        }
        if (!Notation.isNumber(cell)) {
            throw new BadInput(
                    Code.WRONG_VALUE,
                    where + ": " + Sheet.quote(cell) + " is no number",
                    "copy numbers only, without units");
        }
        double value = notation.map(known -> known.read(cell)).orElseGet(() -> Notation.readIfPlain(cell));
        if (Double.isNaN(value)) {
            throw new BadInput(
                    Code.WRONG_VALUE,
                    where + ": " + Sheet.quote(cell) + " may hold a decimal mark or a thousands mark",
                    "show the cells with one more decimal and copy again");
        }
        return value;
    }
}
