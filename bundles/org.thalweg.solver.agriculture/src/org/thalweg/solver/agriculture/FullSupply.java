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
    public boolean failsOnRain(Thirst thirst, int year) {
        return new PhaseDeficit().failsOnRain(thirst, year);
    }

    @Override
    public Sum irrigated(Thirst thirst, int year, Sum area, Irrigation irrigation) {
        Family need = irrigation.thirst();
        thirst.dryStepsOf(year).forEach(t -> {
            double depth = thirst.need(t) - thirst.rain(t);
            Sum water = irrigation.apply(t);
            if (irrigation.inHindsight()) {
                need.atMost(t, water.times(1).add(irrigation.sown(), -depth), 0);
                irrigation.meet(t, area.times(depth).add(water, -1));
            } else {
                need.equal(t, water.add(area, -depth), 0);
            }
        });
        return area.times(1);
    }
}
