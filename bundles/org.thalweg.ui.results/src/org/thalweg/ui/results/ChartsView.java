package org.thalweg.ui.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.thalweg.data.Numbers;
import org.thalweg.report.drawing.Chart;
import org.thalweg.report.network.Notation;
import org.thalweg.report.run.Grain;
import org.thalweg.report.run.Run;
import org.thalweg.report.run.Trace;
import org.thalweg.report.show.LocalOptimum;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Topic;
import org.thalweg.ui.parts.ChartCanvas;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Grid;
import org.thalweg.ui.parts.Looks;
import org.thalweg.ui.parts.ModelView;
import org.thalweg.ui.parts.Widgets;

/** The results of the selected element, as a chart and as a table that copies to a spreadsheet. */
public final class ChartsView extends ModelView {
    /** The results that tell most of an element, in that order. */
    public static final List<String> FIRST_SHOWN = List.of("storage", "price", "output", "delivery", "outflow", "flow");

    @Override
    protected Content create(Composite parent, OpenModel model) {
        Charts charts = new Charts(parent, model);
        return Content.on(charts.grid.table(), charts::fill, Topic.RUN, Topic.SELECTION, Topic.TIME);
    }

    private static final class Charts {
        private final OpenModel model;
        private final Label caption;
        private final Combo quantity;
        private final Combo shapes;
        private final ChartCanvas canvas;
        private final Grid grid;
        private List<Trace> traces = List.of();
        private Shape shape = Shape.SERIES;
        private String wanted = "";
        private List<Object> tabled = List.of(this);

        Charts(Composite parent, OpenModel model) {
            this.model = model;
            SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
            Composite left = Widgets.panel(sash, 3);
            caption = Widgets.wide(new Label(left, SWT.NONE));
            ((GridData) caption.getLayoutData()).horizontalIndent = 8;
            caption.setFont(Looks.bold());
            quantity = Widgets.choice(left, "The result", index -> {
                wanted = name(traces.get(index));
                fill();
            });
            GridDataFactory.swtDefaults().hint(210, SWT.DEFAULT).applyTo(quantity);
            shapes = Widgets.choice(left, "How it is charted", index -> {
                shape = Shape.values()[index];
                fill();
            });
            GridDataFactory.swtDefaults().applyTo(shapes);
            canvas = new ChartCanvas(left);
            GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(canvas);
            grid = new Grid(sash);
            sash.setWeights(72, 28);
            canvas.onPick(this::goTo);
            grid.onChoice(this::goTo);
            fill();
        }

        private static String name(Trace trace) {
            return Notation.words(trace.quantity())
                    + (trace.item().isEmpty() ? "" : ", " + trace.item())
                    + (trace.unit().isEmpty() ? "" : " (" + trace.unit() + ")");
        }

        private int mostTelling() {
            return FIRST_SHOWN.stream()
                    .flatMap(name -> IntStream.range(0, traces.size())
                            .filter(i -> traces.get(i).quantity().equals(name))
                            .boxed())
                    .findFirst()
                    .orElse(0);
        }

        private void goTo(int index) {
            model.runs()
                    .shown()
                    .filter(run -> shape == Shape.SERIES && !traces.isEmpty())
                    .ifPresent(run -> {
                        Grain grain = traces.get(quantity.getSelectionIndex()).yearly() ? Grain.YEAR : Grain.STEP;
                        model.focus().look(grain.firstStep(index, run.timeline()), grain);
                    });
        }

        void fill() {
            Optional<Run> run = model.runs().shown();
            String element = model.focus().element().orElse("");
            traces = run.map(present -> present.tracesOf(element)).orElse(List.of());
            List<String> names = traces.stream().map(Charts::name).toList();
            int index = names.contains(wanted) ? names.indexOf(wanted) : mostTelling();
            Widgets.offer(quantity, names, index);
            Widgets.offer(
                    shapes, Arrays.stream(Shape.values()).map(Shape::title).toList(), shape.ordinal());
            Widgets.show(quantity, !traces.isEmpty());
            Widgets.show(shapes, !traces.isEmpty());
            caption.setText(Dialogs.literal(
                    run.isEmpty()
                            ? "Press Run, and select an element."
                            : element.isEmpty()
                                    ? "Select an element."
                                    : traces.isEmpty()
                                            ? element + " has no results."
                                            : LocalOptimum.title(
                                                            element, run.get().isLocal())
                                                    + (model.runs().isStale() ? " (stale)" : "")));
            Optional<Chart> chart = run.filter(present -> !traces.isEmpty())
                    .map(Run::timeline)
                    .map(time ->
                            shape.chart(traces.get(index), time, model.focus().step(time)));
            canvas.show(chart);
            quantity.setToolTipText(
                    chart.isEmpty() ? null : Dialogs.literal(traces.get(index).description()));
            List<Object> content = chart.isEmpty() ? List.of() : List.of(traces.get(index), shape);
            if (!content.equals(tabled)) {
                tabled = content;
                grid.columns(
                        new Grid.Column(shape.axis(), 1, false),
                        new Grid.Column(chart.map(Chart::unit).orElse(""), 1, true));
                grid.rows(chart.map(shown -> shown.values().length).orElse(0), row -> row(chart.orElseThrow(), row));
            }
        }

        private static Grid.Row row(Chart chart, int row) {
            double value = chart.values()[row];
            String label = chart.labels().get(row);
            return new Grid.Row(
                    List.of(label, Double.isNaN(value) ? "" : Numbers.readable(value)),
                    List.of(label, Double.isNaN(value) ? "" : Numbers.result(value)),
                    Optional.empty());
        }
    }
}
