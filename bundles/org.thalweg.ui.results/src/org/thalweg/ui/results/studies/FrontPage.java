package org.thalweg.ui.results.studies;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.thalweg.analysis.pareto.Front;
import org.thalweg.data.Numbers;
import org.thalweg.report.pareto.Focus;
import org.thalweg.report.pareto.FrontFigure;
import org.thalweg.report.pareto.ParallelAxes;
import org.thalweg.report.pareto.ParetoPresenter;
import org.thalweg.report.pareto.Scatter;
import org.thalweg.report.show.LocalOptimum;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Looks;
import org.thalweg.ui.parts.ScreenPen;
import org.thalweg.ui.parts.Widgets;

/** A front in parallel coordinates and in a scatter plot, which share their brushes and their chosen point. */
final class FrontPage {
    /** A shorter drag is a click. */
    private static final int DRAG_PIXELS = 4;

    private final Front front;
    private final IntConsumer chosen;
    private final List<Runnable> updates = new ArrayList<>();
    private Focus focus = Focus.NONE;
    private int pair;
    private OptionalInt brushing = OptionalInt.empty();
    private int pressed;

    FrontPage(Front front, IntConsumer chosen) {
        this.front = front;
        this.chosen = chosen;
    }

    void create(Composite parent) {
        updates.clear();
        Label caption = Widgets.wide(new Label(parent, SWT.WRAP));
        SashForm sash = Widgets.filling(new SashForm(parent, SWT.VERTICAL));
        sash.setSashWidth(6);
        Canvas axes = plot(sash, () -> new ParallelAxes(front, focus));
        axes.setData("axes");
        brushes(axes);
        Composite lower = Widgets.panel(sash, 1);
        List<String> pairs =
                Scatter.all(front, focus).stream().map(Scatter::title).toList();
        Combo choice = Widgets.wide(Widgets.choice(lower, "The two objectives that are plotted", index -> {
            pair = index;
            set(focus);
        }));
        Widgets.offer(choice, pairs, pair);
        Widgets.show(choice, pairs.size() > 1);
        Widgets.filling(plot(lower, () -> Scatter.all(front, focus).get(pair))).setData("scatter");
        sash.addListener(
                SWT.Resize,
                event -> sash.setOrientation(
                        sash.getSize().x > 3 * sash.getSize().y / 2 && pairs.size() < 6
                                ? SWT.HORIZONTAL
                                : SWT.VERTICAL));
        updates.add(() -> caption.setText(Dialogs.literal(caption())));
        set(focus);
    }

    /** Of much the same length always, so that the plots do not move under a brush. */
    private String caption() {
        return focus.admitted(front).count() + " of "
                + Numbers.count(front.points().size(), "solution")
                + "; the top of each axis is best. Drag along an axis to brush, and click a solution to put it on the diagram."
                + (front.effort().local() ? " Each is a " + LocalOptimum.TERM + "." : "");
    }

    private void set(Focus other) {
        focus = other;
        updates.forEach(Runnable::run);
    }

    private static Rectangle2D box(Canvas canvas) {
        return new Rectangle2D.Double(16, 6, canvas.getSize().x - 16, canvas.getSize().y - 12);
    }

    private Canvas plot(Composite parent, Supplier<FrontFigure> figure) {
        Canvas canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.setBackground(Looks.colour(Looks.theme().paper()));
        canvas.addPaintListener(event -> figure.get().paint(new ScreenPen(event.gc), box(canvas), Looks.theme()));
        Function<Event, OptionalInt> under = event -> figure.get().pointAt(event.x, event.y, box(canvas));
        canvas.addListener(
                SWT.MouseHover,
                event -> canvas.setToolTipText(under.apply(event).stream()
                        .mapToObj(point ->
                                Dialogs.literal("Point " + (point + 1) + ": " + ParetoPresenter.describe(front, point)))
                        .findFirst()
                        .orElse(null)));
        canvas.addListener(SWT.MouseMove, event -> canvas.setToolTipText(null));
        canvas.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && brushing.isEmpty()) {
                under.apply(event).ifPresent(this::choose);
            }
        });
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(SWT.Traverse, event -> event.doit = event.character == SWT.TAB);
        updates.add(canvas::redraw);
        return canvas;
    }

    /** A click on a brushed axis clears it. */
    private void brushes(Canvas canvas) {
        canvas.addListener(SWT.MouseDown, event -> {
            pressed = event.y;
            brushing = new ParallelAxes(front, focus).axisAt(event.x, event.y, box(canvas));
            brushing.ifPresent(axis -> set(focus.unbrushed(axis)));
        });
        canvas.addListener(SWT.MouseMove, event -> {
            ParallelAxes axes = new ParallelAxes(front, focus);
            Rectangle2D box = box(canvas);
            boolean onAxis =
                    brushing.isPresent() || axes.axisAt(event.x, event.y, box).isPresent();
            canvas.setCursor(onAxis ? event.display.getSystemCursor(SWT.CURSOR_SIZENS) : null);
            if (Math.abs(event.y - pressed) >= DRAG_PIXELS) {
                brushing.ifPresent(axis ->
                        set(focus.brushed(axis, axes.valueAt(axis, pressed, box), axes.valueAt(axis, event.y, box))));
            }
        });
        canvas.addListener(SWT.MouseUp, event -> brushing = OptionalInt.empty());
    }

    /** The arrows go through the solutions that the brushes admit. */
    private void key(Event event) {
        int[] admitted = focus.admitted(front).toArray();
        int now = focus.chosen().orElse(-1);
        switch (event.keyCode) {
            case SWT.ARROW_RIGHT, SWT.ARROW_DOWN ->
                IntStream.of(admitted).filter(point -> point > now).min().ifPresent(this::choose);
            case SWT.ARROW_LEFT, SWT.ARROW_UP ->
                IntStream.of(admitted).filter(point -> point < now).max().ifPresent(this::choose);
            case SWT.ESC -> set(new Focus(Map.of(), focus.chosen()));
            default -> {}
        }
    }

    private void choose(int point) {
        set(focus.choosing(point));
        chosen.accept(point);
    }
}
