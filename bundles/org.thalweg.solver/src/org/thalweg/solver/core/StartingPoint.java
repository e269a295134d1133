package org.thalweg.solver.core;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.lp.Rescaled;
import org.thalweg.lp.curved.Relation;

/**
 * The columns of an optimum as plain data, from which the non-linear solve of a similar case can start.
 *
 * @param labels as {@link Labels} gives them
 * @param values in SI units
 */
public record StartingPoint(long[] labels, double[] values) {
    /** From the values of the rescaled columns. It keeps the labels that the tangents depend on, which are few. */
    public static StartingPoint of(Programme programme, Programme.Finished finished, double[] scaled) {
        Rescaled rescaled = finished.rescaled();
        long[] all = Labels.of(programme, rescaled).columns();
        Set<Long> needed = finished.curvature().in(rescaled).relations().stream()
                .flatMapToInt(Relation::tangentColumns)
                .mapToObj(j -> all[j])
                .collect(Collectors.toSet());
        int[] kept = IntStream.range(0, all.length)
                .filter(j -> needed.contains(all[j]))
                .toArray();
        return new StartingPoint(
                Arrays.stream(kept).mapToLong(j -> all[j]).toArray(),
                Arrays.stream(kept)
                        .mapToDouble(j -> scaled[j] * rescaled.columnUnit(j))
                        .toArray());
    }

    /** A value for each rescaled column of that programme; NaN for those that this point lacks. */
    public double[] in(Programme programme, Rescaled rescaled) {
        int[] sources = Labels.match(labels, Labels.of(programme, rescaled).columns());
        double[] scaled = new double[sources.length];
        Arrays.setAll(scaled, j -> sources[j] < 0 ? Double.NaN : values[sources[j]] / rescaled.columnUnit(j));
        return scaled;
    }
}
