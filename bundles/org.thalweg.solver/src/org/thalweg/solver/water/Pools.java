package org.thalweg.solver.water;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.thalweg.data.units.Curve;
import org.thalweg.model.water.OpenWater;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.core.Varying;

/** The level of each lake and reservoir, which its turbines share. */
public final class Pools {
    private final Build build;
    private final Map<OpenWater, Pool> pools = new HashMap<>();

    /** {@code levels} holds the start of the horizon and then the end of each step, once turbines have asked. */
    private record Pool(Storage storage, double usualStorage, List<Sum> levels) {}

    private Pools(Build build) {
        this.build = build;
    }

    public static Pools of(Build build) {
        return build.shared(Pools.class, Pools::new);
    }

    void add(OpenWater water, Storage storage, double full) {
        pools.put(water, new Pool(storage, full / 2, new ArrayList<>()));
        Curve level = water.getLevel();
        if (level != null) {
            build.reports().add(water, "level", (solved, t) -> level.at(solved.value(storage.after(t))));
        }
    }

    /** The mean of the step's first and last level. */
    public Sum meanLevel(OpenWater water, int step) {
        Pool pool = Objects.requireNonNull(pools.get(water));
        if (pool.levels.isEmpty()) {
            pool.levels.addAll(pool.storage.along(Varying.LEVEL, water.getLevel(), pool.usualStorage));
        }
        return pool.levels.get(step).times(0.5).add(pool.levels.get(step + 1), 0.5);
    }

    /** The level at which turbines are first taken to run: dams are kept rather full. */
    public double usualLevel(OpenWater water) {
        return water.getLevel().at(1.5 * Objects.requireNonNull(pools.get(water)).usualStorage);
    }
}
