package org.thalweg.report.show;

import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.thalweg.report.drawing.Chart;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Theme;

/** A scale with round ends and ticks. */
public record Axis(double low, double high, double step) {
    public static Axis over(DoubleStream values, int ticks) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double most = range.getCount() == 0 ? 0 : range.getMax();
        double size = Math.max(Math.abs(least), Math.abs(most));
        double span = most - least > 1e-9 * size ? most - least : size > 0 ? size : 1;
        double step = Chart.roundStep(span / Math.max(2, ticks));
        double low = Math.floor(least / step + 1e-6) * step;
        return new Axis(low, Math.max(low + step, Math.ceil(most / step - 1e-6) * step), step);
    }

    public double[] ticks() {
        return LongStream.rangeClosed(Math.round(low / step), Math.round(high / step))
                .mapToDouble(n -> n * step)
                .toArray();
    }

    /** With as many digits as tell neighbouring ticks apart. */
    public String label(double tick) {
        boolean millions = Math.max(Math.abs(low), Math.abs(high)) >= 1e6 && tick != 0;
        double multiple = millions ? 1e6 : 1;
        int decimals = (int) Math.max(0, -Math.floor(Math.log10(step / multiple) + 1e-9));
        String marks = Math.abs(tick / multiple) >= 1e4 || millions ? "," : "";
        return tick == 0
                ? "0"
                : String.format(Locale.ROOT, "%" + marks + "." + decimals + "f", tick / multiple)
                        + (millions ? " M" : "");
    }

    /** The width that the labels need to the left of a plot. */
    public double room(Pen pen) {
        return 10
                + DoubleStream.of(ticks())
                        .map(tick -> pen.width(label(tick), false))
                        .max()
                        .orElse(0);
    }

    public double x(double value, Rectangle2D plot) {
        return plot.getX() + (value - low) / (high - low) * plot.getWidth();
    }

    public double y(double value, Rectangle2D plot) {
        return plot.getMaxY() - (value - low) / (high - low) * plot.getHeight();
    }

    /** Grid lines, with their labels and the axis's name below the plot. */
    public void paintBelow(Pen pen, Rectangle2D plot, String name, Theme theme) {
        for (double tick : ticks()) {
            double x = x(tick, plot);
            pen.fill(new Rectangle2D.Double(Math.rint(x), plot.getY(), 1, plot.getHeight()), grid(theme));
            pen.write(label(tick), x - pen.width(label(tick), false) / 2, plot.getMaxY() + 3, theme.faint(), false);
        }
        pen.write(name, plot.getCenterX() - pen.width(name, false) / 2, plot.getMaxY() + 20, theme.ink(), false);
    }

    public void paintLeft(Pen pen, Rectangle2D plot, Theme theme) {
        for (double tick : ticks()) {
            double y = y(tick, plot);
            pen.fill(new Rectangle2D.Double(plot.getX(), Math.rint(y), plot.getWidth(), 1), grid(theme));
            pen.write(label(tick), plot.getX() - 6 - pen.width(label(tick), false), y - 8, theme.faint(), false);
        }
    }

    private static int grid(Theme theme) {
        return Theme.mix(theme.paper(), theme.faint(), 0.2);
    }
}
