package org.thalweg.ui.results.studies;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Figure;
import org.thalweg.report.show.Key;
import org.thalweg.report.show.LocalOptimum;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Table;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Grid;
import org.thalweg.ui.parts.Looks;
import org.thalweg.ui.parts.ScreenPen;
import org.thalweg.ui.parts.Widgets;

/** A list of a study's findings, charts and tables, beside the one that is chosen. */
final class Pages {
    /** In a narrower window, a menu takes the place of the list. */
    private static final int LEAST_PIXELS = 700;

    private static final int TITLE_PIXELS = 28;

    private final org.eclipse.swt.widgets.List contents;
    private final Combo menu;
    private final Composite page;
    private final List<Runnable> makers = new ArrayList<>();
    private int own;

    Pages(Composite parent) {
        menu = Widgets.wide(Widgets.choice(parent, "The page", this::select));
        SashForm sash = Widgets.filling(new SashForm(parent, SWT.HORIZONTAL));
        contents = new org.eclipse.swt.widgets.List(sash, SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
        page = Widgets.panel(sash, 1);
        sash.setSashWidth(8);
        sash.setWeights(26, 74);
        contents.addListener(SWT.Selection, event -> {
            if (contents.getSelectionIndex() >= 0) {
                select(contents.getSelectionIndex());
            }
        });
        parent.addListener(SWT.Resize, event -> {
            boolean narrow = parent.getSize().x < LEAST_PIXELS;
            Widgets.show(menu, narrow);
            sash.setMaximizedControl(narrow ? page : null);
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
                    .forEach(figure -> add("Chart: " + figure.title(), () -> chart(figure, section.isLocal())));
            section.tables().forEach(table -> add(table.title(), () -> table(table, section.isLocal())));
        }
        select(0);
    }

    /** A page of the study's own, which comes after the findings. Returns its index. */
    int insert(String title, Consumer<Composite> maker) {
        own++;
        contents.add(title, own);
        menu.add(title, own);
        makers.add(own, () -> maker.accept(page));
        return own;
    }

    void select(int index) {
        if (index < makers.size()) {
            contents.select(index);
            menu.select(index);
            turn(makers.get(index));
        }
    }

    private void add(String title, Runnable maker) {
        contents.add(title);
        menu.add(title);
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
        text.setMargins(8, 6, 8, 6);
        text.setText(words);
        return text;
    }

    private void findings(Presentation section) {
        heading(section.title());
        Widgets.filling(prose(String.join("\n\n", section.sentences())));
        section.tables().stream().findFirst().ifPresent(table -> table(table, false));
    }

    private void chart(Figure figure, boolean local) {
        note(LocalOptimum.note("", local));
        charts(page, List.of(figure));
    }

    private void note(String words) {
        if (!words.isEmpty()) {
            Widgets.wide(new Label(page, SWT.WRAP)).setText(Dialogs.literal(words));
        }
    }

    /** One below the other, each under its title. */
    static Control charts(Composite parent, List<Figure> figures) {
        ScrolledComposite scroller = Widgets.filling(new ScrolledComposite(parent, SWT.V_SCROLL));
        Canvas canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED);
        canvas.setBackground(Looks.colour(Looks.theme().paper()));
        canvas.addPaintListener(event -> {
            ScreenPen pen = new ScreenPen(event.gc);
            double width = canvas.getSize().x - 16;
            double y = 0;
            for (Figure figure : figures) {
                double height = figures.size() > 1
                        ? figure.height()
                        : Math.min(1.6 * figure.height(), canvas.getSize().y - TITLE_PIXELS - 4);
                pen.write(
                        Key.fitted(pen, figure.title(), width / 1.1),
                        8,
                        y + 6,
                        Looks.theme().ink(),
                        true);
                figure.paint(pen, new Rectangle2D.Double(8, y + TITLE_PIXELS, width, height), Looks.theme());
                y += TITLE_PIXELS + height;
            }
        });
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinHeight((int) figures.stream()
                        .mapToDouble(figure -> TITLE_PIXELS + figure.height())
                        .sum()
                + 4);
        return scroller;
    }

    private void table(Table table, boolean local) {
        heading(table.title());
        note(LocalOptimum.note(table.note(), local));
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
