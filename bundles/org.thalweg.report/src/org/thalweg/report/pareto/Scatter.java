package org.thalweg.report.pareto;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.analysis.pareto.Front;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.show.Axis;
import org.thalweg.report.show.Key;

/**
 * The points of a front by two of its objectives. Corners are joined.
 *
 * @param across the index of the objective on the horizontal axis
 * @param up that on the vertical one
 */
public record Scatter(Front front, int across, int up, Focus focus) implements FrontFigure {
    private static final double LEFT = 62;
    private static final double TOP = 28;

    /** One for each pair of objectives. */
    public static List<Scatter> all(Front front, Focus focus) {
        int count = front.objectives().size();
        return IntStream.range(0, count)
                .boxed()
                .flatMap(across ->
                        IntStream.range(across + 1, count).mapToObj(up -> new Scatter(front, across, up, focus)))
                .toList();
    }

    @Override
    public String title() {
        return front.objectives().get(up).name() + " against "
                + front.objectives().get(across).name();
    }

    private static Rectangle2D plot(Rectangle2D box) {
        return new Rectangle2D.Double(
                box.getX() + LEFT, box.getY() + TOP, box.getWidth() - LEFT - 28, box.getHeight() - TOP - 40);
    }

    private Axis xs(Rectangle2D plot) {
        return Axis.over(front.values(across), (int) (plot.getWidth() / 80));
    }

    private Axis ys(Rectangle2D plot) {
        return Axis.over(front.values(up), (int) (plot.getHeight() / 40));
    }

    @Override
    public List<List<Point2D>> places(Rectangle2D box) {
        Rectangle2D plot = plot(box);
        Axis xs = xs(plot);
        Axis ys = ys(plot);
        return front.points().stream()
                .map(point -> List.<Point2D>of(
                        new Point2D.Double(xs.x(point.values()[across], plot), ys.y(point.values()[up], plot))))
                .toList();
    }

    @Override
    public void paintFrame(Pen pen, Rectangle2D box, Theme theme) {
        Rectangle2D plot = plot(box);
        pen.write(
                Key.fitted(pen, front.objectives().get(up).label(), box.getWidth()),
                box.getX(),
                box.getY(),
                theme.ink(),
                false);
        ys(plot).paintLeft(pen, plot, theme);
        xs(plot).paintBelow(
                        pen,
                        plot,
                        Key.fitted(pen, front.objectives().get(across).label(), plot.getWidth()),
                        theme);
        if (front.hasCorners()) {
            pen.stroke(
                    FrontFigure.line(
                            places(box).stream().map(path -> path.get(0)).toList()),
                    theme.water(),
                    1.5,
                    false);
        }
    }
}
