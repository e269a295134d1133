package org.thalweg.report.page;

import com.google.gson.Gson;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.analysis.pareto.Front;
import org.thalweg.report.drawing.SvgPen;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.pareto.Focus;
import org.thalweg.report.pareto.FrontFigure;
import org.thalweg.report.pareto.ParallelAxes;
import org.thalweg.report.pareto.ParetoPresenter;
import org.thalweg.report.pareto.Scatter;

/** A front's figures as SVG. The page's script brushes and chooses by their pixels, and needs no scale of its own. */
final class FrontMarkup {
    private static final double WIDTH = 1040;
    private static final double SMALL_WIDTH = 340;
    private static final int MOST_PLOTS = 15;

    private final Front front;
    private final SvgPen pen = new SvgPen();

    FrontMarkup(Front front) {
        this.front = front;
    }

    String html() {
        ParallelAxes axes = new ParallelAxes(front, Focus.NONE);
        List<Scatter> plots = Scatter.all(front, Focus.NONE);
        Rectangle2D plotBox = plots.size() == 1
                ? new Rectangle2D.Double(0, 0, 760, 380)
                : new Rectangle2D.Double(0, 0, SMALL_WIDTH, 250);
        // Gson escapes angle brackets, so no text can end the block of data.
        String texts = new Gson()
                .toJson(IntStream.range(0, front.points().size())
                        .mapToObj(point -> "Point " + (point + 1) + ": " + ParetoPresenter.describe(front, point))
                        .toList());
        return """
                <div class="front" data-first="%s" style="--opacity:%s">
                <h2>The front</h2>
                <figure>
                %s<p class="hint" hidden>Drag along an axis to keep only those values, and click the axis to undo that. Click a line or a dot to see that solution on the diagrams. <output></output></p>
                %s</figure>
                <div class="plots">
                %s</div>
                <p class="chosen" aria-live="polite"></p>
                <script type="application/json">%s</script>
                </div>
                """.formatted(
                        front.compromise(),
                        axes.opacity(),
                        Markup.tag("figcaption", axes.title()),
                        axes(axes),
                        plots.stream()
                                .limit(MOST_PLOTS)
                                .map(plot -> dots(plot, plotBox))
                                .collect(Collectors.joining()),
                        texts);
    }

    private String axes(ParallelAxes axes) {
        Rectangle2D box = new Rectangle2D.Double(
                0, 0, Math.min(WIDTH, 300.0 * front.objectives().size()), axes.height());
        axes.paintFrame(pen, box, Theme.LIGHT);
        StringBuilder svg = new StringBuilder(pen.take()).append("<g class=\"marks\">\n");
        for (List<Point2D> path : axes.places(box)) {
            svg.append(path.stream()
                    .map(place -> Markup.number(place.getX()) + "," + Markup.number(place.getY()))
                    .collect(Collectors.joining(" ", "<polyline points=\"", "\"/>\n")));
        }
        axes.paintTicks(pen, box, Theme.LIGHT);
        svg.append("</g>\n<g class=\"ticks\">").append(pen.take()).append("</g>\n");
        for (int k = 0; k < front.objectives().size(); k++) {
            Rectangle2D strip = axes.strip(k, box);
            svg.append(
                    "<rect class=\"brush\" x=\"%1$s\" width=\"%3$s\"/><rect class=\"strip\" x=\"%1$s\" y=\"%2$s\" width=\"%3$s\" height=\"%4$s\"/>\n"
                            .formatted(
                                    Markup.number(strip.getX()),
                                    Markup.number(strip.getY() - FrontFigure.REACH),
                                    Markup.number(strip.getWidth()),
                                    Markup.number(strip.getHeight() + 2 * FrontFigure.REACH)));
        }
        return Markup.svg(axes.title(), box, svg.toString());
    }

    private String dots(Scatter plot, Rectangle2D box) {
        plot.paintFrame(pen, box, Theme.LIGHT);
        String marks = plot.places(box).stream()
                .map(path -> path.get(0))
                .map(place -> "<circle cx=\"%s\" cy=\"%s\" r=\"3.5\"/>\n"
                        .formatted(Markup.number(place.getX()), Markup.number(place.getY())))
                .collect(Collectors.joining("", "<g class=\"marks\">\n", "</g>\n"));
        return Markup.svg(plot.title(), box, pen.take() + marks);
    }
}
