package org.thalweg.report.show;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.thalweg.data.Numbers;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Theme;

/**
 * A value by date and level, as coloured cells with a scale beside them.
 *
 * @param up what the levels are, with their unit
 * @param shown what the colours are, with their unit
 * @param levels in even, rising steps
 * @param values by date and level; a NaN leaves a gap
 */
public record Surface(String title, String up, String shown, List<String> dates, double[] levels, double[][] values)
        implements Figure {
    private static final int SHADES = 48;

    /** Over a wider range, a few dear cells would leave all others one colour, so the scale goes by the root. */
    private static final double MOST_EVEN = 8;

    @Override
    public double height() {
        return 300;
    }

    @Override
    public void paint(Pen pen, Rectangle2D box, Theme theme) {
        double[] sorted = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double least = sorted.length == 0 ? 0 : Math.min(0, sorted[0]);
        double range = sorted.length == 0 || sorted[sorted.length - 1] <= least ? 1 : sorted[sorted.length - 1] - least;
        double power = sorted.length > 0 && range > MOST_EVEN * (sorted[sorted.length / 2] - least) ? 3 : 1;
        pen.write(up, box.getX(), box.getY(), theme.ink(), false);
        pen.write(shown, box.getMaxX() - pen.width(shown, false), box.getY(), theme.ink(), false);
        double left = box.getX()
                + 10
                + Arrays.stream(levels)
                        .map(level -> pen.width(Numbers.readable(level), false))
                        .max()
                        .orElse(0);
        double top = box.getY() + Key.LINE + 10;
        Rectangle2D plot = new Rectangle2D.Double(left, top, box.getMaxX() - 92 - left, box.getMaxY() - 24 - top);
        double width = plot.getWidth() / dates.size();
        double height = plot.getHeight() / levels.length;
        for (int level = 0; level < levels.length; level++) {
            double y = plot.getMaxY() - (level + 1) * height;
            for (int date = 0; date < dates.size(); date++) {
                if (Double.isFinite(values[date][level])) {
                    pen.fill(
                            cell(left + date * width, y, width, height),
                            Theme.scale(Math.pow((values[date][level] - least) / range, 1 / power)));
                }
            }
            String label = Numbers.readable(levels[level]);
            pen.write(label, left - 6 - pen.width(label, false), y + height / 2 - 8, theme.faint(), false);
        }
        Bands.paintDates(dates, pen, plot, theme);
        double x = plot.getMaxX() + 20;
        double shade = plot.getHeight() / SHADES;
        for (int i = 0; i < SHADES; i++) {
            pen.fill(cell(x, plot.getMaxY() - (i + 1) * shade, 12, shade), Theme.scale((i + 0.5) / SHADES));
        }
        for (int tick = 0; tick <= 4; tick++) {
            pen.write(
                    Numbers.readable(least + range * Math.pow(tick / 4.0, power)),
                    x + 17,
                    plot.getMaxY() - tick * plot.getHeight() / 4 - 8,
                    theme.faint(),
                    false);
        }
    }

    /** On whole pixels, so that no seam shows between neighbours. */
    private static Rectangle2D cell(double x, double y, double width, double height) {
        return new Rectangle2D.Double(
                Math.rint(x), Math.rint(y), Math.rint(x + width) - Math.rint(x), Math.rint(y + height) - Math.rint(y));
    }
}
