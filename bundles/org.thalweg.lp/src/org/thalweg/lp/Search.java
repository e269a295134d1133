package org.thalweg.lp;

import java.util.Optional;

/**
 * How the search for the best point with some whole-numbered columns ended.
 *
 * @param best the best point that was found
 * @param bound no point gains more; infinite if that is not known
 * @param stop empty if the best point lies within the gap that was asked for
 */
public record Search(Optional<double[]> best, double bound, Optional<Solution.None> stop) {
    public static Search without(Solution.None reason) {
        return new Search(Optional.empty(), Double.POSITIVE_INFINITY, Optional.of(reason));
    }
}
