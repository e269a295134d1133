package org.thalweg.analysis.calibration;

/**
 * One culture of one zone, calibrated. Areas are in ha, and the rest in money for each ha.
 *
 * @param revenue at the full yield and the base year's price
 * @param unobservedCost the dual of the bound that held it at its observed area
 * @param costRise how much more the last hectare costs at twice that area
 */
public record CropFit(
        String zone, String culture, double observed, double revenue, double unobservedCost, double costRise) {
    /** At the same rent of land and water. */
    public double supplyElasticity() {
        return revenue / costRise;
    }
}
