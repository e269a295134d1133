package org.thalweg.report.layout;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.force.options.StressOptions;
import org.eclipse.elk.alg.force.stress.StressLayoutProvider;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.thalweg.report.network.Bond;
import org.thalweg.report.network.Network;

/** Runs ELK: in layers for a river, which has a direction, and by stress for a mesh, which has none. */
final class Backbone {
    /** Stress takes time by the square of the nodes. */
    private static final int MOST_FOR_STRESS = 120;

    private static final double GAP = 50;

    private static final long STACK_BYTES = 8 << 20;
    private static final long STACK_BYTES_PER_PART = 2 << 10;

    static {
        LayoutMetaDataService.initElkReflect();
    }

    private Backbone() {}

    /** The centres. Each node keeps a circle of its {@code reach} to itself. */
    static Map<String, Spot> layOut(Network network, ToDoubleFunction<String> reach) {
        ElkNode graph = ElkGraphUtil.createGraph();
        Map<String, ElkNode> nodes = new LinkedHashMap<>();
        for (String name : network.vertices().keySet()) {
            ElkNode node = ElkGraphUtil.createNode(graph);
            node.setDimensions(2 * reach.applyAsDouble(name), 2 * reach.applyAsDouble(name));
            nodes.put(name, node);
        }
        Set<Set<String>> joined = new HashSet<>();
        boolean mesh = !network.edges().isEmpty()
                && nodes.size() <= MOST_FOR_STRESS
                && network.edges().stream().allMatch(edge -> edge.bond() == Bond.CONDUIT);
        for (Network.Edge edge : network.edges().stream()
                .sorted(Comparator.comparing(Network.Edge::bond))
                .toList()) {
            if (joined.add(Set.of(edge.from(), edge.to()))) {
                ElkEdge link = ElkGraphUtil.createSimpleEdge(nodes.get(edge.from()), nodes.get(edge.to()));
                link.setProperty(LayeredOptions.PRIORITY_DIRECTION, edge.bond() == Bond.REACH ? 10 : 0);
                link.setProperty(
                        StressOptions.DESIRED_EDGE_LENGTH,
                        reach.applyAsDouble(edge.from()) + reach.applyAsDouble(edge.to()) + 2 * GAP);
            }
        }
        if (mesh) {
            new StressLayoutProvider().layout(graph, new NullElkProgressMonitor());
        } else if (!nodes.isEmpty()) {
            inLayers(graph);
        }
        Map<String, Spot> centres = new LinkedHashMap<>();
        nodes.forEach((name, node) ->
                centres.put(name, new Spot(node.getX() + node.getWidth() / 2, node.getY() + node.getHeight() / 2)));
        if (mesh) {
            separate(centres, reach);
            turnLengthwise(centres);
        } else {
            spreadDown(centres);
        }
        return centres;
    }

    private static void inLayers(ElkNode graph) {
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, GAP / 2);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 0.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 0.0);
        graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, GAP / 2);
        graph.setProperty(LayeredOptions.THOROUGHNESS, 3);
        long parts = graph.getChildren().size() + graph.getContainedEdges().size();
        withStack(STACK_BYTES + parts * STACK_BYTES_PER_PART, () -> new LayeredLayoutProvider()
                .layout(graph, new NullElkProgressMonitor()));
    }

    /** ELK's searches recurse once for each node along a river, so they get a thread with a stack to match. */
    private static void withStack(long bytes, Runnable work) {
        try {
            CompletableFuture.runAsync(work, task -> {
                        Thread thread = new Thread(null, task, "Layout", bytes);
                        thread.setDaemon(true);
                        thread.start();
                    })
                    .join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure;
        }
    }

    /** Screens are wider than they are high, so the axis of the greatest spread is laid level. */
    private static void turnLengthwise(Map<String, Spot> centres) {
        Spot mean = centres.values().stream().reduce(Spot.ORIGIN, Spot::plus).times(1.0 / centres.size());
        Spot doubled = centres.values().stream()
                .map(spot -> Spot.polar(2 * mean.bearing(spot), Math.pow(mean.distance(spot), 2)))
                .reduce(Spot.ORIGIN, Spot::plus);
        double axis = Spot.ORIGIN.bearing(doubled) / 2;
        centres.replaceAll((name, spot) -> Spot.polar(mean.bearing(spot) - axis, mean.distance(spot)));
    }

    /** A long river leaves the height of the screen unused, which its labels can use. */
    private static void spreadDown(Map<String, Spot> centres) {
        Rectangle2D box = Spot.bounds(centres.values());
        double factor = Math.max(1, Math.min(1.8, box.getWidth() / 2.4 / Math.max(1, box.getHeight())));
        centres.replaceAll((name, spot) -> new Spot(spot.x(), spot.y() * factor));
    }

    /** Stress treats nodes as points, so those that overlap are pushed apart. */
    private static void separate(Map<String, Spot> centres, ToDoubleFunction<String> reach) {
        List<String> names = List.copyOf(centres.keySet());
        Spot[] spots = centres.values().toArray(Spot[]::new);
        double[] radii = names.stream().mapToDouble(reach).toArray();
        boolean moved = true;
        for (int round = 0; round < 100 && moved; round++) {
            moved = false;
            for (int a = 0; a < spots.length; a++) {
                for (int b = 0; b < a; b++) {
                    double overlap = radii[a] + radii[b] + GAP - spots[a].distance(spots[b]);
                    if (overlap > 1) {
                        Spot push = Spot.polar(spots[a].bearing(spots[b]), overlap / 2);
                        spots[a] = spots[a].minus(push);
                        spots[b] = spots[b].plus(push);
                        moved = true;
                    }
                }
            }
        }
        IntStream.range(0, spots.length).forEach(i -> centres.put(names.get(i), spots[i]));
    }
}
