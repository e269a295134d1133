package org.thalweg.solver.agriculture;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.model.derived.GrowingSeason;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Sum;

/**
 * WHAT-IF Eq. 15 and 16: in each phase a plot gets all its water or none, and loses {@code Ky} of its yield if none. The
 * paper has a column for each of the 2ⁿ paths through the phases; one dry area for each phase spans the same choices.
 * Rain on dry plots counts towards the watered ones, and those take no more than their own rain leaves of their need.
 */
final class DryPlots implements YieldResponse {
    @Override
    public double rainfed(Thirst thirst, int year) {
        GrowingSeason season = thirst.season();
        int[] steps = thirst.dryStepsOf(year).toArray();
        double[][] needs = new double[steps.length][season.phases()];
        for (int i = 0; i < steps.length; i++) {
            int step = steps[i];
            Arrays.setAll(needs[i], p -> thirst.need(p, step));
        }
        double[] ky =
                IntStream.range(0, season.phases()).mapToDouble(season::ky).toArray();
        double saved = RainShare.best(
                ky, needs, Arrays.stream(steps).mapToDouble(thirst::rain).toArray());
        return 1 - Arrays.stream(ky).sum() + saved;
    }

    @Override
    public boolean failsOnRain(Thirst thirst, int year) {
        return rainfed(thirst, year) < 0;
    }

    @Override
    public Sum irrigated(Thirst thirst, int year, Sum area, Irrigation irrigation) {
        GrowingSeason season = thirst.season();
        int[] steps = thirst.dryStepsOf(year).toArray();
        Sum productive = area.times(1);
        Sum[] dry = Sum.array(season.phases());
        for (int p = 0; p < dry.length; p++) {
            int phase = p;
            if (Arrays.stream(steps).anyMatch(t -> thirst.need(phase, t) > 0)) {
                Family family = irrigation.areas("dry" + (p + 1)).does(Action.LEAVE_DRY, irrigation.culture());
                dry[p] = family.column(year);
                family.atMost(year, dry[p].times(1).add(area, -1), 0);
                productive.add(dry[p], -season.ky(p));
            }
        }
        for (int t : steps) {
            double depth = thirst.need(t) - thirst.rain(t);
            Sum least = area.times(depth);
            Sum watered = area.times(1);
            for (int p = 0; p < dry.length; p++) {
                least.add(dry[p], -thirst.need(p, t));
                watered.add(dry[p], -thirst.need(p, t) / thirst.need(t));
            }
            irrigation.applyBetween(t, least, depth, watered, area);
        }
        return productive;
    }
}
