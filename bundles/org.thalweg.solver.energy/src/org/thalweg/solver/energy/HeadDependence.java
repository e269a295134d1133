package org.thalweg.solver.energy;

import java.util.Arrays;
import org.thalweg.model.energy.Hydropower;
import org.thalweg.model.water.OpenWater;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.core.Varying;
import org.thalweg.solver.water.Pools;

/** SHOM Eq. 2 and WEEF w.4: {@code output = efficiency · ρ · g · discharge · (mean level − tailwater)}. */
final class HeadDependence {
    /** In m. The first stand-in needs some head, or it would never try the turbines. */
    private static final double LEAST_USUAL_HEAD = 1;

    private HeadDependence() {}

    /** Ties the output to a discharge, and returns that by slot. */
    static Sum[] discharge(Hydropower plant, Sum[] output, Build build) {
        OpenWater water = (OpenWater) plant.getAt();
        Pools pools = Pools.of(build);
        double[] tailwater = build.inputs().means(plant.getTailwater());
        double weight =
                HydropowerFormulation.WATER_WEIGHT * plant.getEfficiency().inSi();
        Family flow = build.bySlot(plant, "discharge", Commodity.WATER);
        Family energy = build.bySlot(plant, "head", Commodity.ENERGY);
        Sum[] heads = new Sum[build.steps()];
        Arrays.setAll(heads, t -> pools.meanLevel(water, t).add(Sum.constant(tailwater[t]), -1));
        Sum[] discharge = Sum.array(output.length);
        for (int slot = 0; slot < output.length; slot++) {
            int t = build.segments().stepOf(slot);
            if (output[slot].size() > 0) {
                discharge[slot] = flow.column(slot);
                double usual = Math.max(LEAST_USUAL_HEAD, pools.usualLevel(water) - tailwater[t]);
                build.nonlinear()
                        .equate(
                                Varying.HEAD,
                                energy,
                                slot,
                                output[slot],
                                discharge[slot].times(weight),
                                heads[t],
                                usual);
            }
        }
        build.reports().add(plant, "head", (solved, t) -> Math.max(0, solved.value(heads[t])));
        return discharge;
    }
}
