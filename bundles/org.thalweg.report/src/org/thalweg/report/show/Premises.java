package org.thalweg.report.show;

/**
 * What an analysis takes for granted, for the assumptions that close its report.
 *
 * @param knowledge who decides, and what they know when they do
 * @param valuesLeftovers whether a value of the water that is left takes the place of the final storages
 * @param local whether the findings rest on local optima
 */
public record Premises(String knowledge, boolean valuesLeftovers, boolean local) {
    public static final Premises PERFECT_FORESIGHT = new Premises(
            "Each solve finds the optimum of the whole basin, knowing every inflow and demand in its horizon. Real operators know less.",
            false);

    public Premises(String knowledge, boolean valuesLeftovers) {
        this(knowledge, valuesLeftovers, false);
    }

    Premises withLocalOptima(boolean more) {
        return new Premises(knowledge, valuesLeftovers, local || more);
    }
}
