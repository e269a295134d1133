package org.thalweg.solver.agriculture;

import org.thalweg.model.agriculture.Cultivation;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.derived.GrowingSeason;
import org.thalweg.model.derived.Planting;
import org.thalweg.model.derived.Weather;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Inputs;
import org.thalweg.solver.core.Limit;
import org.thalweg.solver.core.Sum;

/** One culture in one zone, with its inputs by year and, once formulated, its area. */
record Plot(
        Planting planting,
        Thirst thirst,
        double[] fullYield,
        double[] minArea,
        double[] maxArea,
        Sum[] area,
        Limit[] capped) {

    static Plot of(FarmZone zone, Planting planting, Build build) {
        Inputs inputs = build.inputs();
        Thirst thirst = new Thirst(
                new GrowingSeason(
                        planting.culture(), build.horizon(), build.study().sampler()),
                inputs.totals(Weather.evaporation(zone).orElse(null), 0),
                EffectiveRain.of(zone, build),
                build.horizon());
        return new Plot(
                planting,
                SeasonalNeed.imposed(thirst, planting, inputs),
                inputs.yearlyMeans(planting.get(Cultivation::getYield).orElse(null), 0),
                inputs.yearlyMeans(planting.get(Cultivation::getMinArea).orElse(null), 0),
                inputs.yearlyMeans(planting.get(Cultivation::getMaxArea).orElse(null), Inputs.NO_LIMIT),
                Sum.array(build.years()),
                Limit.array(build.years()));
    }

    String name() {
        return planting.culture().getName();
    }

    boolean canGrow(int year) {
        return maxArea[year] > 0 && thirst.season().isWhole(year);
    }

    boolean isSown(int year) {
        return area[year].size() > 0;
    }
}
