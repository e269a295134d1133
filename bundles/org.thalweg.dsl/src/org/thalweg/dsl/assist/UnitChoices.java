package org.thalweg.dsl.assist;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thalweg.data.units.Dimension;
import org.thalweg.data.units.Unit;

/** The units worth offering where a given one is usual. */
final class UnitChoices {
    private static final Map<Dimension, List<String>> SYMBOLS = Unit.symbols();
    private static final List<String> TIMES = List.of("s", "day", "month", "year");

    private UnitChoices() {}

    /** The usual unit comes first. All have its dimension. */
    static List<String> like(Unit usual, String currency) {
        if (usual.dimension().equals(Dimension.NONE)) {
            return usual.symbol().isEmpty() ? List.of() : List.of(usual.symbol());
        }
        Set<String> units = new LinkedHashSet<>(List.of(usual.symbolIn(currency)));
        units.addAll(SYMBOLS.getOrDefault(usual.dimension(), List.of()));
        String[] terms = usual.symbolIn(currency).split("/");
        for (int i = 0; i < terms.length; i++) {
            for (String other : alternatives(terms[i])) {
                String[] varied = terms.clone();
                varied[i] = other;
                units.add(String.join("/", varied));
            }
        }
        if (usual.dimension().equals(Dimension.FLOW) || usual.dimension().equals(Dimension.POWER)) {
            for (String amount : SYMBOLS.getOrDefault(usual.dimension().times(Dimension.TIME), List.of())) {
                TIMES.subList(1, TIMES.size()).forEach(time -> units.add(amount + "/" + time));
            }
        }
        return List.copyOf(units);
    }

    private static List<String> alternatives(String term) {
        Dimension dimension = Unit.of(term).dimension();
        if (dimension.equals(Dimension.NONE)) {
            return List.of();
        }
        return dimension.equals(Dimension.TIME) ? TIMES : SYMBOLS.getOrDefault(dimension, List.of());
    }
}
