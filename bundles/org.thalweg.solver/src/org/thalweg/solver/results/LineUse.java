package org.thalweg.solver.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.thalweg.model.energy.Line;

/**
 * A line over the whole horizon.
 *
 * @param atLimit the share of the time in which it is at a limit, from 0 to 1
 * @param rent its congestion rent, not discounted
 */
public record LineUse(Line line, double atLimit, double rent) {
    /** The greatest rent first. Empty for results without prices. */
    public static List<LineUse> of(Results results) {
        return results.study().all(Line.class).stream()
                .flatMap(line -> results.find(line, "", "congestionRent").stream()
                        .map(rent -> new LineUse(
                                line,
                                results.mean(results.get(line, "atLimit")) / 100,
                                Arrays.stream(rent.values()).sum())))
                .sorted(Comparator.comparingDouble(LineUse::rent).reversed())
                .toList();
    }
}
