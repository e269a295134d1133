package org.thalweg.ui.properties;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.thalweg.data.Problem;
import org.thalweg.data.edition.Edition;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Curve;
import org.thalweg.dsl.Names;
import org.thalweg.model.Expression;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.ResultInfo;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Element;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.network.Notation;
import org.thalweg.ui.open.Worker;
import org.thalweg.ui.parts.ChartCanvas;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Icons;
import org.thalweg.ui.parts.Looks;
import org.thalweg.ui.parts.Widgets;

/** One line of the property sheet, with a chart and a note below it when there is one. */
final class PropertyRow {
    private static final int CHART_PIXELS = 34;
    private static final int MOST_IN_MENU = 25;

    private final Label label;
    private final Text field;
    private final Label more;
    private final ChartCanvas chart;
    private final Label note;
    private final Runnable reflow;
    private Optional<Property> property = Optional.empty();
    private Optional<SeriesValues> series = Optional.empty();
    private String shown = "";

    PropertyRow(Composite table, Consumer<String> help, Runnable reflow) {
        this.reflow = reflow;
        label = new Label(table, SWT.NONE);
        GridDataFactory.swtDefaults().applyTo(label);
        field = Widgets.wide(new Text(table, SWT.BORDER));
        more = new Label(table, SWT.CENTER);
        GridDataFactory.swtDefaults().hint(20, 20).applyTo(more);
        more.setCursor(table.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        chart = new ChartCanvas(table);
        GridDataFactory.fillDefaults().span(3, 1).hint(40, CHART_PIXELS).applyTo(chart);
        note = new Label(table, SWT.WRAP);
        note.setFont(Looks.small());
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(note);
        Widgets.onCommit(field, this::commit);
        field.addListener(SWT.FocusIn, event -> property.ifPresent(present -> help.accept(present.help())));
        field.addListener(SWT.Verify, this::divertPaste);
        field.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.F4) {
                offer();
            } else if (event.keyCode == SWT.ESC) {
                field.setText(shown);
            }
        });
        more.addListener(SWT.MouseUp, event -> offer());
        chart.addListener(SWT.MouseUp, event -> offer());
    }

    /** With no property, the row is hidden. */
    void show(Optional<Property> next) {
        boolean same = next.map(one -> List.of(one.subject().path(), one.info()))
                .equals(property.map(one -> List.of(one.subject().path(), one.info())));
        property = next;
        List.of(label, field, more).forEach(control -> Widgets.show(control, next.isPresent()));
        if (next.isEmpty()) {
            Widgets.show(chart, false);
            Widgets.show(note, false);
            return;
        }
        Property present = next.get();
        PropertyInfo info = present.info();
        boolean typing = same && field.isFocusControl() && !field.getText().equals(shown);
        shown = present.shown();
        if (!typing && !field.getText().equals(shown)) {
            field.setText(shown);
        }
        boolean free = Edition.current().letsChange(present.subject().path(), info.name());
        field.setEditable(free);
        if (Edition.current().viewer()) {
            field.setForeground(free ? null : Looks.faint());
            field.setBackground(free ? null : field.getParent().getBackground());
            more.setVisible(free);
        }
        field.setData(info.name());
        field.setMessage(present.hint());
        label.setText(Notation.words(info.name()));
        label.setToolTipText(Dialogs.literal(present.help()));
        String override = present.override();
        label.setFont(override.isEmpty() ? null : Looks.bold());
        label.setForeground(present.subject().lack(info).isPresent() ? Looks.legible(Theme.ERROR) : null);
        boolean varies = info.holds(Series.class) || info.holds(Curve.class);
        more.setImage(
                varies
                        ? Icons.of(PropertyRow.class, "series")
                        : present.hasChoices() ? Icons.of(PropertyRow.class, "choices") : null);
        more.setToolTipText(
                info.holds(Curve.class)
                        ? "Points or a polynomial (F4)"
                        : varies ? "Table, paste or file (F4)" : present.hasChoices() ? "Choose (F4)" : null);
        note(note, present.subject().problems(info));
        if (!override.isEmpty() && note.getText().isEmpty()) {
            say(note, override, Looks.theme().accent());
        }
        plot(present);
    }

    private void plot(Property present) {
        series = Optional.empty();
        boolean varies = present.value() instanceof Series values
                && !(values instanceof Series.Listed listed && listed.form() == Series.Form.CONSTANT);
        Widgets.show(chart, varies);
        chart.show(Optional.empty());
        SeriesValues.of(present, values -> {
            if (!chart.isDisposed() && property.filter(now -> now == present).isPresent()) {
                series = Optional.of(values);
                chart.show(values.chart());
            }
        });
    }

    static void note(Label note, List<Problem> problems) {
        say(
                note,
                problems.stream()
                        .map(problem -> Worker.sentence(problem.message()))
                        .collect(Collectors.joining("\n")),
                Problem.anyError(problems)
                        ? Theme.ERROR
                        : Theme.mix(Theme.WARNING, Looks.theme().ink(), 0.4));
    }

    private static void say(Label note, String text, int colour) {
        if (!text.isEmpty() || !note.getText().isEmpty()) {
            note.setText(Dialogs.literal(text));
            note.setForeground(Looks.legible(colour));
        }
        Widgets.show(note, !text.isEmpty());
    }

    private void commit() {
        if (!field.getText().equals(shown)) {
            property.ifPresent(present -> store(present, field.getText().strip()));
        }
    }

    private void store(Property present, String text) {
        present.take(text)
                .ifPresentOrElse(
                        refusal -> {
                            say(note, refusal, Theme.ERROR);
                            reflow.run();
                        },
                        () -> shown = field.getText());
    }

    /** Cells from a spreadsheet go to the table, where the user sees which step gets which. */
    private void divertPaste(Event event) {
        if (event.text.strip().matches("(?s).*[\t\n].*")
                && field.isFocusControl()
                && property.filter(present -> present.info().holds(Series.class))
                        .isPresent()) {
            String pasted = event.text;
            event.doit = false;
            event.display.asyncExec(() -> editSeries(pasted));
        }
    }

    private void editSeries(String pasted) {
        property.ifPresent(
                present -> new SeriesDialog(present, series, pasted).ask().ifPresent(text -> store(present, text)));
    }

    /** Asks for an element, and then for one of its results. */
    private void addTerm(Property present) {
        List<Element> elements = present.subject().model().good().elements(BasinPackage.Literals.ELEMENT).stream()
                .filter(element ->
                        element != present.subject().part() && !results(element).isEmpty())
                .toList();
        Dialogs.element("Add to the Sum", elements)
                .ifPresent(element -> Widgets.popUp(field, menu -> {
                    menu.setLocation(field.toDisplay(0, field.getSize().y));
                    results(element)
                            .forEach(result -> Widgets.item(
                                    menu,
                                    result,
                                    () -> store(
                                            present,
                                            (shown.isEmpty() ? "" : shown + " + ") + Names.write(element.getName())
                                                    + "." + result)));
                }));
    }

    private static List<String> results(Element element) {
        return ResultInfo.of(element.eClass()).values().stream()
                .filter(result -> result.item().isEmpty() && Expression.admits(element.eClass(), result))
                .map(ResultInfo::name)
                .toList();
    }

    private void offer() {
        property.filter(any -> field.getEditable()).ifPresent(present -> {
            Consumer<String> choose = choice -> store(present, present.choosing(choice));
            if (present.info().holds(Series.class)) {
                editSeries("");
            } else if (present.info().holds(Curve.class)) {
                new CurveDialog(present).ask().ifPresent(text -> store(present, text));
            } else if (present.info().holds(Expression.class)) {
                addTerm(present);
            } else if (present.choices().size() > MOST_IN_MENU) {
                Dialogs.element(label.getText(), present.candidates())
                        .map(Element::getName)
                        .ifPresent(choose);
            } else if (present.hasChoices()) {
                Widgets.popUp(field, menu -> {
                    menu.setLocation(field.toDisplay(0, field.getSize().y));
                    present.choices().forEach(choice -> Widgets.item(menu, choice, () -> choose.accept(choice)));
                    Widgets.item(
                            menu,
                            present.info().feature() instanceof EReference ? "(none)" : "(default)",
                            () -> store(present, ""));
                });
            }
        });
    }
}
