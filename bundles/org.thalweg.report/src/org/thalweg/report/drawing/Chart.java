package org.thalweg.report.drawing;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.data.Numbers;
import org.thalweg.report.layout.Spot;

/**
 * Values that each hold for a stretch of the x axis, drawn as steps.
 *
 * @param values a NaN leaves a gap
 * @param widths each value's share of the axis, in any unit
 * @param marked the index to highlight, or -1
 */
public record Chart(List<String> labels, double[] values, double[] widths, String unit, int marked) {
    private static final double LEFT = 62;
    private static final double RIGHT = 10;

    /** Below this height there is room for the shape alone. */
    private static final double LEAST_FOR_AXES = 60;

    public static Chart even(List<String> labels, double[] values, String unit, int marked) {
        return new Chart(labels, values, Arrays.stream(values).map(value -> 1).toArray(), unit, marked);
    }

    /** The values from the greatest down, over the share of the time in which each is reached. */
    public static Chart duration(double[] values, double[] lengths, String unit) {
        int[] order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -values[i]))
                .mapToInt(i -> i)
                .toArray();
        double[] widths = Arrays.stream(order).mapToDouble(i -> lengths[i]).toArray();
        double[] reached = widths.clone();
        Arrays.parallelPrefix(reached, Double::sum);
        return new Chart(
                Arrays.stream(reached)
                        .mapToObj(time -> Numbers.readable(100 * time / reached[reached.length - 1]) + " %")
                        .toList(),
                Arrays.stream(order).mapToDouble(i -> values[i]).toArray(),
                widths,
                unit,
                -1);
    }

    private static Rectangle2D plot(Rectangle2D box) {
        return box.getHeight() < LEAST_FOR_AXES
                ? new Rectangle2D.Double(box.getX() + 1, box.getY() + 2, box.getWidth() - 2, box.getHeight() - 4)
                : new Rectangle2D.Double(
                        box.getX() + LEFT, box.getY() + 10, box.getWidth() - LEFT - RIGHT, box.getHeight() - 30);
    }

    private double[] edges(Rectangle2D plot) {
        double total = Arrays.stream(widths).sum();
        double[] edges = new double[values.length + 1];
        Arrays.setAll(edges, i -> i == 0 ? plot.getX() : edges[i - 1] + widths[i - 1] / total * plot.getWidth());
        return edges;
    }

    public int indexAt(double x, Rectangle2D box) {
        int found = Arrays.binarySearch(edges(plot(box)), x);
        return Math.max(0, Math.min(values.length - 1, found >= 0 ? found : -found - 2));
    }

    public String describe(int index) {
        return labels.get(index) + ": "
                + (Double.isNaN(values[index]) ? "none" : Numbers.readable(values[index]) + " " + unit);
    }

    /** One, two or five times a power of ten, at least as large as asked. */
    public static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(step -> step >= least * (1 - 1e-9))
                .findFirst()
                .orElse(least);
    }

    static String tick(double value) {
        return Math.abs(value) >= 1e6 ? Numbers.money(value, "").strip() : Numbers.readable(Numbers.clean(value));
    }

    public void paint(Pen pen, Rectangle2D box, Theme theme) {
        Rectangle2D plot = plot(box);
        DoubleSummaryStatistics range = DoubleStream.concat(
                        DoubleStream.of(0), Arrays.stream(values).filter(Double::isFinite))
                .summaryStatistics();
        double span = range.getMax() - range.getMin() > 1e-9 ? range.getMax() - range.getMin() : 1;
        double step = roundStep(span / Math.max(2, (int) (plot.getHeight() / 28)));
        double low = Math.floor(range.getMin() / step + 1e-6) * step;
        double high = Math.max(low + step, Math.ceil(range.getMax() / step - 1e-6) * step);
        DoubleUnaryOperator y = value -> plot.getMaxY() - (value - low) / (high - low) * plot.getHeight();
        double[] edges = edges(plot);
        if (box.getHeight() >= LEAST_FOR_AXES) {
            for (long n = Math.round(low / step); n <= Math.round(high / step); n++) {
                double level = y.applyAsDouble(n * step);
                pen.fill(
                        new Rectangle2D.Double(plot.getX(), Math.rint(level), plot.getWidth(), 1),
                        Theme.mix(theme.paper(), theme.faint(), 0.25));
                pen.write(
                        tick(n * step),
                        plot.getX() - 6 - pen.width(tick(n * step), false),
                        level - 8,
                        theme.faint(),
                        false);
            }
            labelAxis(pen, edges, box, theme);
        }
        if (marked >= 0) {
            pen.fill(
                    new Rectangle2D.Double(
                            edges[marked],
                            plot.getY(),
                            Math.max(2, edges[marked + 1] - edges[marked]),
                            plot.getHeight()),
                    Theme.translucent(theme.accent(), 0.25));
        }
        List<Spot> outline = new ArrayList<>(List.of(new Spot(plot.getX(), y.applyAsDouble(0))));
        for (int i = 0; i < values.length; i++) {
            double level = y.applyAsDouble(Double.isFinite(values[i]) ? values[i] : 0);
            outline.addAll(List.of(new Spot(edges[i], level), new Spot(edges[i + 1], level)));
        }
        outline.add(new Spot(plot.getMaxX(), y.applyAsDouble(0)));
        pen.fill(Painter.line(outline), Theme.translucent(theme.water(), 0.25));
        pen.stroke(
                Painter.line(outline.subList(1, outline.size() - 1)),
                theme.water(),
                values.length > 200 ? 1 : 1.6,
                false);
    }

    private void labelAxis(Pen pen, double[] edges, Rectangle2D box, Theme theme) {
        double free = box.getX();
        for (int i = 0; i < values.length; i++) {
            double middle = (edges[i] + edges[i + 1]) / 2;
            double half = middle < free ? 0 : pen.width(labels.get(i), false) / 2;
            if (middle - half >= free && middle + half <= box.getMaxX()) {
                pen.write(labels.get(i), middle - half, box.getMaxY() - 17, theme.faint(), false);
                free = middle + half + 10;
            }
        }
    }
}
