package org.thalweg.ui.diagram.canvas;

import org.eclipse.emf.ecore.EClass;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Picture;
import org.thalweg.report.drawing.Symbol;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.layout.Spot;

/** Adds an element where the button is released. */
final class Placing implements Gesture {
    private final DiagramCanvas canvas;
    private final EClass kind;
    private Spot at;

    Placing(DiagramCanvas canvas, EClass kind, Spot start) {
        this.canvas = canvas;
        this.kind = kind;
        at = start;
    }

    /** Shows the symbol that a click would add, and the reach that it would split. */
    static void ghost(Pen pen, EClass kind, Spot at, Picture picture) {
        Theme theme = picture.scene().theme();
        if (picture.glyphAt(at).isEmpty()) {
            Changes.reachAt(kind, at, picture).ifPresent(reach -> Marks.glow(pen, reach, theme));
        }
        Symbol.of(kind)
                .draw(
                        pen,
                        at,
                        Picture.radius(true, picture.zoom()),
                        Theme.translucent(theme.tint(kind), 0.6),
                        theme.faint());
    }

    @Override
    public void drag(Spot to, boolean free) {
        at = to;
    }

    @Override
    public void drop() {
        canvas.add(kind, at);
    }

    @Override
    public void click() {
        drop();
    }

    @Override
    public void paint(Pen pen) {
        ghost(pen, kind, at, canvas.picture());
    }
}
