package org.thalweg.solver.water;

import java.util.Arrays;
import org.thalweg.model.derived.Service;
import org.thalweg.model.water.Reservoir;
import org.thalweg.model.water.WaterPackage.Literals;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Inputs;
import org.thalweg.solver.core.Limit;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;

/** WHAT-IF Eq. 9, with rule curves and limits on the release. */
public final class ReservoirFormulation {
    private ReservoirFormulation() {}

    public static void add(Reservoir reservoir, Build build) {
        Service service = build.service(reservoir);
        Inputs inputs = build.inputs();
        double[] capacity = inputs.means(reservoir.getCapacity());
        double[] maxStorage = inputs.means(reservoir.getMaxStorage(), Inputs.NO_LIMIT);
        double[] minStorage = inputs.means(reservoir.getMinStorage(), 0);
        double[] maxRelease = inputs.totals(reservoir.getMaxRelease(), Inputs.NO_LIMIT);
        double[] minRelease = inputs.totals(reservoir.getMinRelease(), 0);
        Storage storage = OpenWaterFormulation.add(
                reservoir, service, Arrays.stream(capacity).max().orElse(0), build);

        Family room = build.byStep(reservoir, "capacity", Commodity.WATER);
        Family floodRule = build.byStep(reservoir, "maxStorage", Commodity.WATER);
        Family lowRule = build.byStep(reservoir, "minStorage", Commodity.WATER);
        Family most = build.byStep(reservoir, "maxRelease", Commodity.WATER);
        Family least = build.byStep(reservoir, "minRelease", Commodity.WATER);
        Limit[] full = Limit.array(build.steps());
        Limit[] choked = Limit.array(build.steps());
        for (int t = 0; t < build.steps(); t++) {
            if (service.in(t)) {
                full[t] = room.atMost(t, storage.after(t), capacity[t]);
                floodRule.atMost(t, storage.after(t), maxStorage[t]);
                lowRule.atLeast(t, storage.after(t), minStorage[t]);
                Sum release = River.of(build).release(reservoir, t);
                choked[t] = most.atMost(t, release, maxRelease[t]);
                if (minRelease[t] > 0) {
                    least.atLeast(t, release, minRelease[t]);
                }
            }
        }
        Reports reports = build.reports();
        reports.addLimit(
                reservoir, "", "capacityValue", Reports.of(full), Literals.RESERVOIR__CAPACITY, t -> capacity[t]);
        if (reservoir.getMaxRelease() != null) {
            double[] rate = inputs.means(reservoir.getMaxRelease());
            reports.addLimit(
                    reservoir, "", "releaseValue", Reports.of(choked), Literals.RESERVOIR__MAX_RELEASE, t -> rate[t]);
        }
    }
}
