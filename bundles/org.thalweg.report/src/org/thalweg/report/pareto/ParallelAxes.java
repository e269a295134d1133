package org.thalweg.report.pareto;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.thalweg.analysis.pareto.Front;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.show.Axis;
import org.thalweg.report.show.Key;
import org.thalweg.solver.objectives.Criterion;

/** Parallel coordinates: an axis for each objective, with the better end at the top, and a line for each point. */
public record ParallelAxes(Front front, Focus focus) implements FrontFigure {
    private static final double HEADING = 44;
    private static final int TICKS = 6;

    @Override
    public String title() {
        return "Each line is one solution; higher is better on every axis";
    }

    @Override
    public double height() {
        return 360;
    }

    /** The strip along an objective's axis, in which a drag brushes. */
    public Rectangle2D strip(int objective, Rectangle2D box) {
        double x = box.getX()
                + (objective + 0.5) * box.getWidth() / front.objectives().size();
        return new Rectangle2D.Double(x - REACH, box.getY() + HEADING, 2 * REACH, box.getHeight() - HEADING - 12);
    }

    /** The objective whose axis is under a pointer. */
    public OptionalInt axisAt(double x, double y, Rectangle2D box) {
        return IntStream.range(0, front.objectives().size())
                .filter(objective -> strip(objective, box).intersects(x, y - REACH, 1e-9, 2 * REACH))
                .findFirst();
    }

    /** The objective's value at that height, which may lie beyond its axis. */
    public double valueAt(int objective, double y, Rectangle2D box) {
        Rectangle2D strip = strip(objective, box);
        Axis axis = axis(objective);
        return axis.low()
                + (strip.getMaxY() - turned(objective, y, strip)) / strip.getHeight() * (axis.high() - axis.low());
    }

    private Axis axis(int objective) {
        return Axis.over(front.values(objective), TICKS);
    }

    private DoubleUnaryOperator heights(int objective, Rectangle2D box) {
        Rectangle2D strip = strip(objective, box);
        Axis axis = axis(objective);
        return value -> turned(objective, axis.y(value, strip), strip);
    }

    private double turned(int objective, double y, Rectangle2D strip) {
        return front.objectives().get(objective).maximised() ? y : 2 * strip.getCenterY() - y;
    }

    @Override
    public List<List<Point2D>> places(Rectangle2D box) {
        List<DoubleUnaryOperator> heights = IntStream.range(
                        0, front.objectives().size())
                .mapToObj(k -> heights(k, box))
                .toList();
        return front.points().stream()
                .map(point -> IntStream.range(0, heights.size())
                        .<Point2D>mapToObj(k -> new Point2D.Double(
                                strip(k, box).getCenterX(), heights.get(k).applyAsDouble(point.values()[k])))
                        .toList())
                .toList();
    }

    /** The axes go over the lines, which would hide their labels. */
    @Override
    public void paint(Pen pen, Rectangle2D box, Theme theme) {
        FrontFigure.super.paint(pen, box, theme);
        focus.brushes().forEach((objective, brush) -> {
            Rectangle2D strip = strip(objective, box);
            DoubleUnaryOperator height = heights(objective, box);
            Rectangle2D held = new Rectangle2D.Double();
            held.setFrameFromDiagonal(
                    strip.getX(),
                    height.applyAsDouble(brush.least()),
                    strip.getMaxX(),
                    height.applyAsDouble(brush.most()));
            Rectangle2D shown = held.createIntersection(strip);
            pen.fill(shown, Theme.translucent(theme.accent(), 0.2));
            pen.stroke(shown, theme.accent(), 1, false);
        });
        paintTicks(pen, box, theme);
    }

    @Override
    public void paintFrame(Pen pen, Rectangle2D box, Theme theme) {
        double room = box.getWidth() / front.objectives().size() - 8;
        for (int k = 0; k < front.objectives().size(); k++) {
            Criterion objective = front.objectives().get(k);
            double x = strip(k, box).getCenterX();
            String name = Key.fitted(pen, objective.name(), room / 1.1);
            String unit = Key.fitted(
                    pen, (objective.unit().isEmpty() ? "" : objective.unit() + ", ") + objective.sense(), room);
            pen.write(name, x - pen.width(name, true) / 2, box.getY(), theme.ink(), true);
            pen.write(unit, x - pen.width(unit, false) / 2, box.getY() + 16, theme.faint(), false);
        }
    }

    public void paintTicks(Pen pen, Rectangle2D box, Theme theme) {
        for (int k = 0; k < front.objectives().size(); k++) {
            Rectangle2D strip = strip(k, box);
            double x = Math.rint(strip.getCenterX());
            pen.fill(new Rectangle2D.Double(x, strip.getY(), 1, strip.getHeight()), theme.ink());
            Axis axis = axis(k);
            for (double tick : axis.ticks()) {
                double y = Math.rint(heights(k, box).applyAsDouble(tick));
                String label = axis.label(tick);
                double width = pen.width(label, false);
                double left = x - REACH - 3 - width;
                pen.fill(new Rectangle2D.Double(x - 4, y, 4, 1), theme.ink());
                pen.fill(
                        new Rectangle2D.Double(left - 1, y - 7, width + 2, 15), Theme.translucent(theme.paper(), 0.75));
                pen.write(label, left, y - 8, theme.ink(), false);
            }
        }
    }
}
