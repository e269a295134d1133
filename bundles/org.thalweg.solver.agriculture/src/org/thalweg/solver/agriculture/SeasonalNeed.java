package org.thalweg.solver.agriculture;

import java.util.Optional;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Series;
import org.thalweg.model.agriculture.Cultivation;
import org.thalweg.model.derived.Planting;
import org.thalweg.solver.core.Inputs;

/** A season's need for water that is known as a whole, as farm surveys give it. */
final class SeasonalNeed {
    private SeasonalNeed() {}

    /** Scales each year's evaporation so that the culture's needs add up to its {@code waterNeed}, if it has one. */
    static Thirst imposed(Thirst thirst, Planting planting, Inputs inputs) {
        Optional<Series> given = planting.get(Cultivation::getWaterNeed);
        if (given.isEmpty()) {
            return thirst;
        }
        Horizon horizon = thirst.horizon();
        double[] wanted = inputs.yearlyMeans(given.get(), 0);
        double[] evaporation = thirst.evaporation().clone();
        for (int y = 0; y < horizon.years(); y++) {
            double need = horizon.sumOver(y, thirst::need);
            for (int t = horizon.firstStepOf(y); need > 0 && t < horizon.firstStepOf(y + 1); t++) {
                evaporation[t] *= wanted[y] / need;
            }
        }
        return new Thirst(thirst.season(), evaporation, thirst.rainfall(), horizon);
    }
}
