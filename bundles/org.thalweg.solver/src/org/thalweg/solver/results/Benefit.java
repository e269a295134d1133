package org.thalweg.solver.results;

import java.util.Arrays;
import org.thalweg.model.basin.Element;

/**
 * One element's term of the objective, discounted, for each planning year. A cost is negative.
 *
 * @param byStep the same for each step; empty unless discounting is by step
 */
public record Benefit(Element element, Account account, double[] byYear, double[] byStep) {
    public double total() {
        return Arrays.stream(byYear).sum();
    }
}
