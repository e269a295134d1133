package org.thalweg.analysis.stages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.thalweg.data.Place;

/** The rows and columns that a step has under any outcome, each in a place of its own. */
final class Layout {
    private final Map<Long, Integer> columns = new HashMap<>();
    private final Map<Long, Integer> rows = new HashMap<>();
    private final List<Label> columnLabels = new ArrayList<>();
    private final List<Label> rowLabels = new ArrayList<>();
    private final Map<Integer, Escape> escapes = new TreeMap<>();
    private final Map<Long, Handover> handovers = new LinkedHashMap<>();

    /** @param unit the size in SI units of what the solver counts as one */
    record Label(String name, double unit, String owner, Place place) {}

    /**
     * A state that the step leaves.
     *
     * @param key that of its column in the next step
     */
    record Handover(State state, int column, long key) {}

    int column(long key, Supplier<Label> label) {
        return place(columns, columnLabels, key, label);
    }

    int row(long key, Supplier<Label> label) {
        return place(rows, rowLabels, key, label);
    }

    private static int place(Map<Long, Integer> places, List<Label> labels, long key, Supplier<Label> label) {
        Integer known = places.get(key);
        if (known != null) {
            return known;
        }
        places.put(key, labels.size());
        labels.add(label.get());
        return labels.size() - 1;
    }

    /** −1 if it has none. */
    int findColumn(long key) {
        return columns.getOrDefault(key, -1);
    }

    int findRow(long key) {
        return rows.getOrDefault(key, -1);
    }

    List<Label> columns() {
        return columnLabels;
    }

    List<Label> rows() {
        return rowLabels;
    }

    void escape(int column, Supplier<Escape> escape) {
        escapes.computeIfAbsent(column, key -> escape.get());
    }

    List<Escape> escapes() {
        return List.copyOf(escapes.values());
    }

    void handOver(long key, int column, Supplier<State> state) {
        handovers.computeIfAbsent(key, absent -> new Handover(state.get(), column, key));
    }

    List<Handover> handovers() {
        return List.copyOf(handovers.values());
    }
}
