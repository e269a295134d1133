package org.thalweg.ui.diagram.canvas;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.layout.Spot;
import org.thalweg.ui.open.Focus;

/** Selects what lies in a box. */
final class Marquee implements Gesture {
    private final DiagramCanvas canvas;
    private final Focus focus;
    private final Spot start;
    private final List<String> kept;
    private Rectangle2D box;

    Marquee(DiagramCanvas canvas, Spot start, boolean adding) {
        this.canvas = canvas;
        this.start = start;
        focus = canvas.diagram().model().focus();
        kept = adding ? focus.selection() : List.of();
        box = start.box(0);
    }

    @Override
    public void drag(Spot to, boolean free) {
        box = Spot.bounds(List.of(start, to));
    }

    @Override
    public void drop() {
        focus.select(Stream.concat(kept.stream(), canvas.picture().within(box).stream())
                .distinct()
                .toList());
    }

    @Override
    public void click() {
        focus.select(kept);
    }

    @Override
    public void paint(Pen pen) {
        int accent = canvas.diagram().scene().theme().accent();
        pen.fill(box, Theme.translucent(accent, 0.08));
        pen.stroke(box, accent, 1, true);
    }
}
