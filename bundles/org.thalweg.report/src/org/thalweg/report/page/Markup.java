package org.thalweg.report.page;

import java.awt.geom.Rectangle2D;
import org.thalweg.report.drawing.SvgPen;

/** Pieces of HTML and SVG. Users' text passes through {@link #text}, so that it is never taken for markup. */
final class Markup {
    private Markup() {}

    /** Safe between tags, and in an attribute within double quotes. */
    static String text(String plain) {
        return SvgPen.escaped(plain.replaceAll("\\s", " ")).replace("\"", "&quot;");
    }

    static String tag(String name, String plain) {
        return "<" + name + ">" + text(plain) + "</" + name + ">\n";
    }

    static String number(double value) {
        return Double.toString(Math.round(value * 10) / 10.0);
    }

    static String svg(String label, Rectangle2D box, String elements) {
        return "<svg role=\"img\" aria-label=\"%s\" viewBox=\"%s %s %s %s\" width=\"%4$s\">\n%6$s</svg>\n"
                .formatted(
                        text(label),
                        number(box.getX()),
                        number(box.getY()),
                        number(box.getWidth()),
                        number(box.getHeight()),
                        elements);
    }
}
