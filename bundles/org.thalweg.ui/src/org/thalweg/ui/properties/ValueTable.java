package org.thalweg.ui.properties;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.ui.parts.ChartCanvas;
import org.thalweg.ui.parts.Widgets;

/** The numbers of a series, editable in place, beside their chart. */
final class ValueTable {
    private final TableViewer viewer;
    private final ChartCanvas chart;
    private SeriesValues series = new SeriesValues(List.of(), new double[0], "");
    private boolean editable;

    ValueTable(Composite parent, Runnable paste, Consumer<@Nullable String> faults) {
        Composite panel = Widgets.filling(Widgets.panel(parent, 2));
        viewer = new TableViewer(panel, SWT.BORDER | SWT.VIRTUAL | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(false, true).hint(240, 40).applyTo(viewer.getTable());
        chart = Widgets.filling(new ChartCanvas(panel));
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.getTable().setHeaderVisible(true);
        column("When", SWT.LEFT, row -> series.labels().get(row));
        column("Value", SWT.RIGHT, this::cell).setEditingSupport(new EditingSupport(viewer) {
            private final CellEditor editor = new TextCellEditor(viewer.getTable());

            @Override
            protected CellEditor getCellEditor(Object row) {
                return editor;
            }

            @Override
            protected boolean canEdit(Object row) {
                return editable;
            }

            @Override
            protected Object getValue(Object row) {
                return cell((Integer) row);
            }

            @Override
            protected void setValue(Object row, Object typed) {
                faults.accept(type((Integer) row, typed.toString().strip()).orElse(null));
            }
        });
        // Tab goes on to the next row.
        TableViewerEditor.create(
                viewer,
                new ColumnViewerEditorActivationStrategy(viewer),
                ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
        viewer.getTable().addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'v') {
                paste.run();
            }
        });
    }

    private TableViewerColumn column(String title, int side, IntFunction<String> text) {
        TableViewerColumn column = new TableViewerColumn(viewer, side);
        column.getColumn().setText(title);
        column.getColumn().setWidth(120);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(row -> text.apply((Integer) row)));
        return column;
    }

    private String cell(int row) {
        return Double.isNaN(series.values()[row]) ? "" : Numbers.exact(series.values()[row]);
    }

    private Optional<String> type(int row, String typed) {
        try {
            series.values()[row] = typed.isEmpty() ? Double.NaN : new BigDecimal(typed).doubleValue();
        } catch (NumberFormatException e) {
            return Optional.of("'" + typed + "' is no number; write it as 1250.5.");
        }
        viewer.update(row, null);
        chart.show(series.chart());
        return Optional.empty();
    }

    void show(SeriesValues values, boolean mayEdit) {
        viewer.setInput(List.of());
        series = new SeriesValues(values.labels(), values.values().clone(), values.unit());
        editable = mayEdit;
        viewer.setInput(IntStream.range(0, values.values().length).boxed().toList());
        chart.show(series.chart());
    }

    double[] values() {
        return series.values();
    }

    /** The numbers with commas between them. */
    String text() {
        viewer.applyEditorValue();
        IntStream.range(0, values().length)
                .filter(row -> Double.isNaN(values()[row]))
                .findFirst()
                .ifPresent(row -> {
                    throw new BadInput(
                            Code.SERIES_GAP, series.labels().get(row) + " has no value", "give one in every row");
                });
        return Arrays.stream(values()).mapToObj(Numbers::exact).collect(Collectors.joining(", "));
    }
}
