package org.thalweg.solver.water;

import org.thalweg.model.derived.Service;
import org.thalweg.model.water.Transfer;
import org.thalweg.model.water.WaterPackage;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Inputs;
import org.thalweg.solver.core.Limit;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;

/** WHAT-IF Eq. 3 and 10: water moved between two points, up to a capacity and less a loss. */
public final class TransferFormulation {
    private TransferFormulation() {}

    public static void add(Transfer transfer, Build build) {
        Service service = build.service(transfer);
        double[] capacity = build.inputs().means(transfer.getCapacity(), Inputs.NO_LIMIT);
        double[] loss = build.inputs().means(transfer.getLoss());
        double[] cost = build.inputs().means(transfer.getCost());
        double[] energyUse = build.inputs().means(transfer.getEnergyUse(), 0);
        Family family = build.byStep(transfer, "flow", Commodity.WATER).does(Action.TRANSFER);
        Family size = family.limits(WaterPackage.Literals.TRANSFER__CAPACITY, "capacity");
        EnergyDraw pumps = new EnergyDraw(transfer, Account.TRANSFER_COST, build);
        Sum[] flow = Sum.array(build.steps());
        Limit[] full = Limit.array(build.steps());
        for (int t = 0; t < build.steps(); t++) {
            if (service.in(t)) {
                flow[t] = family.column(t);
                double seconds = build.horizon().seconds(t);
                full[t] = size.atMost(
                        t, build.prospects().beyondAdded(flow[t], transfer, t, seconds), capacity[t] * seconds);
                build.water(transfer.getFrom()).take(t, flow[t], 1);
                build.water(transfer.getTo()).give(t, flow[t], 1 - loss[t]);
                build.ledger().pay(transfer, Account.TRANSFER_COST, t, flow[t], cost[t]);
                pumps.work(t, flow[t], energyUse[t]);
            }
        }
        build.reports().add(transfer, "flow", Reports.of(flow));
        build.reports()
                .addLimit(
                        transfer,
                        "",
                        "capacityValue",
                        Reports.of(full),
                        WaterPackage.Literals.TRANSFER__CAPACITY,
                        t -> capacity[t]);
    }
}
