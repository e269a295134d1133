package org.thalweg.solver.core;

import java.time.LocalDateTime;
import java.time.Month;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.thalweg.data.time.Horizon;

/**
 * Where a run left each curve and product, for {@link Linearisation}. It goes by names and dates, so it serves any copy
 * of the model over any stretch of time.
 */
public final class OperatingPoint {
    /** Of no run: each term is taken at its usual value, and a change in it is worth nothing. */
    public static final OperatingPoint USUAL = new OperatingPoint(Map.of(), LocalDateTime.MAX);

    private final Map<Key, NavigableMap<LocalDateTime, Value>> terms;
    private final LocalDateTime end;

    private record Key(String element, String role, String segment) {
        static Key of(Family family, int index) {
            return new Key(
                    family.owner().getName(), family.role(), family.clock().segment(index));
        }
    }

    /**
     * In SI units, and in the money of its own time.
     *
     * @param at a curve's argument, or a product's slow factor
     * @param worth of one more unit of the curve's result, or of the slow factor
     * @param price of one more unit of the result
     */
    record Value(double at, double worth, double price) {}

    private OperatingPoint(Map<Key, NavigableMap<LocalDateTime, Value>> terms, LocalDateTime end) {
        this.terms = terms;
        this.end = end;
    }

    /** An empty one, to be filled. */
    OperatingPoint(Horizon horizon) {
        this(new HashMap<>(), horizon.startOf(horizon.steps()));
    }

    void put(Family family, int index, Horizon horizon, Value value) {
        terms.computeIfAbsent(Key.of(family, index), key -> new TreeMap<>())
                .put(horizon.startOf(family.clock().firstStep(index)), value);
    }

    /** A step beyond the run's horizon takes the same time of its last year. */
    Optional<Value> find(Family family, int index, Horizon horizon) {
        NavigableMap<LocalDateTime, Value> dated = terms.get(Key.of(family, index));
        LocalDateTime date = horizon.startOf(family.clock().firstStep(index));
        if (dated == null || date.isBefore(end)) {
            return Optional.ofNullable(dated == null ? null : dated.get(date));
        }
        while (!date.isBefore(end)) {
            date = date.minusYears(1);
        }
        return Optional.ofNullable(dated.floorEntry(date))
                .or(() -> Optional.of(dated.firstEntry()))
                .map(Map.Entry::getValue);
    }

    /** With each term at its mean for the calendar month, for studies in which any year may follow any other. */
    public OperatingPoint byMonth() {
        return mapped(dated -> {
            Map<Month, Value> means = dated.entrySet().stream()
                    .collect(Collectors.groupingBy(
                            entry -> entry.getKey().getMonth(),
                            Collectors.mapping(
                                    Map.Entry::getValue,
                                    Collectors.collectingAndThen(Collectors.toList(), OperatingPoint::mean))));
            NavigableMap<LocalDateTime, Value> all = new TreeMap<>(dated);
            all.replaceAll((date, value) -> means.getOrDefault(date.getMonth(), value));
            return all;
        });
    }

    private static Value mean(List<Value> values) {
        return new Value(mean(values, Value::at), mean(values, Value::worth), mean(values, Value::price));
    }

    /** Rounding must not carry the mean of values that lie on a bound beyond it. */
    private static double mean(List<Value> values, ToDoubleFunction<Value> part) {
        DoubleSummaryStatistics all = values.stream().mapToDouble(part).summaryStatistics();
        return Math.max(all.getMin(), Math.min(all.getMax(), all.getAverage()));
    }

    /** With the other's terms where this has none. Their worth belongs to another run's prices, and is dropped. */
    public OperatingPoint orElse(OperatingPoint other) {
        Map<Key, NavigableMap<LocalDateTime, Value>> both = other.mapped(dated -> {
                    NavigableMap<LocalDateTime, Value> unpriced = new TreeMap<>(dated);
                    unpriced.replaceAll((date, value) -> new Value(value.at(), 0, 0));
                    return unpriced;
                })
                .terms;
        terms.forEach((key, dated) ->
                both.computeIfAbsent(key, any -> new TreeMap<>()).putAll(dated));
        return new OperatingPoint(both, end);
    }

    private OperatingPoint mapped(UnaryOperator<NavigableMap<LocalDateTime, Value>> change) {
        Map<Key, NavigableMap<LocalDateTime, Value>> changed = new HashMap<>();
        terms.forEach((key, dated) -> changed.put(key, change.apply(dated)));
        return new OperatingPoint(changed, end);
    }
}
