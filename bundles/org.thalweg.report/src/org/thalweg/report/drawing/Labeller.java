package org.thalweg.report.drawing;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.thalweg.report.layout.Spot;
import org.thalweg.report.network.Bond;
import org.thalweg.report.network.Network;

/** Places labels as a map does: the most important first, each where it is least in the way, and none over another. */
final class Labeller {
    private static final double CELL = 48;
    private static final double GAP = 3;
    private static final double AMBIGUITY = 25;
    private static final int MOST_WITH_LEADERS = 250;
    private static final int LONGEST_NAME = 28;

    /** Below, above, right, left, and then the corners. */
    private static final int[][] SIDES = {{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}};

    /** From the best place to the worst. Far from its symbol, a label gets a leader and cannot be mistaken. */
    private static final List<Attempt> FOR_HUBS = List.of(
            new Attempt(0, 4),
            new Attempt(7, 4),
            new Attempt(0, 12),
            new Attempt(7, 12),
            new Attempt(22, AMBIGUITY + 3),
            new Attempt(36, AMBIGUITY + 3),
            new Attempt(50, AMBIGUITY + 3),
            new Attempt(0, AMBIGUITY - 1),
            new Attempt(22, Double.MAX_VALUE),
            new Attempt(36, Double.MAX_VALUE),
            new Attempt(50, Double.MAX_VALUE));

    private final Scene scene;
    private final Lettering lettering;
    private final Optional<Rectangle2D> frame;
    private final Map<Long, List<Rectangle2D>> taken = new HashMap<>();
    private final Map<Long, List<Obstacle>> inTheWay = new HashMap<>();
    private final Map<Long, List<Picture.Glyph>> symbols = new HashMap<>();
    private final List<Picture.Caption> placed = new ArrayList<>();

    private record Attempt(double distance, double mostCost) {}

    /** A piece of a link, which a label may cover at a cost. */
    private record Obstacle(Predicate<Rectangle2D> meets, double cost) {}

    Labeller(Scene scene, Lettering lettering, Optional<Rectangle2D> frame) {
        this.frame = frame;
        this.scene = scene;
        this.lettering = lettering;
    }

    List<Picture.Caption> place(Collection<Picture.Glyph> glyphs, List<Picture.Strand> strands, int mostSymbols) {
        glyphs.forEach(glyph ->
                file(taken, glyph.centre().box(glyph.radius()), glyph.centre().box(glyph.radius())));
        strands.forEach(this::avoid);
        glyphs.forEach(glyph -> file(symbols, glyph.centre().box(glyph.radius() + CELL / 4), glyph));
        Map<String, Integer> links = new HashMap<>();
        scene.network().edges().forEach(edge -> List.of(edge.from(), edge.to())
                .forEach(end -> links.merge(end, 1, Integer::sum)));
        glyphs.stream()
                .sorted(Comparator.comparing(
                                (Picture.Glyph glyph) -> !glyph.vertex().hub())
                        .thenComparing(
                                glyph -> scene.value(glyph.vertex().name()).isEmpty())
                        .thenComparingInt(
                                glyph -> -links.getOrDefault(glyph.vertex().name(), 0)))
                .limit(mostSymbols)
                .forEach(this::label);
        strands.stream()
                .sorted(Comparator.comparingDouble(strand -> -strand.width()))
                .forEach(this::label);
        return List.copyOf(placed);
    }

    private void avoid(Picture.Strand strand) {
        for (int piece = 0; piece + 1 < strand.points().size(); piece++) {
            Spot from = strand.points().get(piece);
            Spot to = strand.points().get(piece + 1);
            double half = strand.width() / 2;
            Obstacle line =
                    new Obstacle(box -> grown(box, half).intersectsLine(from.x(), from.y(), to.x(), to.y()), 1 + half);
            int samples = (int) Math.min(200, strand.length(piece) / CELL * 2) + 1;
            IntStream.rangeClosed(0, samples)
                    .mapToObj(i -> from.towards(to, (double) i / samples))
                    .map(spot -> key(cell(spot.x()), cell(spot.y())))
                    .distinct()
                    .forEach(key -> inTheWay.computeIfAbsent(key, k -> new ArrayList<>())
                            .add(line));
        }
    }

    private void label(Picture.Glyph glyph) {
        String name = glyph.vertex().name();
        boolean hub = glyph.vertex().hub();
        String figure = scene.figure(name);
        for (Attempt attempt : FOR_HUBS.subList(
                0, !hub ? 1 : scene.network().vertices().size() > MOST_WITH_LEADERS ? 4 : FOR_HUBS.size())) {
            if (put(
                    name,
                    shortened(name),
                    figure,
                    hub,
                    glyph.centre(),
                    glyph.radius() + attempt.distance(),
                    attempt.mostCost())) {
                return;
            }
        }
        if (hub && !figure.isEmpty()) {
            put(name, shortened(name), "", true, glyph.centre(), glyph.radius(), AMBIGUITY - 1);
        }
    }

    private void label(Picture.Strand strand) {
        Network.Edge edge = strand.edge();
        OptionalDouble flow = scene.flow(edge);
        boolean conduit = edge.bond() == Bond.CONDUIT;
        String figure = conduit ? scene.figure(edge.owner()) : "";
        if (figure.isEmpty() && flow.isPresent() && strand.heading() != 0) {
            figure = scene.overlay().orElseThrow().flowText(flow.getAsDouble());
        }
        String name = conduit && scene.overlay().isEmpty() ? shortened(edge.owner()) : "";
        if (!(name + figure).isEmpty() && strand.length(strand.longestPiece()) > 75) {
            put(edge.id(), name, figure, false, strand.middle(), strand.width() / 2 + 2, 0);
        }
    }

    private static String shortened(String name) {
        return name.codePointCount(0, name.length()) > LONGEST_NAME
                ? name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…"
                : name;
    }

    private boolean put(
            String subject, String name, String figure, boolean major, Spot centre, double radius, double mostCost) {
        double width = 4
                + Math.max(
                        name.isEmpty() ? 0 : lettering.width(name, major),
                        figure.isEmpty() ? 0 : lettering.width(figure, false));
        double height = Lettering.LINE_PIXELS * (name.isEmpty() || figure.isEmpty() ? 1 : 2);
        Rectangle2D best = null;
        double leastCost = Double.POSITIVE_INFINITY;
        for (int side = 0; side < SIDES.length && leastCost > 0; side++) {
            double away = radius + (side < 4 ? GAP : 0.5);
            Rectangle2D box = new Rectangle2D.Double(
                    centre.x() + SIDES[side][0] * (away + width / 2) - width / 2,
                    centre.y() + SIDES[side][1] * (away + height / 2) - height / 2,
                    width,
                    height);
            Rectangle2D padded = grown(box, 0.4);
            if (frame.map(edge -> edge.contains(box)).orElse(true)
                    && near(taken, padded).stream().noneMatch(padded::intersects)) {
                double cost = near(inTheWay, box).stream()
                                .distinct()
                                .filter(line -> line.meets().test(box))
                                .mapToDouble(Obstacle::cost)
                                .sum()
                        + ambiguity(box, centre, major);
                if (cost < leastCost && cost <= mostCost) {
                    best = box;
                    leastCost = cost;
                }
            }
        }
        if (best != null) {
            file(taken, best, grown(best, 1.5));
            placed.add(new Picture.Caption(subject, name, figure, major, best));
        }
        return best != null;
    }

    /** The cost of lying nearer to another symbol of its rank, whose label it would seem to be. */
    private double ambiguity(Rectangle2D box, Spot owner, boolean major) {
        Spot middle = Spot.centre(box);
        return near(symbols, box).stream()
                        .anyMatch(other -> other.vertex().hub() == major
                                && other.centre().distance(middle) < owner.distance(middle) - 1)
                ? AMBIGUITY
                : 0;
    }

    private static Rectangle2D grown(Rectangle2D box, double by) {
        return new Rectangle2D.Double(
                box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
    }

    private static <T> void file(Map<Long, List<T>> index, Rectangle2D box, T item) {
        forCells(grown(box, 2), key -> index.computeIfAbsent(key, k -> new ArrayList<>())
                .add(item));
    }

    private static <T> List<T> near(Map<Long, List<T>> index, Rectangle2D box) {
        List<T> found = new ArrayList<>();
        forCells(box, key -> found.addAll(index.getOrDefault(key, List.of())));
        return found;
    }

    private static void forCells(Rectangle2D box, LongConsumer action) {
        for (long x = cell(box.getMinX()); x <= cell(box.getMaxX()); x++) {
            for (long y = cell(box.getMinY()); y <= cell(box.getMaxY()); y++) {
                action.accept(key(x, y));
            }
        }
    }

    private static long cell(double coordinate) {
        return (long) Math.floor(coordinate / CELL);
    }

    private static long key(long x, long y) {
        return x * 1_000_003 + y;
    }
}
