package org.thalweg.analysis.compare;

import java.util.Comparator;
import java.util.Map;
import org.thalweg.solver.results.Results;

/** A run's indicators, each in its own unit. */
public record Indicators(Map<Key, Double> values) {
    /** What a value is summed over. */
    public enum Level {
        BASIN,
        REGION,
        ELEMENT
    }

    /** The subject is the region's or the element's name, and empty for the basin. */
    public record Key(Indicator indicator, Level level, String subject) implements Comparable<Key> {
        private static final Comparator<Key> ORDER =
                Comparator.comparing(Key::level).thenComparing(Key::indicator).thenComparing(Key::subject);

        @Override
        public int compareTo(Key other) {
            return ORDER.compare(this, other);
        }
    }

    public static Indicators of(Results results) {
        return new Survey(results).indicators();
    }

    /** Where nothing adds to it, a sum is zero and a mean is NaN. */
    public double get(Key key) {
        return values.getOrDefault(key, key.indicator().isMean() ? Double.NaN : 0);
    }

    public double basin(Indicator indicator) {
        return get(new Key(indicator, Level.BASIN, ""));
    }
}
