package org.thalweg.solver.water;

import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.Upstream;
import org.thalweg.model.water.WaterPackage.Literals;
import org.thalweg.solver.core.Balance;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Requirement;
import org.thalweg.solver.core.Sum;

/**
 * WHAT-IF Eq. 1 to 3: {@code outflow + withdrawals + storing = inflow + arrivals + returns}, and {@code outflow ≥
 * returns}. The balance's dual is the water value.
 */
public final class RiverNodeFormulation {
    private RiverNodeFormulation() {}

    public static void add(RiverNode node, Build build) {
        River river = River.of(build);
        Balance balance = build.water(node);
        Family release = build.byStep(node, "release", Commodity.WATER);
        Family source = build.byStep(node, "inflow", Commodity.WATER).limits(Literals.RIVER_NODE__INFLOW, "inflow");
        Requirement sink = new Requirement(
                source.limits(Literals.RIVER_NODE__INFLOW, "negative inflow"),
                "let " + node.getName() + " lose no more than reaches it",
                build);
        double[] inflow = river.localInflow(node);
        Sum[] outflow = river.outflow(node);
        for (int t = 0; t < build.steps(); t++) {
            balance.give(t, Sum.constant(inflow[t]), 1);
            balance.cite(t, source, inflow[t]);
            sink.forgive(balance, t, -inflow[t]);
            balance.take(t, river.release(node, t), 1);
            release.atLeast(t, river.release(node, t), 0);
        }
        if (node instanceof Upstream upstream) {
            double[] loss = build.inputs().means(upstream.getLoss());
            for (int t = 0; t < build.steps(); t++) {
                build.water(upstream.getTo()).give(t, outflow[t], 1 - loss[t]);
            }
        }
        build.reports().add(node, "localInflow", Reports.of(inflow));
        build.reports().add(node, "outflow", Reports.of(outflow));
        build.reports().addPrice(node, "", "waterValue", balance);
    }
}
