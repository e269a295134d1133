package org.thalweg.analysis.inflows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.thalweg.data.Numbers;

/** The equally likely outcomes of a step: each picks one option of every factor. */
final class Outcomes {
    /** With more, a pass over one step would take too long, and a sample stands for them. */
    private static final int MOST = 1000;

    private final Map<String, int[]> picks = new LinkedHashMap<>();
    private final double possible;
    private final int count;

    /** The first factor runs fastest, in a sample too. */
    Outcomes(List<Draw> draws) {
        Map<String, Integer> options = new LinkedHashMap<>();
        draws.forEach(draw -> options.put(draw.factor(), draw.options()));
        possible = options.values().stream().mapToDouble(n -> n).reduce(1, (a, b) -> a * b);
        int first = draws.isEmpty() ? 1 : draws.get(0).options();
        count = possible <= MOST ? (int) possible : first * Math.max(1, MOST / first);
        Random random = new Random(0);
        int stride = 1;
        for (Map.Entry<String, Integer> factor : options.entrySet()) {
            List<Integer> column = new ArrayList<>();
            for (int k = 0; k < count; k++) {
                column.add(k / stride % factor.getValue());
            }
            if (!isSample()) {
                stride *= factor.getValue();
            } else if (!picks.isEmpty()) {
                Collections.shuffle(column, random);
            }
            picks.put(factor.getKey(), column.stream().mapToInt(k -> k).toArray());
        }
    }

    int count() {
        return count;
    }

    private boolean isSample() {
        return count < possible;
    }

    int option(Draw draw, int outcome) {
        return Objects.requireNonNull(picks.get(draw.factor()))[outcome];
    }

    List<String> notes() {
        return isSample()
                ? List.of("A step has " + Numbers.readable(possible) + " outcomes, so a balanced sample of "
                        + Numbers.readable(count) + " stands for them; the bound holds for that sample.")
                : List.of();
    }
}
