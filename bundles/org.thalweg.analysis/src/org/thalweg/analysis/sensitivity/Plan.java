package org.thalweg.analysis.sensitivity;

import java.util.List;
import java.util.Optional;
import org.thalweg.analysis.compare.Indicator;
import org.thalweg.data.units.Quantity;
import org.thalweg.validation.Window;

/**
 * What a sensitivity analysis is to try.
 *
 * @param scenarios each is varied in the same way; an empty name is the model as written
 * @param grid every combination of levels, in place of one factor at a time
 * @param project if present, the answer is the difference that it makes
 * @param indicator what to measure in place of the net benefit
 */
public record Plan(
        List<String> scenarios,
        Window window,
        List<Factor> factors,
        boolean grid,
        Optional<Project> project,
        Optional<Indicator> indicator) {
    /**
     * What is weighed with and without.
     *
     * @param without for each of the plan's scenarios, the one that lacks the project; the same one if only elements differ
     * @param elements switched on with the project, and off without it
     * @param cost what the model does not count: money at the start, or money for each year
     * @param breakEven whether to search for the levels at which it stops paying
     */
    public record Project(List<String> without, List<String> elements, Optional<Quantity> cost, boolean breakEven) {}
}
