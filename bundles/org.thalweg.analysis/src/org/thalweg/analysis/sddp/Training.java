package org.thalweg.analysis.sddp;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * How SDDP came to its policy. Money is discounted.
 *
 * @param bound no policy can expect more; with risk aversion, no policy has a better measure
 * @param exact the policy's own value, if every path was followed
 * @param solverSeconds inside the solver's own solves, summed over the threads
 * @param seconds from the case to the policy
 */
public record Training(
        double bound,
        OptionalDouble exact,
        Stop stop,
        List<Iteration> course,
        int cutsMade,
        int cutsKept,
        long solves,
        double solverSeconds,
        double seconds,
        int threads) {
    /** @param sampled the mean benefit of its forward passes */
    public record Iteration(double bound, double sampled) {}

    /** Why it ended. */
    public enum Stop {
        /** The policy's value over all paths meets the bound. */
        EXACT,
        /** The bound has settled, and does not lie above the confidence interval of a simulation. */
        SETTLED,
        ITERATIONS,
        TIME;

        public boolean isLimit() {
            return this == ITERATIONS || this == TIME;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
