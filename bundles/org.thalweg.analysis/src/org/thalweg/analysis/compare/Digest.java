package org.thalweg.analysis.compare;

import java.util.List;
import java.util.stream.Stream;
import org.thalweg.solver.audit.Waste;
import org.thalweg.solver.results.Finding;
import org.thalweg.solver.results.Results;

/**
 * What a comparison keeps of an optimum, which is little beside its results.
 *
 * @param doubts the soft requirements that it breaks, and what it wastes
 */
public record Digest(
        double objective, Welfare welfare, Indicators indicators, List<Performance> demands, List<Finding> doubts) {
    public static Digest of(Results results) {
        return new Digest(
                results.objective(),
                Welfare.of(results),
                Indicators.of(results),
                Performance.of(results),
                Stream.concat(results.breaches().stream(), Waste.of(results).stream())
                        .toList());
    }
}
