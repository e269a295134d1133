package org.thalweg.report.drawing;

import java.awt.geom.Rectangle2D;
import org.thalweg.data.Numbers;
import org.thalweg.report.run.Overlay;

/** Explains a picture's colours and widths, in a strip below it. */
public final class Legend {
    public static final int HEIGHT = 44;

    private static final double BAR = 130;
    private static final int BANDS = 65;

    private final Pen pen;
    private final Picture picture;
    private final Overlay overlay;
    private final Theme theme;

    private Legend(Pen pen, Picture picture, Overlay overlay) {
        this.pen = pen;
        this.picture = picture;
        this.overlay = overlay;
        theme = picture.scene().theme();
    }

    /** Paints nothing where there are no results. */
    public static void paint(Pen pen, Picture picture, Rectangle2D strip) {
        picture.scene().overlay().ifPresent(overlay -> {
            Legend legend = new Legend(pen, picture, overlay);
            double x = legend.colours(strip.getX() + 10, strip.getY() + 5);
            legend.widths(x + 28, strip.getY() + 5, strip.getMaxX());
        });
    }

    private double write(String text, double x, double y, boolean bold) {
        pen.write(text, x, y, theme.ink(), bold);
        return x + pen.width(text, bold);
    }

    private double colours(double left, double top) {
        double titleEnd =
                write(overlay.title() + ", " + overlay.period(picture.scene().step()), left, top, true);
        double y = top + Lettering.LINE_PIXELS + 3;
        if (!overlay.hasValues()) {
            return Math.max(titleEnd, write("nothing here has one", left, y, false));
        }
        Overlay.Range range = overlay.range();
        double x = write(range.least() == 0 ? "0" : overlay.text(range.least()), left, y, false) + 6;
        for (int band = 0; band < BANDS; band++) {
            pen.fill(
                    new Rectangle2D.Double(x + band * BAR / BANDS, y + 2, BAR / BANDS + 0.7, 12),
                    Theme.colourOf(range.least() + (range.most() - range.least()) * band / (BANDS - 1.0), overlay));
        }
        return Math.max(
                titleEnd, write((range.open() ? "≥ " : "") + overlay.text(range.most()), x + BAR + 7, y, false));
    }

    private void widths(double left, double top, double right) {
        if (overlay.greatestFlow() < 1e-9) {
            return;
        }
        write("Flow", left, top, true);
        double y = top + Lettering.LINE_PIXELS + 3;
        double flow = Double.parseDouble(Numbers.significant(overlay.greatestFlow(), 1));
        double x = left;
        for (int sample = 0; sample < 3 && x + 36 + pen.width(overlay.flowText(flow), false) < right; sample++) {
            double width = picture.width(flow);
            pen.fill(
                    new Rectangle2D.Double(x, y + 8 - width / 2, 26, width),
                    theme.of(picture.scene().network().view()));
            x = write(overlay.flowText(flow), x + 31, y, false) + 14;
            flow /= 10;
        }
    }
}
