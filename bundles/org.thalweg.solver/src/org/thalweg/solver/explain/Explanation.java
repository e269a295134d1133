package org.thalweg.solver.explain;

import java.util.List;
import org.thalweg.solver.results.Finding;

/**
 * Why a price is what it is, as plain data: what the optimum would do with one more unit.
 *
 * @param result such as {@code Dam.waterValue}
 * @param when such as {@code in 2023-02}, or with a load segment {@code in 2023-02 (Peak)}
 * @param sentence such as {@code 0.025 $/m3: through Turbine at 0.5 kWh/m3, displacing Coal at 50 $/MWh}
 * @param chain outwards from the element; the worths add up to the value, or else it is empty and the sentence says why
 * @param limits those that bind along the chain, the nearest first
 */
public record Explanation(
        String result,
        int step,
        String when,
        double value,
        String unit,
        String sentence,
        List<Link> chain,
        List<Finding> limits) {
    public Explanation {
        chain = List.copyOf(chain);
        limits = List.copyOf(limits);
    }

    /**
     * One thing that changes.
     *
     * @param finding its amount is the change for one more unit at the element
     * @param worth its part of the price, in the price's unit and money of the price's time
     */
    public record Link(Finding finding, double worth) {}
}
