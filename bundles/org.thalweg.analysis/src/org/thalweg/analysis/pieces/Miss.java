package org.thalweg.analysis.pieces;

import java.util.Comparator;
import java.util.List;
import org.thalweg.model.basin.Element;
import org.thalweg.solver.OpenProgramme;
import org.thalweg.solver.core.Slack;
import org.thalweg.solver.core.Solved;
import org.thalweg.solver.results.Finding;

/**
 * A hard requirement that the optimum keeps, and other decisions do not.
 *
 * @param charge what is missed times the requirement's shadow price in the optimum, discounted. By duality, the benefit
 *     less these charges is no more than the optimum, so breaking a rule never looks like a gain.
 */
public record Miss(Element element, Finding finding, double charge) {
    /** The earliest first. The {@code duals} are the optimum's. */
    public static List<Miss> of(OpenProgramme whole, double[] values, double[] duals) {
        Solved solved = whole.solved(values);
        return whole.missed(values).stream()
                .map(alike -> new Miss(
                        alike.get(0).family().owner(),
                        Slack.describe(alike, solved),
                        alike.stream()
                                .mapToDouble(slack -> slack.amount(solved)
                                        * Math.max(0, whole.program().reducedGain(slack.column(), duals)))
                                .sum()))
                .sorted(Comparator.comparingInt(miss -> miss.finding().step()))
                .toList();
    }

    public static double charges(List<Miss> misses) {
        return misses.stream().mapToDouble(Miss::charge).sum();
    }
}
