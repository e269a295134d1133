package org.thalweg.solver.agriculture;

import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.water.Supply;

/**
 * The watering of one culture in one zone and year.
 *
 * @param sown the area, with what fails of it
 * @param thirst the rows of its steps
 * @param inHindsight whether it is known only at the year's end how much fails, as in an analysis that decides step by step
 */
record Irrigation(
        FarmZone zone,
        String culture,
        Supply supply,
        double[] returnShare,
        Sum sown,
        Family thirst,
        boolean inHindsight,
        Build build) {
    /** Opens the zone's sources for the step, and returns the water that stays with the crop. */
    Sum apply(int step) {
        return supply.deliver(culture, step, returnShare[step]).times(1 - returnShare[step]);
    }

    /** Opens the sources for at most this depth on the surviving area, and returns the water that counts for the harvest. */
    Sum applyUpTo(int step, double depth, Sum surviving) {
        Sum water = apply(step);
        thirst.atMost(step, water.times(1).add(inHindsight ? sown : surviving, -depth), 0);
        if (!inHindsight) {
            return water;
        }
        // Water that went to land which fails later is lost.
        int year = build.horizon().yearOf(step);
        Family family = ofStepInYear("useful", step);
        Sum useful = family.column(year);
        family.atMost(year, useful.times(1).add(water, -1), 0);
        family.atMost(year, useful.times(1).add(surviving, -depth), 0);
        return useful;
    }

    /**
     * Opens the sources for a step in which only a part of the surviving area may be watered, and returns the water that
     * stays with the crop. That is at least {@code least}, and at most {@code depth} on the {@code watered} area.
     */
    Sum applyBetween(int step, Sum least, double depth, Sum watered, Sum surviving) {
        Sum water = apply(step);
        meet(step, least.times(1).add(water, -1));
        // Step by step, land may be watered that a later drought leaves dry.
        Sum area = inHindsight ? sown : build.isRelaxed() ? surviving : watered;
        build.byStep(zone, culture + ".mostWater", Commodity.WATER)
                .lazy()
                .atMost(step, water.times(1).add(area, -depth), 0);
        return water;
    }

    /** What the surviving area lacks in the step must not be positive. */
    void meet(int step, Sum lack) {
        if (inHindsight) {
            ofStepInYear("thirst", step).atMost(build.horizon().yearOf(step), lack, 0);
        } else {
            thirst.atMost(step, lack, 0);
        }
    }

    private Family ofStepInYear(String role, int step) {
        return byYear(role + (step - build.horizon().firstStepOf(build.horizon().yearOf(step)) + 1));
    }

    Family byYear(String role) {
        return build.byYear(zone, culture + "." + role, Commodity.WATER);
    }

    Family areas(String role) {
        return build.byYear(zone, culture + "." + role, Commodity.LAND);
    }
}
