package org.thalweg.analysis.stages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A store with a capacity, and the levels at which tables show it.
 *
 * @param state the name of its storage
 * @param levels in m³, in even steps from empty to its greatest capacity
 */
public record Gauging(String store, String state, double[] levels) {
    private static final int LEVELS = 11;

    public static List<Gauging> of(Stages stages) {
        Map<String, State> greatest = new LinkedHashMap<>();
        IntStream.range(0, stages.count())
                .boxed()
                .flatMap(t -> stages.get(t).outgoing().stream())
                .filter(state -> state.isStorage() && state.most() > 0 && Double.isFinite(state.most()))
                .forEach(state ->
                        greatest.merge(state.name(), state, (one, other) -> one.most() >= other.most() ? one : other));
        return greatest.values().stream()
                .map(state -> new Gauging(
                        state.store(),
                        state.name(),
                        IntStream.range(0, LEVELS)
                                .mapToDouble(i -> state.most() * i / (LEVELS - 1))
                                .toArray()))
                .toList();
    }

    /** These states with the store at a level; empty if it is not among them, or cannot hold so much then. */
    public Optional<double[]> at(double level, List<State> states, double[] others) {
        for (int i = 0; i < others.length; i++) {
            if (states.get(i).name().equals(state) && level <= states.get(i).most() * (1 + 1e-12)) {
                double[] point = others.clone();
                point[i] = level;
                return Optional.of(point);
            }
        }
        return Optional.empty();
    }
}
