package org.thalweg.solver.water;

import java.util.Optional;
import org.thalweg.data.time.Series;
import org.thalweg.model.derived.WaterTable;
import org.thalweg.model.water.Aquifer;
import org.thalweg.model.water.WaterPackage.Literals;
import org.thalweg.solver.core.Balance;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Requirement;
import org.thalweg.solver.core.Sum;

/**
 * WHAT-IF Eq. 5 and 7, the exact solution of {@code dV/dt = recharge − pumping − α·V}. With {@code f = (1 − e^−α)/α} the
 * net recharge is {@code (V − V⁻·e^−α)/f}, and the baseflow is the part of it that is not stored.
 *
 * <p>WEEF w.6, w.7, w.10 and Aw.1 to Aw.4 add a water table. A flow {@code β·(V − V₀)} to the river, where {@code V₀} is
 * the storage at the river's level, adds β to α and {@code β·V₀} to the recharge.
 */
public final class AquiferFormulation {
    private AquiferFormulation() {}

    public static void add(Aquifer aquifer, Build build) {
        Storage storage = Aquifers.of(build).storage(aquifer);
        Optional<WaterTable> table = WaterTable.of(aquifer);
        double[] recharge = build.inputs().totals(aquifer.getRecharge(), 0);
        double[] drainage = build.inputs().totals(Series.of(aquifer.getDrainage()), 0);
        double[] riverDepth = build.inputs().means(aquifer.getRiverDepth(), 0);
        Balance balance = build.water(aquifer);
        Family seepage =
                build.byStep(aquifer, "recharge", Commodity.WATER).limits(Literals.AQUIFER__RECHARGE, "recharge");
        Requirement leak = new Requirement(
                build.byStep(aquifer, "leak", Commodity.WATER).limits(null, "draw on the river"),
                "lower " + aquifer.getName() + ".conductance, or leave more in the river",
                build);
        Sum[] baseflow = Sum.array(build.steps());
        for (int t = 0; t < build.steps(); t++) {
            double beta = 0;
            double fromRiver = 0;
            if (aquifer.getConductance() != null) {
                beta = aquifer.getConductance().inSi()
                        * build.horizon().seconds(t)
                        / table.orElseThrow().yield();
                fromRiver = beta * table.orElseThrow().storageAt(riverDepth[t]);
                leak.forgive(build.water(aquifer.getTo()), t, fromRiver);
            }
            double alpha = drainage[t] + beta;
            double retained = alpha == 0 ? 1 : -Math.expm1(-alpha) / alpha;
            Sum net = storage.after(t)
                    .times(1 / retained)
                    .add(storage.before(t), -Math.exp(-alpha) / retained)
                    .add(Sum.constant(fromRiver), -1);
            balance.give(t, Sum.constant(recharge[t]), 1);
            balance.cite(t, seepage, recharge[t]);
            balance.take(t, net, 1);
            baseflow[t].add(net, 1).add(storage.after(t), -1).add(storage.before(t), 1);
            if (aquifer.getTo() != null) {
                build.water(aquifer.getTo()).give(t, baseflow[t], 1);
            }
        }
        build.reports().add(aquifer, "baseflow", Reports.of(baseflow));
        build.reports().addPrice(aquifer, "", "waterValue", balance);
        table.ifPresent(level -> bound(aquifer, level, storage, build));
        if (aquifer.getInfiltration() != null) {
            infiltrate(aquifer, build);
        }
    }

    private static void bound(Aquifer aquifer, WaterTable table, Storage storage, Build build) {
        double[] highest = build.inputs().means(aquifer.getMinDepth(), 0);
        double[] lowest = build.inputs().means(aquifer.getMaxDepth(), table.bottom());
        Requirement high = Requirement.of(
                build.byStep(aquifer, "minDepth", Commodity.WATER)
                        .limits(Literals.AQUIFER__MIN_DEPTH, "storage at its highest water table"),
                Literals.AQUIFER__MIN_DEPTH_PENALTY,
                "minDepthExcess",
                build);
        Requirement low = Requirement.of(
                build.byStep(aquifer, "maxDepth", Commodity.WATER)
                        .limits(Literals.AQUIFER__MAX_DEPTH, "storage at its lowest water table"),
                Literals.AQUIFER__MAX_DEPTH_PENALTY,
                "maxDepthShortfall",
                build);
        Sum[] depth = new Sum[build.steps()];
        for (int t = 0; t < build.steps(); t++) {
            high.atMost(t, storage.after(t), table.storageAt(highest[t]));
            low.atLeast(t, storage.after(t), table.storageAt(lowest[t]));
            depth[t] = Sum.constant(table.bottom()).add(storage.after(t), -1 / table.yield());
        }
        build.reports().add(aquifer, "depth", Reports.of(depth));
    }

    /** The share is one of what would leave the point without it, so those who draw there come first. */
    private static void infiltrate(Aquifer aquifer, Build build) {
        double[] share = build.inputs().means(aquifer.getInfiltration());
        Sum[] infiltrated = new Sum[build.steps()];
        for (int t = 0; t < build.steps(); t++) {
            infiltrated[t] = River.of(build).release(aquifer.getTo(), t).times(share[t] / (1 - share[t]));
            build.water(aquifer.getTo()).take(t, infiltrated[t], 1);
            build.water(aquifer).give(t, infiltrated[t], 1);
        }
        build.reports().add(aquifer, "infiltrated", Reports.of(infiltrated));
    }
}
