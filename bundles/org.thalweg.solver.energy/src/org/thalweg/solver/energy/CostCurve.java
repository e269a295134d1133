package org.thalweg.solver.energy;

import org.thalweg.lp.curved.Shape;
import org.thalweg.model.derived.Service;
import org.thalweg.model.energy.Plant;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Shapes;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.results.Segments;

/** A plant's cost for each hour as a function of its output, such as {@code c0 + c1 · P + c2 · P²}. */
final class CostCurve {
    private static final double REACH = 1.001;

    private CostCurve() {}

    static void add(Plant plant, Sum[] output, Build build) {
        Segments segments = build.segments();
        Service service = build.service(plant);
        Shape byPower = Shapes.of(plant.getCostCurve());
        double[] capacity = build.inputs().means(plant.getCapacity(), 0);
        double[] added = build.inputs().yearlyMeans(plant.getMaxNewCapacity(), 0);
        Family family = build.bySlot(plant, "costCurve", Commodity.ENERGY);
        for (int slot = 0; slot < output.length; slot++) {
            int t = segments.stepOf(slot);
            double seconds = segments.seconds(slot);
            if (service.in(t) && seconds > 0) {
                double most = capacity[t]
                        + added[build.horizon().yearOf(t)]
                        + build.prospects().mostAdded(plant, t);
                // The curve reaches beyond the capacity, so that it is the capacity which binds and has a worth.
                Sum cost = build.nonlinear()
                        .cost(
                                family,
                                slot,
                                output[slot],
                                byPower.of(1 / seconds, 0, seconds),
                                0,
                                REACH * most * seconds);
                build.ledger().pay(plant, Account.RUNNING_COST, t, cost, 1);
            }
        }
    }
}
