package org.thalweg.analysis.compare;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.thalweg.solver.results.Results;
import org.thalweg.solver.results.Sector;

/**
 * The objective, by who gets it: discounted money over the horizon.
 *
 * @param shares in the order of region, sector and kind
 */
public record Welfare(List<Share> shares) {
    /** In what role a share is earned. */
    public enum Kind {
        CONSUMER_SURPLUS,
        PRODUCER_SURPLUS,
        WATER_RENT,
        TRANSMISSION_RENT,
        TRADE_RENT,
        /** For breaking a soft requirement. */
        PENALTY;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** The region is empty for what lies in none. */
    public record Share(String region, Sector sector, Kind kind, double amount) {}

    public static Welfare of(Results results) {
        return new Settlement(results).welfare();
    }

    public double total() {
        return sum(share -> true);
    }

    public double sum(Predicate<Share> counts) {
        return shares.stream().filter(counts).mapToDouble(Share::amount).sum();
    }
}
