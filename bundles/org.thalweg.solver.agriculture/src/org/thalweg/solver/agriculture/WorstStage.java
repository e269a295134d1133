package org.thalweg.solver.agriculture;

import org.jspecify.annotations.Nullable;
import org.thalweg.data.units.Quantity;
import org.thalweg.model.agriculture.Culture;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Sum;

/**
 * WEEF Af.8 to Af.17: the relative yield is the least share of its need that the culture gets in any step, and no more
 * than the share of its seasonal need. Times the area, each of these is linear in area and irrigation.
 */
final class WorstStage implements YieldResponse {
    private final @Nullable Quantity seasonalKc;

    WorstStage(Culture culture) {
        seasonalKc = culture.getSeasonalKc();
    }

    @Override
    public double rainfed(Thirst thirst, int year) {
        double worst = thirst.dryStepsOf(year)
                .mapToDouble(t -> thirst.rain(t) / thirst.need(t))
                .min()
                .orElse(1);
        double need = seasonalNeed(thirst, year);
        return need > 0 ? Math.min(worst, thirst.horizon().sumOver(year, thirst::rain) / need) : worst;
    }

    @Override
    public boolean failsOnRain(Thirst thirst, int year) {
        return rainfed(thirst, year) <= 0;
    }

    /** Its yield falls to zero by itself. */
    @Override
    public boolean needsFailedArea() {
        return false;
    }

    private double seasonalNeed(Thirst thirst, int year) {
        return seasonalKc == null
                ? 0
                : seasonalKc.inSi()
                        * thirst.horizon().sumOver(year, t -> thirst.season().share(t) * thirst.evaporation()[t]);
    }

    @Override
    public Sum irrigated(Thirst thirst, int year, Sum area, Irrigation irrigation) {
        Family areas = irrigation.areas("yielding");
        Sum productive = areas.column(year);
        areas.atMost(year, productive.times(1).add(area, -1), 0);
        double rain = thirst.horizon().sumOver(year, thirst::rain);
        boolean drySeason = seasonalNeed(thirst, year) > rain;
        Sum seasonalLack = productive.times(seasonalNeed(thirst, year)).add(area, -rain);
        for (int t = thirst.horizon().firstStepOf(year); t < thirst.horizon().firstStepOf(year + 1); t++) {
            if (thirst.need(t) > thirst.rain(t) || drySeason && thirst.season().share(t) > 0) {
                Sum water = irrigation.apply(t);
                irrigation.meet(
                        t,
                        productive
                                .times(thirst.need(t))
                                .add(area, -thirst.rain(t))
                                .add(water, -1));
                seasonalLack.add(water, -1);
            }
        }
        if (drySeason) {
            irrigation.byYear("seasonalThirst").atMost(year, seasonalLack, 0);
        }
        return productive;
    }
}
