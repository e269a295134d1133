package org.thalweg.analysis.stages;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Period;

/**
 * The draws under which a hard requirement is out of reach, and by how much.
 *
 * @param steps one for each step, from that of a {@link Safeguard} to that of the requirement
 * @param amount what is missed, in the {@code unit}, where the safeguard's plane lies {@code depth} below zero
 */
public record FailingDraws(List<Step> steps, double amount, String unit, double depth) {
    /** @param draws such as {@code Dam.inflow draws 2 m3/s}; empty if nothing is uncertain in that step */
    public record Step(Period period, String draws) {}

    double amountAt(double other) {
        return amount * other / depth;
    }

    /** As the step before sees it, which then misses so much at such a depth. */
    FailingDraws after(Step before, double missed, double at) {
        return new FailingDraws(Stream.concat(Stream.of(before), steps.stream()).toList(), missed, unit, at);
    }

    /** An amount that has come back through feasibility cuts, or is read off one, is an estimate. */
    String describe(double at) {
        boolean exact = steps.size() == 1 && Math.abs(at - depth) <= 1e-6 * depth;
        List<String> spells = new ArrayList<>();
        for (int first = 0, next = 1; first < steps.size(); next++) {
            Step step = steps.get(first);
            if (next == steps.size() || !steps.get(next).draws().equals(step.draws())) {
                if (!step.draws().isEmpty()) {
                    spells.add(step.draws()
                            + (next == first + 1
                                    ? " in " + step.period()
                                    : " in each step from " + step.period() + " to "
                                            + steps.get(next - 1).period()));
                }
                first = next;
            }
        }
        return "it is missed by " + (exact ? "" : "about ") + Numbers.readable(amountAt(at)) + " " + unit
                + (spells.isEmpty() ? " whatever is drawn" : " if " + String.join(", and then ", spells));
    }
}
