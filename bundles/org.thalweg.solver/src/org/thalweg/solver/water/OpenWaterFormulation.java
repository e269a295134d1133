package org.thalweg.solver.water;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.thalweg.data.units.Curve;
import org.thalweg.model.derived.Service;
import org.thalweg.model.derived.Weather;
import org.thalweg.model.water.OpenWater;
import org.thalweg.solver.core.Balance;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Requirement;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.core.Varying;

/** WHAT-IF Eq. 4, WEEF w.3 and w.5: {@code evaporation = (ET − rain) · mean of the first and last area}. It and storing draw on the balance. */
final class OpenWaterFormulation {
    private OpenWaterFormulation() {}

    /** {@code drainage} is the share that flows out, by step. */
    static Storage add(OpenWater water, Service service, double full, double[] drainage, Build build) {
        Storage storage = new Storage(water, service, build);
        Curve area = water.getArea();
        double emptyArea = area == null ? 0 : Math.max(0, area.at(0));
        double slope = area == null || full == 0 ? 0 : (area.at(full) - emptyArea) / full;
        double[] evaporation = build.inputs().totals(Weather.evaporation(water).orElse(null), 0);
        double[] rain = build.inputs().totals(Weather.rainfall(water).orElse(null), 0);
        Balance balance = build.water(water);
        Requirement evaporating = new Requirement(
                build.byStep(water, "evaporation", Commodity.WATER).limits(null, "evaporation"),
                "give " + water.getName() + " more water, or an area that shrinks to nothing as it empties",
                build);
        Sum[] lost = Sum.array(build.steps());
        Shade shade = Shade.of(build);
        Pools.of(build).add(water, storage, full);
        boolean curved =
                area != null && !area.isStraight() && (shade.covers(water) || !Arrays.equals(evaporation, rain));
        List<Sum> areas = curved ? storage.along(Varying.AREA, Objects.requireNonNull(area), full / 2) : List.of();
        for (int t = 0; t < build.steps(); t++) {
            double depth = evaporation[t] - rain[t];
            storage.drains(t, drainage[t] + Math.max(0, depth * slope));
            int step = t;
            Supplier<Sum> surface = () ->
                    curved ? storage.mean(areas, step) : Sum.constant(emptyArea).add(storage.mean(step), slope);
            if (service.in(t) && (depth > 0 || water.isRainAddsWater())) {
                // A dam that a search leaves out has not even the surface of an empty one.
                Sum unbuilt = Sum.constant(1).add(build.prospects().standing(water, t), -1);
                lost[t] = curved
                        ? storage.mean(areas, t).add(unbuilt, -emptyArea).times(depth)
                        : build.prospects()
                                .standing(water, t)
                                .times(depth * emptyArea)
                                .add(storage.exposed(t, full), depth * slope);
                evaporating.forgive(balance, t, depth * emptyArea);
            }
            lost[t] = shade.net(water, t, lost[t], surface, emptyArea);
            balance.take(t, storage.after(t), 1);
            balance.give(t, storage.before(t), 1);
            balance.take(t, lost[t], 1);
        }
        build.reports().add(water, "netEvaporation", Reports.of(lost));
        return storage;
    }
}
