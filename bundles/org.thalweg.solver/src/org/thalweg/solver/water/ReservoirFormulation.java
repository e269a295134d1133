package org.thalweg.solver.water;

import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.model.derived.Service;
import org.thalweg.model.water.Reservoir;
import org.thalweg.model.water.WaterPackage.Literals;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Inputs;
import org.thalweg.solver.core.Limit;
import org.thalweg.solver.core.Prospects;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Requirement;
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
        Prospects prospects = build.prospects();
        double greatest = IntStream.range(0, build.steps())
                .mapToDouble(t -> capacity[t] + prospects.mostAdded(reservoir, t))
                .max()
                .orElse(0);
        Storage storage = OpenWaterFormulation.add(reservoir, service, greatest, new double[build.steps()], build);

        Family room = limit(reservoir, Literals.RESERVOIR__CAPACITY, "capacity", build);
        Requirement floodRule = Requirement.of(
                limit(reservoir, Literals.RESERVOIR__MAX_STORAGE, "greatest storage", build),
                Literals.RESERVOIR__MAX_STORAGE_PENALTY,
                "maxStorageExcess",
                build);
        Requirement lowRule = Requirement.of(
                limit(reservoir, Literals.RESERVOIR__MIN_STORAGE, "least storage", build),
                Literals.RESERVOIR__MIN_STORAGE_PENALTY,
                "minStorageShortfall",
                build);
        Requirement most = Requirement.of(
                limit(reservoir, Literals.RESERVOIR__MAX_RELEASE, "greatest release", build),
                Literals.RESERVOIR__MAX_RELEASE_PENALTY,
                "maxReleaseExcess",
                build);
        Requirement least = Requirement.of(
                limit(reservoir, Literals.RESERVOIR__MIN_RELEASE, "least release", build),
                Literals.RESERVOIR__MIN_RELEASE_PENALTY,
                "minReleaseShortfall",
                build);
        Limit[] full = Limit.array(build.steps());
        Limit[] choked = Limit.array(build.steps());
        for (int t = 0; t < build.steps(); t++) {
            if (service.in(t)) {
                full[t] = room.atMost(t, prospects.beyondAdded(storage.after(t), reservoir, t, 1), capacity[t]);
                floodRule.atMost(t, storage.after(t), maxStorage[t]);
                lowRule.atLeast(t, storage.after(t), minStorage[t]);
                Sum release = River.of(build).release(reservoir, t);
                choked[t] = most.atMost(t, release, maxRelease[t]);
                least.atLeast(t, release, minRelease[t]);
            }
        }
        if (storage.choosesStart()) {
            int last = build.steps() - 1;
            Limit fullAtEnd = full[last];
            Limit fullAtStart =
                    room.atMost(last, prospects.beyondAdded(storage.before(0), reservoir, last, 1), capacity[last]);
            full[last] = solved -> fullAtEnd.worth(solved) + fullAtStart.worth(solved);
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

    private static Family limit(Reservoir reservoir, EAttribute property, String noun, Build build) {
        return build.byStep(reservoir, property.getName(), Commodity.WATER).limits(property, noun);
    }
}
