package org.thalweg.ui.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.thalweg.data.files.CsvWriter;

/** A read-only table of text that copies to a spreadsheet. The Copy command finds {@link #copy} by its name. */
public final class Grid extends Composite {
    private static final int SCROLL_BAR = 24;
    private static final int MEASURED_ROWS = 200;

    private final Table table = new Table(this, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI);
    private int rows;
    private IntFunction<Row> content = row -> new Row(List.of(), List.of(), Optional.empty());

    /** A heading, with its share of the width; with no shares, see {@link #fitColumns}. */
    public record Column(String title, int weight, boolean numeric) {}

    /** What a row shows and, with all digits, what it copies. */
    public record Row(List<String> shown, List<String> copied, Optional<Image> icon) {}

    public Grid(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        // GTK complains of rows in a table that has no size yet.
        table.setSize(300, 150);
        table.setHeaderVisible(true);
        table.addListener(SWT.SetData, event -> {
            if (event.index < 0 || event.index >= rows) {
                return;
            }
            Row row = content.apply(event.index);
            ((TableItem) event.item).setText(row.shown().toArray(String[]::new));
            ((TableItem) event.item).setImage(row.icon().orElse(null));
        });
        table.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                copy();
            }
        });
        table.addListener(
                SWT.MenuDetect, event -> Widgets.popUp(table, menu -> Widgets.item(menu, "Copy", this::copy)));
    }

    public void columns(Column... columns) {
        if (table.getColumnCount() == 0) {
            Arrays.stream(columns).forEach(column -> new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT));
            int total = Arrays.stream(columns).mapToInt(Column::weight).sum();
            // Room is always left for the scroll bar, which may come with the next rows.
            Listener share = event -> IntStream.range(0, columns.length).forEach(i -> table.getColumn(i)
                    .setWidth(Math.max(30, (getSize().x - SCROLL_BAR) * columns[i].weight() / total)));
            if (total > 0) {
                addListener(SWT.Resize, share);
                share.handleEvent(new Event());
            }
        }
        IntStream.range(0, columns.length)
                .forEach(i -> table.getColumn(i).setText(Dialogs.literal(columns[i].title())));
    }

    public void rows(int count, IntFunction<Row> rowAt) {
        // GTK asks for rows even while they are being removed.
        rows = 0;
        table.removeAll();
        rows = count;
        content = rowAt;
        table.setItemCount(count);
    }

    /** Makes each column as wide as its heading and its first rows. */
    public void fitColumns() {
        GC gc = new GC(table);
        gc.setFont(Looks.bold());
        for (int i = 0; i < table.getColumnCount(); i++) {
            int column = i;
            Stream<String> cells = IntStream.range(0, Math.min(rows, MEASURED_ROWS))
                    .mapToObj(row -> content.apply(row).shown().get(column));
            table.getColumn(i)
                    .setWidth(SCROLL_BAR
                            + Stream.concat(Stream.of(table.getColumn(i).getText()), cells)
                                    .mapToInt(text -> gc.stringExtent(text).x)
                                    .max()
                                    .orElse(0));
        }
        gc.dispose();
        // GTK stretches the last column, which would part its figures from the others.
        new TableColumn(table, SWT.NONE).setWidth(SCROLL_BAR);
    }

    public void onChoice(IntConsumer chosen) {
        table.addListener(SWT.Selection, event -> {
            if (table.getSelectionCount() == 1) {
                chosen.accept(table.getSelectionIndex());
            }
        });
    }

    public Table table() {
        return table;
    }

    /** Copies the headings and the selected rows or, if at most one is selected, all. */
    public void copy() {
        IntStream chosen = table.getSelectionCount() > 1
                ? Arrays.stream(table.getSelectionIndices()).sorted()
                : IntStream.range(0, rows);
        Widgets.toClipboard(Stream.concat(
                        Stream.of(Arrays.stream(table.getColumns())
                                .limit(
                                        rows == 0
                                                ? table.getColumnCount()
                                                : content.apply(0).copied().size())
                                .map(column -> cell(column.getText().replace("&&", "&")))
                                .toList()),
                        chosen.mapToObj(row -> content.apply(row).copied()))
                .map(cells -> String.join("\t", cells) + System.lineSeparator())
                .collect(Collectors.joining()));
    }

    /** A user's text as a cell that a spreadsheet will not run or split. */
    public static String cell(String text) {
        return CsvWriter.inert(text.replaceAll("[\t\r\n\"]", " "));
    }
}
