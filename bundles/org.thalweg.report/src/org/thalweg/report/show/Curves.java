package org.thalweg.report.show;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Theme;

/**
 * Lines through points. Where there are few points, they are marked.
 *
 * @param across what the horizontal axis shows, with its unit
 * @param up the same for the vertical axis
 */
public record Curves(String title, String across, String up, List<Line> lines) implements Figure {
    private static final int MOST_MARKED = 30;

    /** A NaN in {@code y} breaks the line. */
    public record Line(String name, double[] x, double[] y) {}

    @Override
    public void paint(Pen pen, Rectangle2D box, Theme theme) {
        double top = box.getY() + Key.paint(pen, lines.stream().map(Line::name).toList(), box, theme);
        pen.write(up, box.getX(), top, theme.ink(), false);
        top += Key.LINE + 10;
        double height = box.getMaxY() - 40 - top;
        Axis ys = Axis.over(lines.stream().flatMapToDouble(line -> Arrays.stream(line.y())), (int) (height / 36));
        double left = box.getX() + ys.room(pen);
        Rectangle2D plot = new Rectangle2D.Double(left, top, box.getMaxX() - 28 - left, height);
        Axis xs = Axis.over(
                lines.stream().flatMapToDouble(line -> Arrays.stream(line.x())), (int) (plot.getWidth() / 80));
        ys.paintLeft(pen, plot, theme);
        xs.paintBelow(pen, plot, across, theme);
        if (ys.low() < 0 && ys.high() > 0) {
            pen.fill(new Rectangle2D.Double(left, Math.rint(ys.y(0, plot)), plot.getWidth(), 1), theme.ink());
        }
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            Path2D path = new Path2D.Double();
            for (int i = 0; i < line.x().length; i++) {
                if (!Double.isFinite(line.y()[i])) {
                    continue;
                }
                double x = xs.x(line.x()[i], plot);
                double y = ys.y(line.y()[i], plot);
                if (i > 0 && Double.isFinite(line.y()[i - 1])) {
                    path.lineTo(x, y);
                } else {
                    path.moveTo(x, y);
                }
                if (line.x().length <= MOST_MARKED) {
                    pen.fill(new Ellipse2D.Double(x - 3, y - 3, 6, 6), Key.colour(index, theme));
                }
            }
            pen.stroke(path, Key.colour(index, theme), line.x().length > 200 ? 1.2 : 2, false);
        }
    }
}
