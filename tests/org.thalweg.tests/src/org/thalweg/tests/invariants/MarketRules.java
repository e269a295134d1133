package org.thalweg.tests.invariants;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.thalweg.data.time.Series;
import org.thalweg.model.basin.Element;
import org.thalweg.model.energy.Plant;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.water.User;
import org.thalweg.solver.results.Results;

/** Prices against decisions in a {@link RandomNexus}, from its results and its text alone. */
final class MarketRules {
    /** In MW or m3/s. */
    private static final double SOME = 1e-5;

    private MarketRules() {}

    static void check(Results results, String model) {
        for (Plant plant : results.study().all(Plant.class)) {
            if (plant.getFuel() == null && plant.getCapacity() != null) {
                double capacity = constant(results, plant.getCapacity()) / 1e6;
                double[] output = values(results, plant, "output");
                double[] price = values(results, plant.getMarket(), "price");
                double cost = constant(results, plant.getCost()) * 3.6e9;
                for (int slot = 0; slot < output.length; slot++) {
                    assertMargin(price[slot], cost, output[slot], capacity - output[slot], plant, model);
                }
            }
        }
        for (PowerMarket market : results.study().all(PowerMarket.class)) {
            if (market.getValue() != null && market.getElasticity() == null) {
                double[] supplied = values(results, market, "supplied");
                double[] unserved = values(results, market, "unserved");
                double[] price = values(results, market, "price");
                double value = constant(results, market.getValue()) * 3.6e9;
                for (int slot = 0; slot < price.length; slot++) {
                    assertMargin(value, price[slot], supplied[slot], unserved[slot], market, model);
                }
            }
        }
        for (User user : results.study().all(User.class)) {
            if (user.getAquifer() == null) {
                double[] delivery = values(results, user, "delivery");
                double[] shortage = values(results, user, "shortage");
                double[] price = values(results, user.getAt(), "waterValue");
                for (int t = 0; t < price.length; t++) {
                    assertMargin(constant(results, user.getValue()), price[t], delivery[t], shortage[t], user, model);
                }
            }
        }
    }

    private static void assertMargin(double earns, double pays, double used, double room, Element what, String model) {
        double rounding = 1e-6 * Math.max(Math.abs(earns), Math.abs(pays));
        String facts = what.getName() + " earns " + earns + " and pays " + pays + " at " + used + ", with " + model;
        assertTrue(used <= SOME || earns >= pays - rounding, "it runs at a loss: " + facts);
        assertTrue(room <= SOME || earns <= pays + rounding, "it forgoes a gain: " + facts);
    }

    private static double constant(Results results, Series series) {
        return results.study().sampler().means(series)[0];
    }

    private static double[] values(Results results, Element element, String quantity) {
        return results.get(element, quantity).values();
    }
}
