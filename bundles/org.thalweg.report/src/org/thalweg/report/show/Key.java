package org.thalweg.report.show;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Theme;

/** The colours of a figure's series, and the lines above it that name them. */
public final class Key {
    static final double LINE = 18;

    /** After Okabe and Ito (2008), which colour-blind readers can tell apart. */
    private static final int[] COLOURS = {0xff0072b2, 0xffe69f00, 0xff009e73, 0xffcc79a7, 0xff56b4e9, 0xffd55e00};

    private Key() {}

    static int colour(int series, Theme theme) {
        return Theme.mix(COLOURS[series % COLOURS.length], theme.ink(), Math.min(0.8, 0.4 * (series / COLOURS.length)));
    }

    /** Returns the height that it took. A single series needs no key. */
    static double paint(Pen pen, List<String> names, Rectangle2D box, Theme theme) {
        if (names.size() < 2) {
            return 0;
        }
        double x = box.getX();
        double y = box.getY();
        for (int series = 0; series < names.size(); series++) {
            String name = fitted(pen, names.get(series), box.getWidth() - 16);
            double width = 16 + pen.width(name, false);
            if (x > box.getX() && x + width > box.getMaxX()) {
                x = box.getX();
                y += LINE;
            }
            pen.fill(new Rectangle2D.Double(x, y + 3, 11, 11), colour(series, theme));
            pen.write(name, x + 16, y, theme.ink(), false);
            x += width + 14;
        }
        return y + LINE + 4 - box.getY();
    }

    /** Shortens a text that is wider than its room. */
    public static String fitted(Pen pen, String text, double room) {
        String shown = text;
        for (int end = text.length(); end > 0 && pen.width(shown, false) > room; ) {
            end = text.offsetByCodePoints(end, -1);
            shown = text.substring(0, end) + "…";
        }
        return shown;
    }
}
