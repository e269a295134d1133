package org.thalweg.solver.agriculture;

import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Sum;

/** WEEF f.17 to f.27: yields are given. All irrigated land gets what the rain leaves of its need, so only the area adapts. */
final class FullSupply implements YieldResponse {
    @Override
    public double rainfed(Thirst thirst, int year) {
        return 1;
    }

    @Override
    public Sum irrigated(Thirst thirst, int year, Sum area, Irrigation irrigation) {
        Family need = irrigation.byStep("thirst");
        thirst.dryStepsOf(year)
                .forEach(t -> need.equal(t, irrigation.apply(t).add(area, thirst.rain(t) - thirst.need(t)), 0));
        return area.times(1);
    }
}
