package org.thalweg.report.show;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.analysis.ensemble.Spread;
import org.thalweg.data.time.Horizon;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.run.Timeline;

/**
 * A median through time, within the bands that hold half and nine tenths of the members.
 *
 * @param up what the vertical axis shows, with its unit
 * @param percentiles a value for each date, for each of {@link Spread#PERCENTILES}
 */
public record Bands(String title, String up, List<String> dates, double[][] percentiles) implements Figure {
    /** Counts of periods from label to label that fit months, years and hours. */
    private static final int[] STRIDES = {1, 2, 3, 4, 6, 12};

    /** @param sample what each optimum is called, such as {@code member} */
    public static Bands of(Spread.Band band, Horizon horizon, String sample) {
        Timeline time = Timeline.of(horizon);
        return new Bands(
                band.subject().name() + " across the " + sample + "s",
                band.subject().name() + " (" + band.subject().unit() + ")",
                band.subject().yearly() ? time.years() : time.dates(),
                band.percentiles());
    }

    @Override
    public void paint(Pen pen, Rectangle2D box, Theme theme) {
        int line = Key.colour(0, theme);
        int outer = Theme.mix(theme.paper(), line, 0.2);
        int inner = Theme.mix(theme.paper(), line, 0.45);
        double x = key(pen, "Median", line, box.getX(), box.getY(), theme);
        x = key(pen, "25 to 75 %", inner, x, box.getY(), theme);
        key(pen, "5 to 95 %", outer, x, box.getY(), theme);
        pen.write(up, box.getX(), box.getY() + Key.LINE + 4, theme.ink(), false);
        double top = box.getY() + 2 * Key.LINE + 14;
        double height = box.getMaxY() - 24 - top;
        Axis ys = Axis.over(Arrays.stream(percentiles).flatMapToDouble(Arrays::stream), (int) (height / 36));
        double left = box.getX() + ys.room(pen);
        Rectangle2D plot = new Rectangle2D.Double(left, top, box.getMaxX() - 28 - left, height);
        pen.fill(area(percentiles[0], percentiles[4], ys, plot), outer);
        pen.fill(area(percentiles[1], percentiles[3], ys, plot), inner);
        ys.paintLeft(pen, plot, theme);
        Path2D median = new Path2D.Double();
        trace(median, percentiles[2], false, ys, plot);
        pen.stroke(median, line, dates.size() > 100 ? 1.2 : 2, false);
        paintDates(dates, pen, plot, theme);
    }

    private static double key(Pen pen, String name, int colour, double x, double y, Theme theme) {
        pen.fill(new Rectangle2D.Double(x, y + 3, 11, 11), colour);
        pen.write(name, x + 16, y, theme.ink(), false);
        return x + 30 + pen.width(name, false);
    }

    private double x(double period, Rectangle2D plot) {
        return plot.getX() + plot.getWidth() * period / dates.size();
    }

    private Path2D area(double[] low, double[] high, Axis ys, Rectangle2D plot) {
        Path2D area = new Path2D.Double();
        trace(area, high, false, ys, plot);
        trace(area, low, true, ys, plot);
        area.closePath();
        return area;
    }

    /** Each value holds for its whole period. */
    private void trace(Path2D path, double[] values, boolean back, Axis ys, Rectangle2D plot) {
        for (int i = 0; i < values.length; i++) {
            int period = back ? values.length - 1 - i : i;
            double y = ys.y(values[period], plot);
            double from = x(back ? period + 1 : period, plot);
            path.append(new Line2D.Double(from, y, x(back ? period : period + 1, plot), y), true);
        }
    }

    static void paintDates(List<String> dates, Pen pen, Rectangle2D plot, Theme theme) {
        double width = pen.width(dates.get(0), false);
        double least = (width + 24) * dates.size() / plot.getWidth();
        int stride = IntStream.of(STRIDES)
                .filter(count -> count >= least)
                .findFirst()
                .orElse(12 * (int) Math.ceil(least / 12));
        for (int period = 0; period < dates.size(); period += stride) {
            double x = plot.getX() + plot.getWidth() * (period + 0.5) / dates.size();
            if (x + width / 2 <= plot.getMaxX() + 28) {
                pen.fill(new Rectangle2D.Double(Math.rint(x), plot.getMaxY(), 1, 4), theme.faint());
                pen.write(dates.get(period), x - width / 2, plot.getMaxY() + 5, theme.faint(), false);
            }
        }
    }
}
