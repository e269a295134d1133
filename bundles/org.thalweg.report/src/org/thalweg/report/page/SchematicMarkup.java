package org.thalweg.report.page;

import com.google.gson.Gson;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.thalweg.report.drawing.Legend;
import org.thalweg.report.drawing.Lettering;
import org.thalweg.report.drawing.Painter;
import org.thalweg.report.drawing.Picture;
import org.thalweg.report.drawing.Scene;
import org.thalweg.report.drawing.SvgPen;
import org.thalweg.report.drawing.Symbol;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.layout.Spot;
import org.thalweg.report.network.Bond;
import org.thalweg.report.network.Network;
import org.thalweg.report.run.Grain;
import org.thalweg.report.run.Overlay;

/**
 * A schematic as SVG that shows the mean, and as the looks that each of its parts takes on in each period. The page's
 * script only swaps looks, so scales and wording stay those of the workbench.
 */
final class SchematicMarkup {
    private static final double WIDTH = 1040;
    private static final double HEIGHT = 1000;
    private static final double LEAST_WIDTH = 720;
    private static final double MARGIN = 14;

    /** A colour that no theme has, which stands in for the fill that changes. */
    private static final int BODY = 0xff010203;

    private final Schematic schematic;
    private final Scene scene;
    private final Overlay overlay;
    private final Theme theme;
    private final SvgPen pen = new SvgPen();
    private final Picture picture;
    private final StringBuilder svg = new StringBuilder();
    private final Map<String, Integer> periods = new LinkedHashMap<>();
    private final Map<List<Object>, Integer> looks = new LinkedHashMap<>();
    private final List<int[]> tracks = new ArrayList<>();
    private final Map<String, Track> trackOf = new HashMap<>();

    /** A value through time, with the look of its mean. */
    private record Track(int index, List<Object> mean) {}

    SchematicMarkup(Schematic schematic) {
        this.schematic = schematic;
        scene = schematic.scene();
        overlay = scene.overlay().orElseThrow();
        theme = scene.theme();
        for (int step = 0; step < overlay.timeline().steps(); step++) {
            periods.putIfAbsent(overlay.period(step), step);
        }
        Rectangle2D extent = scene.bounds();
        double zoom = Math.min((WIDTH - 160) / extent.getWidth(), HEIGHT / extent.getHeight());
        picture = new Picture(scene, Math.min(1.3, zoom), pen);
    }

    String html() {
        Rectangle2D content = picture.bounds();
        double width = Math.max(LEAST_WIDTH, content.getWidth() + 4 * MARGIN);
        Rectangle2D page = new Rectangle2D.Double(
                content.getCenterX() - width / 2,
                content.getY() - MARGIN,
                width,
                content.getHeight() + 2 * MARGIN + Legend.HEIGHT);
        schematic
                .backdrop()
                .ifPresent(map -> scene.sheet().map().ifPresent(frame -> map.paint(pen, frame, picture.zoom(), theme)));
        svg.append(pen.take());
        picture.strands().forEach(this::strand);
        picture.glyphs().values().forEach(this::glyph);
        picture.captions().forEach(this::caption);
        Legend.paint(
                pen,
                picture,
                new Rectangle2D.Double(page.getX(), page.getMaxY() - Legend.HEIGHT, width, Legend.HEIGHT));
        // The period stands beside the slider, where it can change.
        svg.append(pen.take().replace(", " + overlay.period(0) + "</text>", "</text>"));
        List<String> names = new ArrayList<>(Grain.MEAN.periods(overlay.timeline()));
        names.addAll(periods.keySet());
        // Gson escapes angle brackets, so no text can end the block of data.
        String data = new Gson().toJson(List.of(names, looks.keySet(), tracks));
        return """
                <div class="bar"><b>%s</b><input type="range" min="0" max="%s" value="0" aria-label="Period" hidden><output style="width:%sch">%s</output></div>
                %s<script type="application/json">%s</script>
                """.formatted(
                        Markup.text(schematic.title()),
                        periods.size(),
                        names.get(0).length(),
                        Markup.text(names.get(0)),
                        Markup.svg(schematic.title(), page, svg.toString()),
                        data);
    }

    private Optional<Track> track(String key, IntFunction<OptionalDouble> byStep, DoubleFunction<List<Object>> look) {
        if (byStep.apply(0).isEmpty()) {
            return Optional.empty();
        }
        double mean = Grain.MEAN.means(step -> byStep.apply(step).orElseThrow(), overlay.timeline())[0];
        Map<Double, Integer> known = new HashMap<>();
        tracks.add(DoubleStream.concat(
                        DoubleStream.of(mean), periods.values().stream().mapToDouble(step -> byStep.apply(step)
                                .orElseThrow()))
                .mapToInt(value -> known.computeIfAbsent(
                        value, first -> looks.computeIfAbsent(look.apply(value), fresh -> looks.size())))
                .toArray());
        Track track = new Track(tracks.size() - 1, look.apply(mean));
        trackOf.put(key, track);
        return Optional.of(track);
    }

    private static String hex(int colour) {
        return "#" + HexFormat.of().toHexDigits(colour).substring(2);
    }

    /** Text, fill and the colour of the lines on it. */
    private List<Object> valueLook(String element, double value) {
        int fill = overlay.isOnScale(element)
                ? Theme.scale(Math.round(64 * overlay.range().position(value)) / 64.0)
                : Theme.WHITE;
        return List.of(overlay.text(element, value), hex(fill), hex(Theme.isDark(fill) ? Theme.WHITE : Theme.BLACK));
    }

    /** Text, width and the signed size of the arrow. */
    private List<Object> flowLook(double flow) {
        double width = Math.round(4 * picture.width(flow)) / 4.0;
        return List.of(
                overlay.flowText(flow),
                width,
                Math.abs(flow) < 1e-9 ? 0 : Math.signum(flow) * Math.round(4.5 + 0.6 * width));
    }

    private void open(String name, Optional<Track> track, String kind, String style) {
        svg.append("<g data-name=\"").append(Markup.text(name)).append('"');
        track.ifPresent(found -> svg.append(" data-" + kind + "=\"" + found.index() + "\" style=\""
                + style.formatted(found.mean().get(1), found.mean().get(2)) + '"'));
        svg.append('>')
                .append(Markup.tag(
                        "title",
                        name + track.map(found -> ": " + found.mean().get(0)).orElse("")));
    }

    private void strand(Picture.Strand strand) {
        Network.Edge edge = strand.edge();
        Optional<Track> track = track(edge.id(), step -> overlay.flow(edge, step), this::flowLook);
        open(edge.from() + " → " + edge.to(), track, "flow", "--width:%s;--arrow:%s");
        boolean trunk = edge.bond() == Bond.REACH || edge.bond() == Bond.CONDUIT;
        int colour = track.isEmpty()
                ? strand.colour()
                : Theme.mix(theme.paper(), theme.of(schematic.view()), trunk ? 1 : 0.65);
        pen.stroke(Painter.line(strand.points()), colour, 1, edge.bond() == Bond.TIE || edge.bond() == Bond.BACK);
        svg.append(pen.take());
        int piece = strand.longestPiece();
        if (track.isPresent() && strand.length(piece) > 44) {
            double degrees = Math.toDegrees(
                    strand.points().get(piece).bearing(strand.points().get(piece + 1)));
            svg.append(
                    "<g transform=\"translate(%s %s) rotate(%s)\"><polygon points=\"1,0 -.6,.8 -.6,-.8\" fill=\"%s\"/></g>"
                            .formatted(
                                    Markup.number(strand.middle().x()),
                                    Markup.number(strand.middle().y()),
                                    Markup.number(degrees),
                                    hex(Theme.mix(colour, theme.ink(), 0.3))));
        }
        svg.append("</g>\n");
    }

    private void glyph(Picture.Glyph glyph) {
        String name = glyph.vertex().name();
        Optional<Track> track = track(name, step -> overlay.value(name, step), value -> valueLook(name, value));
        open(name, track, "value", "--body:%s;--detail:%s");
        Symbol.of(glyph.vertex().kind())
                .draw(pen, glyph.centre(), glyph.radius(), track.isPresent() ? BODY : glyph.fill(), theme.ink());
        svg.append(pen.take()
                        .replace("fill=\"" + hex(BODY), "style=\"fill:var(--body)")
                        .replace("stroke=\"" + hex(Theme.WHITE), "style=\"stroke:var(--detail,#fff)"))
                .append("</g>\n");
    }

    private void caption(Picture.Caption caption) {
        Rectangle2D box = caption.box();
        Picture.Glyph glyph = picture.glyphs().get(caption.subject());
        if (glyph != null && !box.intersects(glyph.centre().box(glyph.radius() + 16))) {
            Spot middle = new Spot(box.getCenterX(), box.getCenterY());
            Spot rim = glyph.centre().plus(Spot.polar(glyph.centre().bearing(middle), glyph.radius()));
            pen.stroke(Painter.line(List.of(rim, middle)), theme.faint(), 0.7, false);
        }
        pen.fill(box, Theme.translucent(Theme.WHITE, 0.8));
        double y = box.getY();
        if (!caption.name().isEmpty()) {
            pen.write(
                    caption.name(),
                    box.getCenterX() - pen.width(caption.name(), caption.major()) / 2,
                    y,
                    glyph == null ? theme.faint() : theme.ink(),
                    caption.major());
            y += Lettering.LINE_PIXELS;
        }
        svg.append(pen.take());
        Track track = trackOf.get(caption.subject());
        if (track != null && !caption.figure().isEmpty()) {
            String figure = track.mean().get(0).toString();
            int colour = glyph == null ? Theme.mix(theme.of(schematic.view()), theme.ink(), 0.45) : theme.ink();
            pen.write(figure, box.getCenterX() - pen.width(figure, false) / 2, y, colour, false);
            svg.append("<g data-text=\"" + track.index() + "\">")
                    .append(pen.take())
                    .append("</g>\n");
        }
    }
}
