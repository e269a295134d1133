package org.thalweg.analysis.policy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.inflows.Uncertainty;
import org.thalweg.analysis.stages.FutureValue;
import org.thalweg.analysis.stages.Gauging;
import org.thalweg.analysis.stages.Stages;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;

/**
 * A policy at work on a case, whatever method made it.
 *
 * @param inOrder whether the paths are the record's years in their order, and not drawn at random
 * @param notes what is uncertain, and what a reader must know besides
 */
public record Operation(
        Policy policy,
        Stages stages,
        Simulation simulation,
        boolean inOrder,
        List<WaterValues> waterValues,
        List<String> notes) {
    /** Which paths to follow: so many at random or, {@code inOrder}, one from each year of the record. */
    public record Paths(int count, long seed, boolean inOrder) {
        public static final Paths USUAL = new Paths(200, 1, false);

        /** @throws BadInput if years in order are wanted of a case without a record */
        public List<int[]> of(Uncertainty uncertainty) {
            if (inOrder && uncertainty.years().isEmpty()) {
                throw new BadInput(
                        Code.MISSING_PROPERTY,
                        "the inflows are taken as written, so there are no years to replay",
                        "draw them from history");
            }
            return inOrder
                    ? uncertainty.sequences()
                    : uncertainty.sample(uncertainty.outcomes() == 1 ? 1 : count, seed);
        }
    }

    /**
     * @throws BadInput if the policy does not fit, or the model cannot be decided step by step
     * @throws Halt if a step has no decision
     */
    public static Operation of(Uncertainty uncertainty, Policy policy, Paths paths, Batch batch) {
        return of(Stages.of(policy.suit(uncertainty), batch), policy, paths, batch);
    }

    /** On stages that already {@linkplain Policy#suit suit} the policy. */
    public static Operation of(Stages stages, Policy policy, Paths paths, Batch batch) {
        Uncertainty uncertainty = stages.uncertainty();
        Simulation simulation = Simulation.of(stages, policy, paths.of(uncertainty), batch);
        List<FutureValue> futures = policy.over(uncertainty.study());
        List<String> notes = new ArrayList<>(uncertainty.notes());
        if (uncertainty.outcomes() == 1 && uncertainty.years().isEmpty()) {
            notes.add(
                    "Nothing is uncertain: the series are taken as written. To draw inflows, use oneOf or basin.inflowModel.");
        }
        if (!policy.stationary() && !policy.hasDatesOf(uncertainty.horizon())) {
            notes.add(
                    "The policy is for other dates, so each step takes that of the same time of year in its first year.");
        }
        if (hasEndValue(futures)) {
            notes.add("The policy values what is left at the end, in place of the final storages.");
        }
        notes.addAll(stages.notes());
        return new Operation(
                policy,
                stages,
                simulation,
                paths.inOrder(),
                Gauging.of(stages).stream()
                        .map(store -> WaterValues.of(store, stages, futures, simulation))
                        .toList(),
                notes);
    }

    private static boolean hasEndValue(List<FutureValue> futures) {
        return !futures.get(futures.size() - 1).planes().isEmpty();
    }

    /** Whether the policy's value of what is left takes the place of the final storages. */
    public boolean valuesLeftovers() {
        return hasEndValue(policy.over(study()));
    }

    public Case study() {
        return stages.uncertainty().study();
    }

    /** A path's number from 1, or the year that it begins with. */
    public int label(int path) {
        return inOrder ? stages.uncertainty().years().get(path) : path + 1;
    }

    /** By power market: a price for each path that has results, and each step. Load segments count by their hours. */
    public Map<String, List<double[]>> powerPrices() {
        Map<String, List<double[]>> prices = new LinkedHashMap<>();
        for (Results results : simulation.results()) {
            for (PowerMarket market : results.study().all(PowerMarket.class)) {
                prices.computeIfAbsent(market.getName(), name -> new ArrayList<>())
                        .add(results.inTime(results.get(market, "price")));
            }
        }
        return prices;
    }
}
