package org.thalweg.solver.water;

import org.thalweg.data.time.Series;
import org.thalweg.model.derived.Service;
import org.thalweg.model.water.Aquifer;
import org.thalweg.model.water.WaterPackage.Literals;
import org.thalweg.solver.core.Balance;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;

/**
 * WHAT-IF Eq. 5 and 7, the exact solution of {@code dV/dt = recharge − pumping − α·V}. With {@code f = (1 − e^−α)/α} the
 * net recharge is {@code (V − V⁻·e^−α)/f}, and the baseflow is the part of it that is not stored.
 */
public final class AquiferFormulation {
    private AquiferFormulation() {}

    public static void add(Aquifer aquifer, Build build) {
        Storage storage = new Storage(aquifer, new Service(0, build.steps()), build);
        double[] recharge = build.inputs().totals(aquifer.getRecharge(), 0);
        double[] alpha = build.inputs().totals(Series.of(aquifer.getDrainage()), 0);
        Balance balance = build.water(aquifer);
        Family seepage =
                build.byStep(aquifer, "recharge", Commodity.WATER).limits(Literals.AQUIFER__RECHARGE, "recharge");
        Sum[] baseflow = Sum.array(build.steps());
        for (int t = 0; t < build.steps(); t++) {
            double retained = alpha[t] == 0 ? 1 : -Math.expm1(-alpha[t]) / alpha[t];
            Sum net = storage.after(t).times(1 / retained).add(storage.before(t), -Math.exp(-alpha[t]) / retained);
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
    }
}
