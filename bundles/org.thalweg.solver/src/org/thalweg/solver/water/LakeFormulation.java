package org.thalweg.solver.water;

import java.util.stream.Stream;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Curve;
import org.thalweg.model.derived.Service;
import org.thalweg.model.water.Lake;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;

/** WHAT-IF Eq. 6: {@code release = α · mean storage}. */
public final class LakeFormulation {
    /** In m³, for the first stand-in of a curve when nothing tells the size of the lake. */
    private static final double USUAL_STORAGE = 1e8;

    private LakeFormulation() {}

    public static void add(Lake lake, Build build) {
        Service always = new Service(0, lake.isEnabled() ? build.steps() : 0);
        double full = Stream.of(lake.getArea(), lake.getLevel())
                .filter(curve -> curve != null && !curve.isPolynomial())
                .mapToDouble(Curve::lastArgumentInSi)
                .filter(storage -> storage > 0)
                .findFirst()
                .orElse(
                        lake.getInitial() == null || lake.getInitial().inSi() == 0
                                ? USUAL_STORAGE
                                : 2 * lake.getInitial().inSi());
        double[] alpha = build.inputs().totals(lake.isEnabled() ? Series.of(lake.getDrainage()) : null, 0);
        Storage storage = OpenWaterFormulation.add(lake, always, full, alpha, build);
        if (!lake.isEnabled()) {
            return;
        }
        Family drainage = build.byStep(lake, "drainage", Commodity.WATER);
        for (int t = 0; t < build.steps(); t++) {
            drainage.equal(t, River.of(build).release(lake, t).add(storage.mean(t), -alpha[t]), 0);
        }
    }
}
