package org.thalweg.analysis.calibration;

import org.thalweg.data.time.Series;
import org.thalweg.model.energy.PowerMarket;

/** For a part of a model that is solved by itself, and takes the prices of the rest as given. */
public final class FixedPrices {
    private FixedPrices() {}

    /** The market then has no consumers of its own, and buys or sells any amount at the price. */
    public static void impose(PowerMarket market, Series price) {
        market.setDemand(null);
        market.setValue(null);
        market.setValueCurve(null);
        market.setElasticity(null);
        market.setPrice(price);
    }
}
