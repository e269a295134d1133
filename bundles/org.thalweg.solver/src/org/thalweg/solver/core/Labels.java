package org.thalweg.solver.core;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.thalweg.lp.Basis;
import org.thalweg.lp.Rescaled;

/**
 * A number for each column and row of a rescaled programme, made of its element's name, its role and its time. By them a
 * basis carries over to an edited model, whose programme may have gained or lost some. A wrong match only costs pivots.
 */
public record Labels(long[] columns, long[] rows) {
    public static Labels of(Programme programme, Rescaled rescaled) {
        return new Labels(
                of(rescaled.program().columns(), j -> programme.column(rescaled.originalColumn(j))),
                of(rescaled.program().rows(), programme::row));
    }

    private static long[] of(int count, IntFunction<Programme.Meaning> meanings) {
        long[] labels = new long[count];
        Arrays.setAll(labels, i -> {
            Programme.Meaning meaning = meanings.apply(i);
            long family = 1_000_003L * meaning.family().owner().getName().hashCode()
                    + meaning.family().role().hashCode();
            return family * 100_000_007L + meaning.index();
        });
        return labels;
    }

    public boolean matches(Labels other) {
        return Arrays.equals(columns, other.columns) && Arrays.equals(rows, other.rows);
    }

    /** A basis of this programme, as one of the other. */
    public Basis carry(Basis basis, Labels to) {
        return new Basis(carry(basis.columns(), columns, to.columns), carry(basis.rows(), rows, to.rows));
    }

    private static int[] carry(int[] codes, long[] from, long[] to) {
        return Arrays.stream(match(Arrays.copyOf(from, Math.min(codes.length, from.length)), to))
                .map(source -> source < 0 ? Basis.NEW : codes[source])
                .toArray();
    }

    /** For each label of {@code to}, its place in {@code from}, or −1. Those with one label are matched in their order. */
    static int[] match(long[] from, long[] to) {
        int count = from.length;
        Map<Long, Integer> first = new HashMap<>(2 * count);
        int[] next = new int[count];
        for (int i = count - 1; i >= 0; i--) {
            Integer later = first.put(from[i], i);
            next[i] = later == null ? -1 : later;
        }
        int[] sources = new int[to.length];
        for (int i = 0; i < to.length; i++) {
            int source = first.getOrDefault(to[i], -1);
            sources[i] = source;
            if (source >= 0) {
                first.put(to[i], next[source]);
            }
        }
        return sources;
    }
}
