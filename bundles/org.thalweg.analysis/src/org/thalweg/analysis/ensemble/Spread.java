package org.thalweg.analysis.ensemble;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * How the results of many optima of one horizon are spread. A {@link Gatherer} makes it.
 *
 * @param objectives in rising order
 * @param local whether one of them is a local optimum
 */
public record Spread(double[] objectives, List<Band> bands, List<Risk> risks, boolean local) {
    public static final List<Integer> PERCENTILES = List.of(5, 25, 50, 75, 95);

    /**
     * One result. Each period is taken by itself, so no single member need follow a percentile.
     *
     * @param percentiles a value for each period, for each of {@link #PERCENTILES}
     * @param levels in even steps, from the least value of any member and period to the greatest
     * @param exceedance for each level, the share of all those values that reach it
     */
    public record Band(
            Sample.Subject subject, double[] mean, double[][] percentiles, double[] levels, double[] exceedance) {
        public double[] at(int percentile) {
            return percentiles[PERCENTILES.indexOf(percentile)];
        }
    }

    /**
     * The chances, from 0 to 1, that a demand goes short.
     *
     * @param ever at some time in the horizon
     * @param inAYear at some time in a planning year that is picked at random
     * @param share the mean part of the demand that is not met
     */
    public record Risk(Sample.Demand demand, double[] byPeriod, double ever, double inAYear, double share) {
        public double inAPeriod() {
            return Arrays.stream(byPeriod).average().orElseThrow();
        }
    }

    /** On the line between the two nearest ranks, as a spreadsheet's PERCENTILE has it. NaN for no values. */
    public static double percentile(double[] sorted, double percent) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double rank = (sorted.length - 1) * percent / 100;
        int below = (int) rank;
        return sorted[below] + (rank - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    public Optional<Band> find(String name) {
        return bands.stream().filter(band -> band.subject().name().equals(name)).findFirst();
    }
}
