package org.thalweg.report.drawing;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.report.layout.Spot;
import org.thalweg.report.network.Bond;
import org.thalweg.report.network.Network;
import org.thalweg.report.network.View;
import org.thalweg.report.run.Overlay;

/** A scene at one zoom, in pixels: what is painted, and what the mouse can hit. */
public final class Picture {
    private static final double WIDEST = 13;
    private static final double PARALLEL_GAP = 9;
    private static final double GRAB = 5;
    private static final int MOST_DISTANT_LABELS = 80;

    private final Scene scene;
    private final double zoom;
    private final Map<String, Glyph> glyphs = new LinkedHashMap<>();
    private final List<Strand> strands = new ArrayList<>();
    private final List<Caption> captions;

    /** A node's symbol. */
    public record Glyph(Network.Vertex vertex, Spot centre, double radius, int fill) {}

    /**
     * A link's line.
     *
     * @param heading 1 if the flow follows the points, -1 if it runs against them, 0 for no arrow
     */
    public record Strand(Network.Edge edge, List<Spot> points, double width, int colour, int heading) {
        /** The index of the point at which the piece nearest to the spot begins. */
        public int nearestPiece(Spot spot) {
            return IntStream.range(0, points.size() - 1)
                    .reduce((a, b) -> distance(spot, b) < distance(spot, a) ? b : a)
                    .orElseThrow();
        }

        double distance(Spot spot, int piece) {
            return spot.distanceToSegment(points.get(piece), points.get(piece + 1));
        }

        /** The piece that holds the arrow and the label. */
        public int longestPiece() {
            return IntStream.range(0, points.size() - 1)
                    .reduce((a, b) -> length(b) > length(a) ? b : a)
                    .orElseThrow();
        }

        public double length(int piece) {
            return points.get(piece).distance(points.get(piece + 1));
        }

        public Spot middle() {
            int piece = longestPiece();
            return points.get(piece).towards(points.get(piece + 1), 0.5);
        }
    }

    /**
     * A label of one or two lines.
     *
     * @param subject a node's name or a link's id
     */
    public record Caption(String subject, String name, String figure, boolean major, Rectangle2D box) {}

    public Picture(Scene scene, double zoom, Lettering lettering) {
        this(scene, zoom, lettering, Optional.empty());
    }

    /** Labels keep inside the frame, if there is one. */
    public Picture(Scene scene, double zoom, Lettering lettering, Optional<Rectangle2D> frame) {
        this.scene = scene;
        this.zoom = zoom;
        scene.network().vertices().values().forEach(this::addGlyph);
        scene.network().edges().stream()
                .collect(Collectors.groupingBy(
                        edge -> Set.of(edge.from(), edge.to()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(this::addStrands);
        captions = new Labeller(scene, lettering, frame)
                .place(
                        isDistant(zoom)
                                ? glyphs.values().stream()
                                        .filter(glyph -> glyph.vertex().hub())
                                        .toList()
                                : glyphs.values(),
                        isDistant(zoom) ? List.of() : strands,
                        isDistant(zoom) ? MOST_DISTANT_LABELS : glyphs.size());
    }

    private Picture(Picture drawn, Scene scene) {
        this.scene = scene;
        zoom = drawn.zoom;
        glyphs.putAll(drawn.glyphs);
        strands.addAll(drawn.strands);
        captions = drawn.captions;
    }

    /** This picture for a scene that differs in its badges at most; otherwise empty. */
    public Optional<Picture> reusedFor(Scene other) {
        Scene alike =
                new Scene(other.network(), other.sheet(), other.overlay(), other.step(), scene.badges(), other.theme());
        return other == scene
                ? Optional.of(this)
                : alike.equals(scene) ? Optional.of(new Picture(this, other)) : Optional.empty();
    }

    /** Symbols shrink more slowly than distances, so that a whole basin stays readable. */
    public static double radius(boolean hub, double zoom) {
        return Symbol.RADIUS
                * (isDistant(zoom) ? 0.6 : 1)
                * Math.min(1.4, hub ? 1.1 * Math.pow(zoom, 0.4) : 0.95 * Math.pow(zoom, 0.7));
    }

    /** By the square root, since flows in one basin differ a thousandfold. */
    public double width(double flow) {
        double greatest = scene.overlay().map(Overlay::greatestFlow).orElse(0.0);
        return 1
                + (greatest > 0 ? WIDEST * Math.min(1, Math.pow(zoom, 0.3)) * Math.sqrt(Math.abs(flow) / greatest) : 0);
    }

    private void addGlyph(Network.Vertex vertex) {
        Theme theme = scene.theme();
        int plain = scene.overlay().isPresent() || !vertex.enabled()
                ? Theme.mix(theme.paper(), theme.faint(), 0.15)
                : theme.tint(vertex.kind());
        glyphs.put(
                vertex.name(),
                new Glyph(
                        vertex,
                        scene.sheet().place(vertex.name()).times(zoom),
                        radius(vertex.hub(), zoom),
                        scene.colour(vertex.name()).orElse(plain)));
    }

    /** Straight links between the same two nodes bow apart. */
    private void addStrands(List<Network.Edge> parallel) {
        for (int i = 0; i < parallel.size(); i++) {
            Network.Edge edge = parallel.get(i);
            Spot from = scene.sheet().place(edge.from()).times(zoom);
            Spot to = scene.sheet().place(edge.to()).times(zoom);
            List<Spot> points = new ArrayList<>(List.of(from));
            scene.sheet().bendsOf(edge.id()).forEach(bend -> points.add(bend.times(zoom)));
            if (points.size() == 1 && parallel.size() > 1) {
                double side = edge.from().equals(parallel.get(0).from()) ? 1 : -1;
                Spot aside = Spot.polar(
                        from.bearing(to) + Math.PI / 2,
                        side * PARALLEL_GAP * Math.min(1.5, 2 * zoom) * (i - (parallel.size() - 1) / 2.0));
                points.addAll(List.of(
                        from.towards(to, 0.2).plus(aside), from.towards(to, 0.8).plus(aside)));
            }
            points.add(to);
            strands.add(strand(edge, List.copyOf(points)));
        }
    }

    private Strand strand(Network.Edge edge, List<Spot> points) {
        Theme theme = scene.theme();
        boolean trunk = edge.bond() == Bond.REACH || edge.bond() == Bond.CONDUIT;
        OptionalDouble flow = scene.flow(edge);
        int colour = edge.bond() == Bond.TIE
                ? theme.faint()
                : Theme.mix(theme.paper(), theme.of(scene.network().view()), trunk ? 1 : 0.65);
        if (edge.bond() == Bond.CONDUIT) {
            colour = scene.colour(edge.owner())
                    .orElse(scene.network().view() == View.RIVER ? Theme.mix(colour, theme.ink(), 0.4) : colour);
        }
        if (flow.isEmpty()) {
            boolean solved = scene.overlay().isPresent();
            return new Strand(
                    edge,
                    points,
                    solved || isDistant(zoom) ? 1 : trunk ? 3 : 1.5,
                    solved && trunk ? Theme.mix(theme.paper(), colour, 0.4) : colour,
                    edge.bond() == Bond.TIE || solved ? 0 : 1);
        }
        boolean still = Math.abs(flow.getAsDouble()) < 1e-9;
        return new Strand(
                edge,
                points,
                width(flow.getAsDouble()),
                still ? Theme.mix(theme.paper(), colour, 0.4) : colour,
                still ? 0 : (int) Math.signum(flow.getAsDouble()));
    }

    /** From so far off a symbol's shape cannot be made out, so it is a dot and only hubs have labels. */
    public static boolean isDistant(double zoom) {
        return zoom < 0.15;
    }

    public Scene scene() {
        return scene;
    }

    public double zoom() {
        return zoom;
    }

    public Map<String, Glyph> glyphs() {
        return Collections.unmodifiableMap(glyphs);
    }

    public List<Strand> strands() {
        return Collections.unmodifiableList(strands);
    }

    public List<Caption> captions() {
        return captions;
    }

    public Optional<Glyph> glyphAt(Spot spot) {
        return glyphs.values().stream()
                .filter(glyph -> glyph.centre().distance(spot) <= glyph.radius() + GRAB / 2)
                .min(Comparator.comparingDouble(glyph -> glyph.centre().distance(spot)))
                .or(() -> captions.stream()
                        .filter(caption -> caption.box().contains(spot.x(), spot.y()))
                        .findFirst()
                        .map(caption -> glyphs.get(caption.subject())));
    }

    public Optional<Strand> strandAt(Spot spot) {
        ToDoubleFunction<Strand> distance =
                strand -> strand.distance(spot, strand.nearestPiece(spot)) - strand.width() / 2;
        return strands.stream()
                .filter(strand -> distance.applyAsDouble(strand) <= GRAB)
                .min(Comparator.comparingDouble(distance));
    }

    /** The middle of an element's symbol or line. */
    public Optional<Spot> anchor(String id) {
        return Optional.ofNullable(glyphs.get(id)).map(Glyph::centre).or(() -> strands.stream()
                .filter(strand -> strand.edge().id().equals(id))
                .findFirst()
                .map(Strand::middle));
    }

    /** The elements that lie wholly in the box. */
    public List<String> within(Rectangle2D box) {
        Predicate<Spot> inside = spot -> box.contains(spot.x(), spot.y());
        return Stream.concat(
                        strands.stream()
                                .filter(strand -> strand.edge().bond() == Bond.CONDUIT
                                        && strand.points().stream().allMatch(inside))
                                .map(strand -> strand.edge().id()),
                        glyphs.values().stream()
                                .filter(glyph -> inside.test(glyph.centre()))
                                .map(glyph -> glyph.vertex().name()))
                .toList();
    }

    /** The box round everything, labels included. */
    public Rectangle2D bounds() {
        Rectangle2D bounds = Spot.bounds(Stream.concat(
                        glyphs.values().stream().map(Glyph::centre),
                        strands.stream().flatMap(strand -> strand.points().stream()))
                .toList());
        glyphs.values().forEach(glyph -> bounds.add(glyph.centre().box(glyph.radius())));
        captions.forEach(caption -> bounds.add(caption.box()));
        return bounds;
    }
}
