package org.thalweg.solver.water;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.derived.Service;
import org.thalweg.model.derived.Weather;
import org.thalweg.model.water.OpenWater;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Requirement;
import org.thalweg.solver.core.Sum;

/** The evaporation that covers, such as floating panels, spare a lake or a reservoir. */
public final class Shade {
    private final Build build;
    private final Map<OpenWater, Cover> covers = new HashMap<>();

    /** By step: the depth that covered water keeps, and the area of all its covers. */
    private record Cover(double[] depth, Sum[] area, Requirement room) {}

    private Shade(Build build) {
        this.build = build;
    }

    public static Shade of(Build build) {
        return build.shared(Shade.class, Shade::new);
    }

    /** Returns the flow that covering so much area spares. */
    public Sum add(OpenWater water, int step, Sum area) {
        Cover cover = covers.computeIfAbsent(water, this::cover);
        cover.area[step].add(area, 1);
        return area.times(cover.depth[step] / build.horizon().seconds(step));
    }

    /** Rain still reaches the water. Where it may not add to the river, no more is spared than the net loss. */
    private Cover cover(OpenWater water) {
        if (build.prospects().isOpen(water)) {
            build.undecidable()
                    .add(new BadInput(
                            Code.UNDECIDABLE,
                            Origin.of(water).place(),
                            "what shade saves on " + water.getName() + " depends on whether that is built",
                            "compare scenarios with and without it"));
        }
        double[] evaporation = build.inputs().totals(Weather.evaporation(water).orElse(null), 0);
        double[] rain = build.inputs().totals(Weather.rainfall(water).orElse(null), 0);
        Service service = water instanceof Asset asset ? build.service(asset) : new Service(0, build.steps());
        double[] depth = new double[build.steps()];
        Arrays.setAll(
                depth, t -> service.in(t) ? Math.max(0, evaporation[t] - (water.isRainAddsWater() ? 0 : rain[t])) : 0);
        Requirement room = new Requirement(
                build.byStep(water, "shade", Commodity.LAND).limits(null, "surface under shade"),
                "shade less of " + water.getName() + ", or give it a larger area",
                build);
        return new Cover(depth, Sum.array(build.steps()), room);
    }

    boolean covers(OpenWater water) {
        return covers.containsKey(water);
    }

    /**
     * A step's net evaporation, less what is spared. The covers must fit on the surface, or they would make water.
     *
     * @param leastSurface what it has even when it is empty
     */
    Sum net(OpenWater water, int step, Sum lost, Supplier<Sum> surface, double leastSurface) {
        Cover cover = covers.get(water);
        if (cover == null || cover.depth[step] == 0) {
            return lost;
        }
        Sum area = cover.area[step];
        if (area.size() > 0 || area.constant() > leastSurface) {
            Sum uncovered = surface.get().add(area, -1).add(Sum.constant(area.constant()), 1);
            cover.room.notBelow(step, uncovered, area.constant());
        }
        return lost.times(1).add(area, -cover.depth[step]);
    }
}
