package org.thalweg.analysis.sddp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.analysis.stages.Decision;
import org.thalweg.analysis.stages.Stages;

/**
 * The policy followed along every path, where paths that come to the same states are joined.
 *
 * @param value what the policy is worth, exactly; −∞ if some path misses a hard requirement
 * @param left the points that each step leaves
 */
record Sweep(double value, List<List<double[]>> left) {
    private static final int MOST_SOLVES = 30_000;

    private record Node(double[] chances, double[] benefits, List<double[]> next, boolean kept) {
        static Node of(Fan fan) {
            return new Node(
                    fan.chances(),
                    fan.decisions().stream().mapToDouble(Decision::benefit).toArray(),
                    fan.decisions().stream().map(Decision::next).toList(),
                    fan.decisions().stream()
                            .allMatch(decision -> decision.shortfall().isEmpty()));
        }
    }

    /** Empty if the paths are too many. */
    static Optional<Sweep> of(Stages stages, Passes passes, Aversion aversion) {
        List<List<Node>> layers = new ArrayList<>();
        List<Map<List<Long>, Integer>> places = new ArrayList<>();
        List<List<double[]>> left = new ArrayList<>();
        List<double[]> points = List.of(stages.initial());
        long solves = 0;
        for (int t = 0; t < stages.count(); t++) {
            long now = (long) points.size() * stages.get(t).branches().size();
            if (solves + now > MOST_SOLVES) {
                return Optional.empty();
            }
            solves += now;
            layers.add(passes.fans(t, points, Node::of));
            Map<List<Long>, Integer> place = new HashMap<>();
            List<double[]> next = new ArrayList<>();
            layers.get(t).stream().flatMap(node -> node.next().stream()).forEach(point -> {
                if (place.putIfAbsent(Passes.key(point), next.size()) == null) {
                    next.add(point);
                }
            });
            places.add(place);
            left.add(next);
            points = next;
        }
        if (!layers.stream().flatMap(List::stream).allMatch(Node::kept)) {
            return Optional.of(new Sweep(Double.NEGATIVE_INFINITY, left));
        }
        double[] values = new double[points.size()];
        for (int t = stages.count() - 1; t >= 0; t--) {
            double[] later = values;
            Map<List<Long>, Integer> place = places.get(t);
            values = layers.get(t).stream()
                    .mapToDouble(node -> aversion.measure(
                            node.chances(),
                            IntStream.range(0, node.chances().length)
                                    .mapToDouble(k -> node.benefits()[k]
                                            + later[
                                                    Objects.requireNonNull(place.get(Passes.key(
                                                            node.next().get(k))))])
                                    .toArray()))
                    .toArray();
        }
        return Optional.of(new Sweep(values[0], left));
    }
}
