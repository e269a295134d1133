package org.thalweg.analysis.pieces;

import java.util.List;

/**
 * A worth of some columns of the whole, beyond their gains. Each plane holds a constant and then a slope for each column.
 *
 * @param worth the lowest of these counts, in discounted money
 * @param floors none of these falls below zero, unless it must
 */
public record Leftover(int[] columns, List<double[]> worth, List<double[]> floors) {
    public static final Leftover NONE = new Leftover(new int[0], List.of(), List.of());
}
