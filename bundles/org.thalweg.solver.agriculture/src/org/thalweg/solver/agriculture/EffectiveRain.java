package org.thalweg.solver.agriculture;

import java.time.YearMonth;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.units.Curve;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.derived.Weather;
import org.thalweg.solver.core.Build;

/** WEEF f.1 and Af.1: the part of the rain that crops can use. The curve is one of a month's rain, whatever the step. */
final class EffectiveRain {
    private EffectiveRain() {}

    /** As a depth in each step. Shorter steps each keep the share of the month in which they begin. */
    static double[] of(FarmZone zone, Build build) {
        double[] rain = build.inputs().totals(Weather.rainfall(zone).orElse(null), 0);
        Curve curve = zone.getEffectiveRain();
        if (curve == null) {
            return rain;
        }
        Horizon horizon = build.horizon();
        double[] effective = new double[rain.length];
        IntStream.range(0, rain.length)
                .boxed()
                .collect(Collectors.groupingBy(t -> YearMonth.from(horizon.startOf(t))))
                .values()
                .forEach(steps -> {
                    double monthly = steps.stream().mapToDouble(t -> rain[t]).sum()
                            / steps.stream().mapToDouble(horizon::seconds).sum()
                            * horizon.rules().secondsInMonthOf(horizon.startOf(steps.get(0)));
                    double share = monthly > 0 ? Math.max(0, Math.min(1, curve.at(monthly) / monthly)) : 0;
                    steps.forEach(t -> effective[t] = share * rain[t]);
                });
        return effective;
    }
}
