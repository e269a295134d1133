package org.thalweg.data.time;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.cells.Missing;
import org.thalweg.data.cells.Notation;
import org.thalweg.data.sheet.Row;
import org.thalweg.data.sheet.Separator;
import org.thalweg.data.sheet.Sheet;
import org.thalweg.data.units.Dimension;
import org.thalweg.data.units.Unit;

/** The cells of one series as numbers. A cell is read only when it is needed, so a fault elsewhere does no harm. */
final class Values {
    private static final Pattern THREE_DECIMALS = Pattern.compile("[-+]?\\d++[.,]\\d{3}");
    private static final Pattern UNGROUPED = Pattern.compile("[-+]?\\d{4,}+([.,]\\d*+)?");
    private static final double BEYOND_ANY_MEASUREMENT = 1e20;

    private final DatedTable table;
    private final int column;
    private final Unit unit;
    private final FileOptions options;
    private final Set<Double> missingNumbers;
    private final int numbersBetweenSpaces;
    private @Nullable Optional<Notation> settled;

    Values(DatedTable table, Series.Filed series) {
        this.table = table;
        column = table.indexOf(series.column());
        unit = series.unit();
        options = series.options();
        missingNumbers = Stream.concat(options.missing().stream(), Missing.declaredIn(table.titles()).stream())
                .map(mark -> Notation.POINT.read(mark.replace(',', '.')))
                .filter(number -> !number.isNaN())
                .collect(Collectors.toSet());
        numbersBetweenSpaces = table.sheet().isSplitAt(Separator.SPACES)
                ? table.entries().stream()
                        .mapToInt(entry -> endOfNumbers(entry.row()))
                        .max()
                        .orElse(0)
                : 0;
    }

    private static int endOfNumbers(Row row) {
        int end = row.width();
        while (end > 0 && !Notation.isNumber(row.cell(end - 1))) {
            end--;
        }
        return end;
    }

    String cell(Entry entry) {
        return entry.cell(column);
    }

    boolean isMissing(Entry entry) {
        String cell = cell(entry);
        if (isMark(cell)) {
            return true;
        }
        if (missingNumbers.isEmpty() && cell.length() < 20 && cell.indexOf('e') < 0 && cell.indexOf('E') < 0) {
            return false;
        }
        double value = Notation.POINT.read(cell.replace(',', '.'));
        return missingNumbers.contains(value) || Math.abs(value) >= BEYOND_ANY_MEASUREMENT;
    }

    private boolean isMark(String cell) {
        return Missing.isMark(cell)
                || !options.missing().isEmpty() && options.missing().stream().anyMatch(cell::equalsIgnoreCase);
    }

    /** NaN if the value is missing. */
    double read(Entry entry) {
        Row row = entry.row();
        if (row.width() < numbersBetweenSpaces
                && row.width() > table.valueColumns().get(0)) {
            throw fault(
                    Code.SERIES_FILE,
                    entry,
                    "the row has fewer values than others, and spaces do not show which is missing",
                    "write NA for a missing value, and numbers without spaces");
        }
        if (isMissing(entry)) {
            return Double.NaN;
        }
        String cell = cell(entry);
        boolean percent = cell.endsWith("%") && unit.dimension().equals(Dimension.NONE);
        double value = number(entry, percent ? DatedTable.withoutPercent(cell) : cell);
        if (missingNumbers.contains(value) || Missing.isMark(value)) {
            throw fault(
                    Code.SERIES_FILE,
                    entry,
                    Sheet.quote(cell) + " looks like the mark of a missing value",
                    "leave the cell empty, or add missing: \"" + cell + "\" after the column");
        }
        return percent ? value / (100 * unit.factor()) : value;
    }

    private double number(Entry entry, String text) {
        Optional<Notation> stated = entry.isStored(column) ? Optional.of(Notation.POINT) : options.notation();
        double value = stated.isPresent() ? stated.get().read(text) : Notation.readIfPlain(text);
        if (!Double.isNaN(value)) {
            return value;
        }
        if (stated.isPresent() || !Notation.isOpen(text)) {
            throw fault(
                    Code.SERIES_FILE,
                    entry,
                    Sheet.quote(text) + " is no number" + (Notation.isNumber(text) ? " with that decimal mark" : ""),
                    text.startsWith("=")
                            ? "open the file in a spreadsheet and save it, to store the formula's result"
                            : "write it without a unit or, if it marks a gap, add missing: \"...\" after the column");
        }
        return settled()
                .orElseThrow(() -> fault(
                        Code.SERIES_FILE,
                        entry,
                        Sheet.quote(text) + " may hold a decimal mark or a thousands mark",
                        "add decimal: point or decimal: comma after the column"))
                .read(text);
    }

    private synchronized Optional<Notation> settled() {
        if (settled == null) {
            settled = notation();
        }
        return settled;
    }

    /** How to read a cell such as 1,234: as this column's other numbers show, else as the rest of the file does. */
    private Optional<Notation> notation() {
        List<String> own = table.typed(column).toList();
        List<String> open = own.stream().filter(Notation::isOpen).toList();
        Optional<Notation> found = Notation.provenBy(own.stream());
        if (own.stream().allMatch(cell -> Notation.neededBy(cell).isEmpty())) {
            found = fromElsewhere(own, open);
        }
        // Who writes 2345 in one row does not mean a thousands mark in the next.
        return found.filter(notation -> open.stream().allMatch(notation::hasDecimalMark)
                || own.stream().noneMatch(cell -> UNGROUPED.matcher(cell).matches() && !isMark(cell)));
    }

    private Optional<Notation> fromElsewhere(List<String> own, List<String> open) {
        Optional<Notation> others = table.notation();
        if (others.isPresent()) {
            return others;
        }
        // Where commas or spaces part the cells, nobody marks thousands with a point.
        boolean programmed =
                table.sheet().isSplitAt(Separator.COMMA) || table.sheet().isSplitAt(Separator.SPACES);
        if (programmed && open.stream().allMatch(Notation.POINT::hasDecimalMark)) {
            return Optional.of(Notation.POINT);
        }
        // Titles and marks may vouch for a decimal mark, but only where every value has its three decimals.
        Stream<String> marks = own.stream()
                .filter(Missing::isMark)
                .filter(THREE_DECIMALS.asMatchPredicate())
                .map(mark -> mark + "0");
        return Notation.provenBy(Stream.concat(marks, Stream.of(table.titles().split("\\s+"))))
                .filter(notation -> own.stream()
                        .allMatch(cell -> isMark(cell)
                                || THREE_DECIMALS.matcher(cell).matches() && notation.hasDecimalMark(cell)));
    }

    BadInput fault(Code code, Entry entry, String cause, String remedy) {
        return table.sheet().fault(code, entry.row(), entry.shift() + column, cause, remedy);
    }
}
