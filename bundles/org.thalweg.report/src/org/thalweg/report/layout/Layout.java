package org.thalweg.report.layout;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.thalweg.report.network.View;

/** The positions that a user has chosen, for all diagrams of a model. */
public record Layout(Map<View, Sheet> sheets) {
    public static final Layout NONE = new Layout(Map.of());

    public Layout {
        Map<View, Sheet> used = new HashMap<>(sheets);
        used.values().removeIf(Sheet.EMPTY::equals);
        sheets = Map.copyOf(used);
    }

    public Sheet sheet(View view) {
        return sheets.getOrDefault(view, Sheet.EMPTY);
    }

    public Layout with(View view, Sheet sheet) {
        Map<View, Sheet> all = new HashMap<>(sheets);
        all.put(view, sheet);
        return new Layout(all);
    }

    public Layout renamed(String name, String newName) {
        return mapping(old -> old.equals(name) ? newName : old);
    }

    public Layout without(Collection<String> names) {
        return mapping(old -> names.contains(old) ? "" : old);
    }

    private Layout mapping(UnaryOperator<String> newName) {
        Map<View, Sheet> all = new HashMap<>();
        sheets.forEach((view, sheet) -> all.put(view, sheet.renaming(newName)));
        return new Layout(all);
    }
}
