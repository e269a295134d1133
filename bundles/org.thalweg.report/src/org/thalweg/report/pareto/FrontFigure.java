package org.thalweg.report.pareto;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.thalweg.analysis.pareto.Front;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.show.Figure;

/** A figure with a mark for each point of a front. Places are in the pixels of the box that it is painted in. */
public interface FrontFigure extends Figure {
    /** How far a pointer may miss, in pixels. */
    double REACH = 9;

    Front front();

    Focus focus();

    /** All but the points. */
    void paintFrame(Pen pen, Rectangle2D box, Theme theme);

    /** For each point, where it stands: at one place, or on each of several axes. */
    List<List<Point2D>> places(Rectangle2D box);

    /** The point under a pointer, among those that the brushes admit. */
    default OptionalInt pointAt(double x, double y, Rectangle2D box) {
        List<List<Point2D>> places = places(box);
        return focus().nearest(front(), point -> {
            List<Point2D> path = places.get(point);
            return IntStream.range(0, path.size())
                    .mapToDouble(i -> new Line2D.Double(path.get(Math.max(0, i - 1)), path.get(i)).ptSegDist(x, y))
                    .map(distance -> Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance)
                    .reduce(path.get(0).distance(x, y), Math::min);
        });
    }

    /** Many marks are faint, so that their density shows. */
    default double opacity() {
        return Math.max(0.12, Math.min(0.85, 4 / Math.sqrt(front().points().size())));
    }

    @Override
    default void paint(Pen pen, Rectangle2D box, Theme theme) {
        List<List<Point2D>> places = places(box);
        paintFrame(pen, box, theme);
        for (int point = 0; point < places.size(); point++) {
            if (!focus().admits(front().points().get(point))) {
                mark(pen, places.get(point), Theme.translucent(theme.faint(), opacity() / 4), 1);
            }
        }
        focus().admitted(front())
                .forEach(point -> mark(pen, places.get(point), Theme.translucent(theme.water(), opacity()), 1));
        focus().chosen().ifPresent(point -> mark(pen, places.get(point), theme.accent(), 2));
    }

    private static void mark(Pen pen, List<Point2D> path, int colour, double size) {
        Point2D first = path.get(0);
        if (path.size() == 1) {
            double radius = 1.5 + 2 * size;
            pen.fill(
                    new Ellipse2D.Double(first.getX() - radius, first.getY() - radius, 2 * radius, 2 * radius), colour);
        } else {
            pen.stroke(line(path), colour, 1.4 * size, false);
        }
    }

    static Shape line(List<Point2D> path) {
        Path2D line = new Path2D.Double();
        line.moveTo(path.get(0).getX(), path.get(0).getY());
        path.stream().skip(1).forEach(place -> line.lineTo(place.getX(), place.getY()));
        return line;
    }
}
