package org.thalweg.solver.agriculture;

import java.util.stream.IntStream;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.derived.GrowingSeason;

/** FAO-56: a culture's need for water under one weather, and the rain that falls on it, as depths in each step. */
record Thirst(GrowingSeason season, double[] evaporation, double[] rainfall, Horizon horizon) {
    /** {@code share · Kc · ET0}. */
    double need(int phase, int step) {
        return season.share(phase, step) * season.kc(phase, step) * evaporation[step];
    }

    double need(int step) {
        double need = 0;
        for (int p = 0; p < season.phases(); p++) {
            need += need(p, step);
        }
        return need;
    }

    /** The year's steps in which the rain falls short. */
    IntStream dryStepsOf(int year) {
        return IntStream.range(horizon.firstStepOf(year), horizon.firstStepOf(year + 1))
                .filter(t -> need(t) > rain(t));
    }

    /** All rain that falls while the culture stands. */
    double rain(int step) {
        return season.share(step) * rainfall[step];
    }

    /** The rain that the phase can use. */
    double usefulRain(int phase, int step) {
        return Math.min(season.share(phase, step) * rainfall[step], need(phase, step));
    }
}
