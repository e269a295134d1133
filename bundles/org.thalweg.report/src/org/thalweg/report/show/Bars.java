package org.thalweg.report.show;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Theme;

/**
 * Horizontal bars from an origin, a row for each category.
 *
 * @param axis what the values are, with their unit
 * @param overlaid whether a row's bars share one line, as in a tornado chart, or lie below each other
 */
public record Bars(
        String title, String axis, List<String> categories, List<Group> groups, double origin, boolean overlaid)
        implements Figure {
    private static final double AXIS_HEIGHT = 40;

    /** Bars of one colour, with a value for each category. A NaN leaves a gap. */
    public record Group(String name, double[] values) {}

    public Bars(String title, String axis, List<String> categories, List<Group> groups) {
        this(title, axis, categories, groups, 0, false);
    }

    @Override
    public double height() {
        double row = overlaid ? 26 : Math.max(24, 10 * groups.size() + 8);
        return categories.size() * row + AXIS_HEIGHT + Key.LINE * ((groups.size() + 2) / 4 + 0.5);
    }

    @Override
    public void paint(Pen pen, Rectangle2D box, Theme theme) {
        double top =
                box.getY() + Key.paint(pen, groups.stream().map(Group::name).toList(), box, theme);
        double widest = categories.stream()
                .mapToDouble(name -> pen.width(name, false))
                .max()
                .orElse(0);
        double room = Math.min(0.45 * box.getWidth(), widest);
        double left = box.getX() + Math.max(30, room + 10);
        Rectangle2D plot =
                new Rectangle2D.Double(left, top, box.getMaxX() - 32 - left, box.getMaxY() - AXIS_HEIGHT - top);
        Axis scale = Axis.over(
                DoubleStream.concat(
                        DoubleStream.of(origin),
                        groups.stream().flatMapToDouble(group -> Arrays.stream(group.values()))),
                (int) (plot.getWidth() / 90));
        scale.paintBelow(pen, plot, axis, theme);
        double row = plot.getHeight() / Math.max(1, categories.size());
        for (int category = 0; category < categories.size(); category++) {
            String name = Key.fitted(pen, categories.get(category), room);
            double y = top + category * row;
            pen.write(name, left - 8 - pen.width(name, false), y + row / 2 - 8, theme.ink(), false);
            paintRow(
                    pen,
                    category,
                    new Rectangle2D.Double(left, y + 0.15 * row, plot.getWidth(), 0.7 * row),
                    scale,
                    theme);
        }
        pen.fill(new Rectangle2D.Double(Math.rint(scale.x(origin, plot)), top, 1, plot.getHeight()), theme.ink());
    }

    /** The longest first, so that bars on the same side all stay in sight. */
    private void paintRow(Pen pen, int category, Rectangle2D row, Axis scale, Theme theme) {
        double thickness = row.getHeight() / (overlaid ? 1 : groups.size());
        IntToDoubleFunction value = group -> groups.get(group).values()[category];
        IntStream.range(0, groups.size())
                .filter(group -> Double.isFinite(value.applyAsDouble(group)))
                .boxed()
                .sorted(Comparator.comparingDouble(group -> -Math.abs(value.applyAsDouble(group) - origin)))
                .forEach(group -> {
                    double from = scale.x(origin, row);
                    double to = scale.x(value.applyAsDouble(group), row);
                    double y = row.getY() + (overlaid ? 0 : group * thickness);
                    pen.fill(
                            new Rectangle2D.Double(Math.min(from, to), y, Math.abs(to - from), thickness),
                            Key.colour(group, theme));
                });
    }
}
