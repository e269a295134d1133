package org.thalweg.report.show;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.thalweg.data.Numbers;
import org.thalweg.data.edition.Edition;
import org.thalweg.data.edition.PreferredUnits;

/**
 * Rows under headings.
 *
 * @param note how to read it, or empty
 * @param detail whether it is too long for a terminal, and so is left to reports and views
 */
public record Table(String title, String note, List<Column> columns, List<List<Cell>> rows, boolean detail) {
    private static final String[] PREFIXES = {"", "k", "M"};

    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        for (List<Cell> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException(title + " has " + columns.size() + " columns, but a row " + row);
            }
        }
    }

    public Table(String title, List<Column> columns, List<List<Cell>> rows) {
        this(title, "", columns, rows, false);
    }

    public Table noted(String text) {
        return new Table(title, text, columns, rows, detail);
    }

    public Table asDetail() {
        return new Table(title, note, columns, rows, true);
    }

    /** A column as a reader sees it: rounded, in the edition's units, and with money in a handy multiple. */
    public record Shown(String heading, String unit, boolean numeric, List<String> cells) {}

    public List<Shown> shown() {
        return IntStream.range(0, columns.size()).mapToObj(this::shown).toList();
    }

    private Shown shown(int index) {
        Column column = columns.get(index);
        OptionalDouble greatest = rows.stream()
                .map(row -> row.get(index))
                .filter(Cell.Amount.class::isInstance)
                .mapToDouble(cell -> Math.abs(((Cell.Amount) cell).value()))
                .max();
        double most = greatest.orElse(0);
        int power = !column.money() || most < 1e4 ? 0 : most < 1e6 ? 1 : 2;
        PreferredUnits.Conversion preferred = column.money()
                ? new PreferredUnits.Conversion(column.unit(), 1)
                : Edition.current().units().from(column.unit());
        double multiple = Math.pow(1000, power) / preferred.factor();
        // Beside large sums of money, the last crumbs would only hide the figures that matter.
        double least = column.money() && most >= 10 * multiple ? 0.005 : 0;
        List<String> cells = rows.stream()
                .map(row -> text(row.get(index), multiple, least, column.signed()))
                .toList();
        return new Shown(column.heading(), PREFIXES[power] + preferred.symbol(), greatest.isPresent(), cells);
    }

    private static String text(Cell cell, double multiple, double least, boolean signed) {
        if (cell instanceof Cell.Amount amount) {
            double value = Math.abs(amount.value()) < least * multiple ? 0 : amount.value() / multiple;
            return (signed && value > 0 ? "+" : "") + Numbers.readable(value);
        }
        return cell instanceof Cell.Date date ? date.period().toString() : ((Cell.Text) cell).text();
    }
}
