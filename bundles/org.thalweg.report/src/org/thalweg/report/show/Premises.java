package org.thalweg.report.show;

/**
 * What an analysis takes for granted, for the assumptions that close its report.
 *
 * @param knowledge who decides, and what they know when they do
 * @param valuesLeftovers whether a value of the water that is left takes the place of the final storages
 */
public record Premises(String knowledge, boolean valuesLeftovers) {
    public static final Premises PERFECT_FORESIGHT = new Premises(
            "Each solve finds the optimum of the whole basin, knowing every inflow and demand in its horizon. Real operators know less.",
            false);
}
