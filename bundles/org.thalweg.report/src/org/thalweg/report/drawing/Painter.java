package org.thalweg.report.drawing;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.thalweg.data.Problem;
import org.thalweg.report.layout.Spot;
import org.thalweg.report.network.Bond;

/** Paints a picture. */
public final class Painter {
    private final Pen pen;
    private final Picture picture;
    private final Theme theme;

    public Painter(Pen pen, Picture picture) {
        this.pen = pen;
        this.picture = picture;
        theme = picture.scene().theme();
    }

    public static Path2D line(List<Spot> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x(), points.get(0).y());
        points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
        return path;
    }

    public static Ellipse2D disc(Spot centre, double radius) {
        return new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    }

    /**
     * Paints what reaches into the window.
     *
     * @param lit the nodes and links to highlight
     */
    public void paint(Rectangle2D window, Set<String> lit) {
        int glow = Theme.translucent(theme.accent(), 0.35);
        for (Picture.Strand strand : picture.strands()) {
            Rectangle2D box = Spot.bounds(strand.points());
            if (window.intersects(box.getX() - 10, box.getY() - 10, box.getWidth() + 20, box.getHeight() + 20)) {
                if (lit.contains(strand.edge().id())) {
                    pen.stroke(line(strand.points()), glow, strand.width() + 8, false);
                }
                strand(strand);
            }
        }
        picture.captions().stream()
                .filter(caption -> window.intersects(caption.box()))
                .forEach(this::leader);
        for (Picture.Glyph glyph : picture.glyphs().values()) {
            if (window.intersects(glyph.centre().box(glyph.radius() + 12))) {
                if (lit.contains(glyph.vertex().name())) {
                    pen.fill(disc(glyph.centre(), glyph.radius() + 7), glow);
                }
                symbol(glyph);
                badge(glyph.vertex().name(), glyph.centre().plus(new Spot(glyph.radius(), -glyph.radius()).times(0.8)));
            }
        }
        picture.captions().stream()
                .filter(caption -> window.intersects(caption.box()))
                .forEach(this::caption);
    }

    private void symbol(Picture.Glyph glyph) {
        int outline = glyph.vertex().enabled() ? theme.ink() : Theme.mix(theme.paper(), theme.faint(), 0.6);
        if (Picture.isDistant(picture.zoom())) {
            pen.fill(glyph.centre().box(glyph.radius()), Theme.mix(glyph.fill(), outline, 0.25));
        } else {
            Symbol.of(glyph.vertex().kind()).draw(pen, glyph.centre(), glyph.radius(), glyph.fill(), outline);
        }
    }

    private void strand(Picture.Strand strand) {
        Bond bond = strand.edge().bond();
        if (strand.length(strand.longestPiece())
                < Picture.radius(true, picture.zoom()) + Picture.radius(false, picture.zoom())) {
            return;
        }
        pen.stroke(line(strand.points()), strand.colour(), strand.width(), bond == Bond.TIE || bond == Bond.BACK);
        int piece = strand.longestPiece();
        if (strand.heading() != 0 && strand.length(piece) > 44) {
            double bearing = strand.points().get(piece).bearing(strand.points().get(piece + 1))
                    + (strand.heading() < 0 ? Math.PI : 0);
            double size = 4.5 + strand.width() * 0.6;
            Path2D arrow = line(Stream.of(0.0, 2.2, -2.2)
                    .map(turn -> strand.middle().plus(Spot.polar(bearing + turn, size)))
                    .toList());
            arrow.closePath();
            pen.fill(arrow, Theme.mix(strand.colour(), theme.ink(), 0.3));
        }
        if (bond == Bond.CONDUIT) {
            badge(strand.edge().owner(), strand.middle());
        }
    }

    private void badge(String element, Spot centre) {
        Problem.Severity severity = picture.scene().badges().get(element);
        if (severity != null) {
            badge(pen, severity, centre);
        }
    }

    /** An error is a disc and a warning a triangle, so that colour is not all that tells them apart. */
    public static void badge(Pen pen, Problem.Severity severity, Spot centre) {
        boolean error = severity == Problem.Severity.ERROR;
        pen.fill(
                error
                        ? disc(centre, 6.5)
                        : line(Stream.of(new Spot(0, -8), new Spot(7.5, 6), new Spot(-7.5, 6))
                                .map(centre::plus)
                                .toList()),
                error ? Theme.ERROR : Theme.WARNING);
        int mark = error ? Theme.WHITE : Theme.BLACK;
        pen.stroke(line(List.of(centre.plus(new Spot(0, -3.2)), centre.plus(new Spot(0, 0.5)))), mark, 1.7, false);
        pen.fill(disc(centre.plus(new Spot(0, 3.4)), 1), mark);
    }

    /** Ties a label to a symbol that it does not touch. */
    private void leader(Picture.Caption caption) {
        Picture.Glyph glyph = picture.glyphs().get(caption.subject());
        Rectangle2D box = caption.box();
        if (glyph != null && !box.intersects(glyph.centre().box(glyph.radius() + 16))) {
            Spot nearest = new Spot(
                    Math.max(
                            box.getMinX(),
                            Math.min(box.getMaxX(), glyph.centre().x())),
                    Math.max(
                            box.getMinY(),
                            Math.min(box.getMaxY(), glyph.centre().y())));
            pen.stroke(line(List.of(glyph.centre(), nearest.towards(Spot.centre(box), 0.3))), theme.ink(), 0.7, false);
        }
    }

    private void caption(Picture.Caption caption) {
        Rectangle2D box = caption.box();
        pen.fill(
                new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 6, 6),
                Theme.translucent(theme.paper(), 0.8));
        double y = box.getY();
        boolean node = picture.glyphs().containsKey(caption.subject());
        if (!caption.name().isEmpty()) {
            pen.write(
                    caption.name(),
                    box.getCenterX() - pen.width(caption.name(), caption.major()) / 2,
                    y,
                    node ? theme.ink() : theme.faint(),
                    caption.major());
            y += Lettering.LINE_PIXELS;
        }
        if (!caption.figure().isEmpty()) {
            int colour = node
                    ? theme.ink()
                    : Theme.mix(theme.of(picture.scene().network().view()), theme.ink(), 0.45);
            pen.write(caption.figure(), box.getCenterX() - pen.width(caption.figure(), false) / 2, y, colour, false);
        }
    }
}
