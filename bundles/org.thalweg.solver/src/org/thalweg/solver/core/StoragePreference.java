package org.thalweg.solver.core;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Rescaled;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.Store;
import org.thalweg.model.water.Upstream;

/**
 * What decides between equal optima: the more water in store, summed over the steps, the better. The weights differ a
 * little, so that there is one best: groundwater comes first, then the store furthest from the outlet, then the larger.
 */
final class StoragePreference {
    private static final double SPREAD_OVER_STORES = 0.1;
    private static final double SPREAD_OVER_TIME = 0.01;

    /** In the solver's units; a store with a greater capacity has no limit to speak of. */
    private static final double UNLIMITED = 1e9;

    private final Map<Element, Integer> distances = new HashMap<>();
    private final Map<Element, Double> capacities = new HashMap<>();

    private StoragePreference() {}

    /** A weight for each original column, whose meaning {@code columns} tells. */
    static double[] of(Rescaled rescaled, IntFunction<Programme.Meaning> columns) {
        return new StoragePreference().weights(rescaled, columns);
    }

    private double[] weights(Rescaled rescaled, IntFunction<Programme.Meaning> columns) {
        LinearProgram program = rescaled.program();
        double[] weights = new double[rescaled.originalColumns()];
        int[] stored = IntStream.range(0, program.columns())
                .map(rescaled::originalColumn)
                .filter(j -> columns.apply(j).family().action() == Action.STORE)
                .toArray();
        for (int j : stored) {
            capacities.merge(columns.apply(j).family().owner(), program.upper()[rescaled.column(j)], Math::max);
        }
        List<Element> ranked = capacities.keySet().stream()
                .sorted(Comparator.comparingInt(this::distanceToOutlet)
                        .thenComparingDouble(store -> capacities.getOrDefault(store, 0.0))
                        .thenComparing(Element::getName))
                .toList();
        Map<Element, Double> byStore = new HashMap<>();
        for (Element store : ranked) {
            double weight = Math.exp(SPREAD_OVER_STORES * byStore.size() / ranked.size());
            byStore.put(store, hasNoHighestLevel(store) ? -weight : weight);
        }
        for (int j : stored) {
            Programme.Meaning meaning = columns.apply(j);
            weights[j] = byStore.getOrDefault(meaning.family().owner(), 0.0)
                    * Math.exp(-SPREAD_OVER_TIME
                            * meaning.index()
                            / meaning.family().clock().periods());
        }
        return weights;
    }

    /** A cyclic store without a limit could hold any amount throughout, so it holds the least that serves. */
    private boolean hasNoHighestLevel(Element element) {
        return capacities.getOrDefault(element, 0.0) > UNLIMITED
                && element instanceof Store store
                && (store.isSetCyclic()
                        ? store.isCyclic()
                        : ((Model) store.eContainer()).getBasin().isCyclic());
    }

    /** In points of the river. Without recursion, as a river may have thousands. */
    private int distanceToOutlet(Element store) {
        if (!(store instanceof RiverNode)) {
            return Integer.MAX_VALUE;
        }
        Deque<Element> path = new ArrayDeque<>();
        Element at = store;
        for (; !distances.containsKey(at) && at instanceof Upstream upstream; at = upstream.getTo()) {
            path.push(at);
        }
        int distance = distances.getOrDefault(at, 0);
        while (!path.isEmpty()) {
            distances.put(path.pop(), ++distance);
        }
        return distance;
    }
}
