package org.thalweg.ui.diagram.canvas;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.thalweg.report.drawing.Lettering;
import org.thalweg.report.drawing.Painter;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Picture;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.layout.Spot;

/** The handles and hints that are painted over a diagram, and where they lie. */
public final class Marks {
    /** How near the mouse must come to a handle, in pixels. */
    static final double GRAB = 8;

    private Marks() {}

    /** The handle from which a link is drawn. */
    public static Spot linkHandle(Picture.Glyph glyph) {
        return glyph.centre().plus(new Spot(glyph.radius() + 11, 0));
    }

    /** The handle by which an end of a link is moved. It lies clear of the symbol there. */
    public static Spot endHandle(Picture.Strand strand, boolean head, Picture picture) {
        List<Spot> points = strand.points();
        Spot end = points.get(head ? points.size() - 1 : 0);
        Spot next = points.get(head ? points.size() - 2 : 1);
        return end.towards(
                next, Math.min(0.4, (Picture.radius(true, picture.zoom()) + 8) / Math.max(1, end.distance(next))));
    }

    static void linkHandle(Pen pen, Picture.Glyph glyph, Theme theme) {
        Spot centre = linkHandle(glyph);
        pen.fill(Painter.disc(centre, 7), theme.accent());
        pen.stroke(
                Painter.line(Stream.of(new Spot(-1.5, -3), new Spot(2, 0), new Spot(-1.5, 3))
                        .map(centre::plus)
                        .toList()),
                Theme.WHITE,
                1.6,
                false);
    }

    static void strandHandles(Pen pen, Picture.Strand strand, Picture picture) {
        Theme theme = picture.scene().theme();
        List<Shape> handles = new ArrayList<>(List.of(
                Painter.disc(endHandle(strand, true, picture), 4.5),
                Painter.disc(endHandle(strand, false, picture), 4.5)));
        picture.scene()
                .sheet()
                .bendsOf(strand.edge().id())
                .forEach(bend -> handles.add(bend.times(picture.zoom()).box(3.5)));
        for (Shape handle : handles) {
            pen.fill(handle, theme.paper());
            pen.stroke(handle, theme.accent(), 1.5, false);
        }
    }

    static void halo(Pen pen, Picture picture, String element, int colour) {
        picture.anchor(element)
                .map(centre -> Painter.disc(centre, Picture.radius(true, picture.zoom()) + 9))
                .ifPresent(ring -> {
                    pen.fill(ring, Theme.translucent(colour, 0.15));
                    pen.stroke(ring, colour, 2, false);
                });
    }

    static void glow(Pen pen, Picture.Strand strand, Theme theme) {
        pen.stroke(Painter.line(strand.points()), Theme.translucent(theme.accent(), 0.5), strand.width() + 6, false);
    }

    /** A line of text below the mouse, kept inside the window. */
    static void note(Pen pen, String text, Spot at, Rectangle2D window, int colour) {
        double width = pen.width(text, false) + 12;
        double x = Math.max(window.getX() + 2, Math.min(at.x() + 14, window.getMaxX() - width - 2));
        double y = at.y() + 46 > window.getMaxY() ? at.y() - 44 : at.y() + 22;
        pen.fill(new RoundRectangle2D.Double(x, y, width, Lettering.LINE_PIXELS + 6, 8, 8), colour);
        pen.write(text, x + 6, y + 3, Theme.WHITE, false);
    }
}
