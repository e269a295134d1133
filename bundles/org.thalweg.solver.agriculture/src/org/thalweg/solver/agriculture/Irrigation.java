package org.thalweg.solver.agriculture;

import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.water.Supply;

/** The watering of one culture in one zone. */
record Irrigation(FarmZone zone, String culture, Supply supply, double[] returnShare, Build build) {
    /** Opens the zone's sources for the step, and returns the water that stays with the crop. */
    Sum apply(int step) {
        return supply.deliver(culture, step, returnShare[step]).times(1 - returnShare[step]);
    }

    Family byStep(String role) {
        return build.byStep(zone, culture + "." + role, Commodity.WATER);
    }

    Family byYear(String role) {
        return build.byYear(zone, culture + "." + role, Commodity.WATER);
    }

    Family areas(String role) {
        return build.byYear(zone, culture + "." + role, Commodity.LAND);
    }
}
