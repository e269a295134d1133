package org.thalweg.analysis.compare;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.solver.results.Results;

/**
 * How well one demand is met, in shares from 0 to 1. Periods in which nothing is wanted are passed over.
 *
 * @param supplied the share of the whole demand that is met
 * @param reliability the share of periods without shortage
 * @param resilience the share of short periods that a good one follows; NaN if no short period has a successor
 * @param vulnerability the deepest shortage of each spell as a share of the demand, averaged over the spells
 */
public record Performance(
        String demand, String commodity, double supplied, double reliability, double resilience, double vulnerability) {
    /** For each user, power market, crop demand and minimum flow that wants anything. */
    public static List<Performance> of(Results results) {
        return Need.all(new Amounts(results)).stream()
                .filter(need -> Arrays.stream(need.wanted()).anyMatch(amount -> amount > 0))
                .map(Performance::of)
                .toList();
    }

    private static Performance of(Need need) {
        double[] depths = IntStream.range(0, need.wanted().length)
                .filter(i -> need.wanted()[i] > 0)
                .mapToDouble(i -> need.lacking()[i] / need.wanted()[i])
                .toArray();
        int failures = 0;
        int recoveries = 0;
        double deepest = 0;
        DoubleSummaryStatistics spells = new DoubleSummaryStatistics();
        for (double depth : depths) {
            if (depth > 0) {
                failures++;
                deepest = Math.max(deepest, depth);
            } else if (deepest > 0) {
                recoveries++;
                spells.accept(deepest);
                deepest = 0;
            }
        }
        if (deepest > 0) {
            spells.accept(deepest);
        }
        return new Performance(
                need.name(),
                need.commodity(),
                1
                        - Arrays.stream(need.lacking()).sum()
                                / Arrays.stream(need.wanted()).sum(),
                1 - (double) failures / depths.length,
                (double) recoveries / (deepest > 0 ? failures - 1 : failures),
                spells.getAverage());
    }
}
