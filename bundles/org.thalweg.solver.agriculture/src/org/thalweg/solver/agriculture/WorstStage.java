package org.thalweg.solver.agriculture;

import org.jspecify.annotations.Nullable;
import org.thalweg.data.units.Quantity;
import org.thalweg.model.agriculture.Culture;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Sum;

/**
 * WEEF Af.8 to Af.17: the relative yield is the least share of its need that the culture gets in any step, and no more
 * than the share of its seasonal need. Times the area, each of these is linear in area and irrigation. The area that
 * yields takes no more than the greater of the two needs.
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
        return thirst.horizon().sumOver(year, t -> needAtSeasonalKc(thirst, t));
    }

    private double needAtSeasonalKc(Thirst thirst, int step) {
        return seasonalKc == null ? 0 : seasonalKc.inSi() * thirst.season().share(step) * thirst.evaporation()[step];
    }

    @Override
    public Sum irrigated(Thirst thirst, int year, Sum area, Irrigation irrigation) {
        Family areas = irrigation.areas("yielding");
        Sum productive = areas.column(year);
        areas.atMost(year, productive.times(1).add(area, -1), 0);
        double rain = thirst.horizon().sumOver(year, thirst::rain);
        boolean drySeason = seasonalNeed(thirst, year) > rain;
        Sum seasonalLack = productive.times(seasonalNeed(thirst, year)).add(area, -rain);
        Sum total = new Sum();
        // A seasonal need may be made up in any step, so there it is the season's total that follows the yield.
        boolean bySeason = seasonalKc != null;
        Sum watered = bySeason ? area : productive;
        for (int t = thirst.horizon().firstStepOf(year); t < thirst.horizon().firstStepOf(year + 1); t++) {
            if (thirst.need(t) > thirst.rain(t) || drySeason && thirst.season().share(t) > 0) {
                double depth = Math.max(0, Math.max(thirst.need(t), needAtSeasonalKc(thirst, t)) - thirst.rain(t));
                Sum least = productive.times(thirst.need(t)).add(area, -thirst.rain(t));
                total.add(irrigation.applyBetween(t, least, depth, watered, area), 1);
            }
        }
        if (drySeason) {
            irrigation.byYear("seasonalThirst").atMost(year, seasonalLack.add(total, -1), 0);
        }
        double netNeed = Math.max(
                seasonalNeed(thirst, year) - rain,
                thirst.horizon().sumOver(year, t -> Math.max(0, thirst.need(t) - thirst.rain(t))));
        // Step by step, the season's need is not known until its last rain has fallen.
        if (bySeason && !irrigation.build().isRelaxed()) {
            irrigation.byYear("mostSeasonalWater").atMost(year, total.add(productive, -netNeed), 0);
        }
        return productive;
    }
}
