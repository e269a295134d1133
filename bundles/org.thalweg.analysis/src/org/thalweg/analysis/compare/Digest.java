package org.thalweg.analysis.compare;

import java.util.List;
import org.thalweg.solver.results.Results;

/** What a comparison keeps of an optimum, which is little beside its results. */
public record Digest(double objective, Welfare welfare, Indicators indicators, List<Performance> demands) {
    public static Digest of(Results results) {
        return new Digest(results.objective(), Welfare.of(results), Indicators.of(results), Performance.of(results));
    }
}
