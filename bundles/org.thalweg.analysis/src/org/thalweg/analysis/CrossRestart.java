package org.thalweg.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.thalweg.analysis.Attempts.Attempt;
import org.thalweg.solver.core.StartingPoint;

/**
 * Solves cases that are to be compared. Two local optima may differ only by where their searches ended, so each case is
 * solved again from the other's optimum, and keeps the better. It stops when no case gains more than its accuracy, or
 * after three rounds. Linear cases are solved once.
 */
public final class CrossRestart {
    private static final int ROUNDS = 3;

    private CrossRestart() {}

    /** One solve of a case, as plain data if the key is. */
    public record Start<K>(K key, Optional<StartingPoint> point) {
        /** What progress calls it, given the case's own label. */
        public String label(String own) {
            return point.isEmpty() ? own : own + ", from another optimum";
        }
    }

    /** Two cases whose difference is wanted. */
    public record Pair<K>(K one, K other) {}

    /** {@code solver} answers each start, in order. Pairs with a case that is not listed are passed over. */
    public static <K, V> Map<K, Attempts<V>> solve(
            List<K> cases, List<Pair<K>> pairs, Function<List<Start<K>>, List<Attempt<V>>> solver) {
        Map<K, Attempts<V>> found = new LinkedHashMap<>();
        List<Attempt<V>> own = solver.apply(cases.stream()
                .map(key -> new Start<>(key, Optional.<StartingPoint>empty()))
                .toList());
        for (int i = 0; i < cases.size(); i++) {
            found.put(cases.get(i), new Attempts<>(own.get(i)));
        }
        List<Pair<K>> directed = pairs.stream()
                .filter(pair ->
                        !pair.one.equals(pair.other) && found.containsKey(pair.one) && found.containsKey(pair.other))
                .flatMap(pair -> Stream.of(pair, new Pair<>(pair.other, pair.one)))
                .distinct()
                .toList();
        Set<K> moved = new HashSet<>(cases);
        for (int round = 0; round < ROUNDS && !moved.isEmpty(); round++) {
            List<Start<K>> starts = new ArrayList<>();
            for (Pair<K> pair : directed) {
                if (moved.contains(pair.other) && of(found, pair.one).local().isPresent()) {
                    of(found, pair.other)
                            .local()
                            .ifPresent(there -> starts.add(new Start<>(pair.one, Optional.of(there.point()))));
                }
            }
            moved.clear();
            List<Attempt<V>> again = starts.isEmpty() ? List.of() : solver.apply(starts);
            for (int i = 0; i < starts.size(); i++) {
                if (of(found, starts.get(i).key).add(again.get(i))) {
                    moved.add(starts.get(i).key);
                }
            }
        }
        return found;
    }

    /** The attempts of a case that was solved. */
    public static <K, V> Attempts<V> of(Map<K, Attempts<V>> found, K key) {
        return Objects.requireNonNull(found.get(key));
    }
}
