package org.thalweg.solver.water;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.derived.Service;
import org.thalweg.model.derived.Weather;
import org.thalweg.model.water.OpenWater;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Sum;

/** The evaporation that covers, such as floating panels, spare a lake or a reservoir. */
public final class Shade {
    private final Build build;
    private final Map<OpenWater, Cover> covers = new HashMap<>();

    /** By step: the depth that covered water keeps, and the volume that all its covers do. */
    private record Cover(double[] depth, Sum[] spared) {}

    private Shade(Build build) {
        this.build = build;
    }

    public static Shade of(Build build) {
        return build.shared(Shade.class, Shade::new);
    }

    /** Returns the flow that covering so much area spares. */
    public Sum add(OpenWater water, int step, Sum area) {
        Cover cover = covers.computeIfAbsent(water, this::cover);
        cover.spared[step].add(area, cover.depth[step]);
        return area.times(cover.depth[step] / build.horizon().seconds(step));
    }

    /** Rain still reaches the water. Where it may not add to the river, no more is spared than the net loss. */
    private Cover cover(OpenWater water) {
        if (build.prospects().isOpen(water)) {
            throw new BadInput(
                    Code.UNDECIDABLE,
                    "what shade saves on " + water.getName() + " depends on whether that is built",
                    "compare scenarios with and without it");
        }
        double[] evaporation = build.inputs().totals(Weather.evaporation(water).orElse(null), 0);
        double[] rain = build.inputs().totals(Weather.rainfall(water).orElse(null), 0);
        Service service = water instanceof Asset asset ? build.service(asset) : new Service(0, build.steps());
        double[] depth = new double[build.steps()];
        Arrays.setAll(
                depth, t -> service.in(t) ? Math.max(0, evaporation[t] - (water.isRainAddsWater() ? 0 : rain[t])) : 0);
        return new Cover(depth, Sum.array(build.steps()));
    }

    /** A step's net evaporation, less what is spared. */
    Sum net(OpenWater water, int step, Sum lost) {
        Cover cover = covers.get(water);
        return cover == null ? lost : lost.times(1).add(cover.spared[step], -1);
    }
}
