package org.thalweg.ui.results.studies;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Figure;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Table;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Grid;
import org.thalweg.ui.parts.Looks;
import org.thalweg.ui.parts.ScreenPen;
import org.thalweg.ui.parts.Widgets;

/** A list of a study's findings, charts and tables, beside the one that is chosen. */
final class Pages {
    private final org.eclipse.swt.widgets.List contents;
    private final Composite page;
    private final List<Runnable> makers = new ArrayList<>();

    Pages(Composite parent) {
        SashForm sash = Widgets.filling(new SashForm(parent, SWT.HORIZONTAL));
        contents = new org.eclipse.swt.widgets.List(sash, SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
        page = Widgets.panel(sash, 1);
        sash.setSashWidth(8);
        sash.setWeights(26, 74);
        contents.addListener(SWT.Selection, event -> {
            if (contents.getSelectionIndex() >= 0) {
                turn(makers.get(contents.getSelectionIndex()));
            }
        });
    }

    void say(String text) {
        turn(() -> Widgets.filling(prose(text)));
    }

    void show(List<Presentation> sections) {
        for (Presentation section : sections) {
            if (!section.sentences().isEmpty()) {
                add(makers.isEmpty() ? "Findings" : section.title(), () -> findings(section));
            }
            section.figures()
                    .forEach(figure -> add("Chart: " + figure.title(), () -> {
                        heading(figure.title());
                        chart(figure);
                    }));
            section.tables().forEach(table -> add(table.title(), () -> table(table)));
        }
        contents.select(0);
        makers.stream().findFirst().ifPresent(this::turn);
    }

    private void add(String title, Runnable maker) {
        contents.add(title);
        makers.add(maker);
    }

    private void turn(Runnable maker) {
        Arrays.stream(page.getChildren()).forEach(Control::dispose);
        maker.run();
        page.layout(true, true);
    }

    private void heading(String title) {
        Widgets.wide(Widgets.label(page, title)).setFont(Looks.bold());
    }

    private StyledText prose(String words) {
        StyledText text = new StyledText(page, SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        text.setAlwaysShowScrollBars(false);
        text.setMargins(8, 6, 8, 6);
        text.setText(words);
        return text;
    }

    private void findings(Presentation section) {
        heading(section.title());
        Widgets.filling(prose(String.join("\n\n", section.sentences())));
        section.tables().stream().findFirst().ifPresent(this::table);
    }

    private void chart(Figure figure) {
        ScrolledComposite scroller = Widgets.filling(new ScrolledComposite(page, SWT.V_SCROLL));
        Canvas canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED);
        canvas.setBackground(Looks.colour(Looks.theme().paper()));
        canvas.addPaintListener(event -> figure.paint(
                new ScreenPen(event.gc),
                new Rectangle2D.Double(8, 4, canvas.getSize().x - 16, figure.height()),
                Looks.theme()));
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinHeight((int) figure.height() + 8);
    }

    private void table(Table table) {
        heading(table.title());
        if (!table.note().isEmpty()) {
            Widgets.wide(new Label(page, SWT.WRAP)).setText(Dialogs.literal(table.note()));
        }
        List<Table.Shown> columns = table.shown();
        Grid grid = Widgets.filling(new Grid(page));
        grid.columns(columns.stream()
                .map(column -> new Grid.Column(
                        column.heading() + (column.unit().isEmpty() ? "" : ", " + column.unit()), 0, column.numeric()))
                .toArray(Grid.Column[]::new));
        grid.rows(table.rows().size(), row -> {
            List<String> shown =
                    columns.stream().map(column -> column.cells().get(row)).toList();
            // The headings name the multiples that are shown, so the copy has the same figures.
            return new Grid.Row(
                    shown,
                    IntStream.range(0, shown.size())
                            .mapToObj(i -> table.rows().get(row).get(i) instanceof Cell.Amount
                                    ? shown.get(i).replaceAll("[,+]", "")
                                    : Grid.cell(shown.get(i)))
                            .toList(),
                    Optional.empty());
        });
        grid.fitColumns();
    }
}
