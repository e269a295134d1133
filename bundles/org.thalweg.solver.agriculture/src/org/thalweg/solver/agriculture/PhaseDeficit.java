package org.thalweg.solver.agriculture;

import java.util.stream.IntStream;
import org.thalweg.model.derived.GrowingSeason;
import org.thalweg.solver.core.Sum;

/**
 * All plots bear a lack of water alike: {@code yield = 1 − Σ Ky · (1 − water/need)} over the phases. Times the area this
 * is linear in area and irrigation.
 */
final class PhaseDeficit implements YieldResponse {
    @Override
    public double rainfed(Thirst thirst, int year) {
        return Math.max(0, onRain(thirst, year));
    }

    @Override
    public boolean failsOnRain(Thirst thirst, int year) {
        return onRain(thirst, year) < 0;
    }

    private static double onRain(Thirst thirst, int year) {
        double share = 1;
        for (int p = 0; p < thirst.season().phases(); p++) {
            int phase = p;
            double need = need(thirst, year, phase);
            if (need > 0) {
                share -= thirst.season().ky(phase)
                        * (1 - thirst.horizon().sumOver(year, t -> thirst.usefulRain(phase, t)) / need);
            }
        }
        return share;
    }

    private static double need(Thirst thirst, int year, int phase) {
        return thirst.horizon().sumOver(year, t -> thirst.need(phase, t));
    }

    @Override
    public Sum irrigated(Thirst thirst, int year, Sum area, Irrigation irrigation) {
        GrowingSeason season = thirst.season();
        double[] needs = IntStream.range(0, season.phases())
                .mapToDouble(p -> need(thirst, year, p))
                .toArray();
        Sum productive = area.times(onRain(thirst, year));
        for (int t = thirst.horizon().firstStepOf(year); t < thirst.horizon().firstStepOf(year + 1); t++) {
            double lack = 0;
            double gain = 0;
            for (int p = 0; p < needs.length; p++) {
                // Phases that share a step share its irrigation as they share its lack.
                double phaseLack = thirst.need(p, t) - thirst.usefulRain(p, t);
                lack += phaseLack;
                gain += phaseLack > 0 ? season.ky(p) * phaseLack / needs[p] : 0;
            }
            if (lack > 0) {
                productive.add(irrigation.applyUpTo(t, lack, area), gain / lack);
            }
        }
        return productive;
    }
}
