package org.thalweg.solver.energy;

import org.thalweg.model.derived.LoadShape;
import org.thalweg.model.energy.EnergyPackage.Literals;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Demand;
import org.thalweg.solver.core.DemandCurve;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.results.Segments;

/** WHAT-IF Eq. 29, 30 and 35: supply up to each segment's demand, at its value. The balance's dual is the price. */
public final class PowerMarketFormulation {
    private PowerMarketFormulation() {}

    public static void add(PowerMarket market, Build build) {
        build.reports().addPrice(market, "", "price", build.power(market));
        addDemand(market, build);
        if (market.getPrice() != null) {
            addOutsideTrade(market, build);
        }
    }

    private static void addDemand(PowerMarket market, Build build) {
        Segments segments = build.segments();
        double[] demand = build.inputs().totals(market.getDemand(), 0);
        double[] loss = build.inputs().means(market.getLoss());
        double[] shape = segments.declared().isEmpty()
                ? new double[] {1}
                : segments.declared().stream()
                        .mapToDouble(segment -> LoadShape.demandShare(market, segment))
                        .toArray();
        Family family = build.bySlot(market, "demand", Commodity.ENERGY).does(Action.SUPPLY_POWER);
        Demand consumers = new Demand(
                family.limits(Literals.POWER_MARKET__DEMAND, "demand"),
                Literals.POWER_MARKET__VALUE,
                DemandCurve.of(market.getValueCurve(), market.getElasticity(), market.getDemandRange()),
                Account.POWER_BENEFIT,
                build);
        Sum[] supplied = Sum.array(segments.slots());
        for (int slot = 0; slot < segments.slots(); slot++) {
            int t = segments.stepOf(slot);
            double wanted = demand[t] * shape[segments.segmentOf(slot)];
            if (wanted == 0) {
                continue;
            }
            supplied[slot] = family.column(slot);
            consumers.meet(slot, supplied[slot], wanted);
            build.power(market).take(slot, supplied[slot], 1 / (1 - loss[t]));
        }
        build.reports().add(market, "supplied", Reports.of(supplied));
        build.reports().add(market, "unserved", consumers.shortage());
    }

    private static void addOutsideTrade(PowerMarket market, Build build) {
        double[] price = build.inputs().means(market.getPrice());
        Family family = build.bySlot(market, "sales", Commodity.ENERGY).does(Action.SELL_POWER);
        Sum[] sales = new Sum[build.segments().slots()];
        for (int slot = 0; slot < sales.length; slot++) {
            int t = build.segments().stepOf(slot);
            sales[slot] = family.freeColumn(slot);
            build.power(market).take(slot, sales[slot], 1);
            build.ledger().earn(market, Account.POWER_SALES, t, sales[slot], price[t]);
        }
        build.reports().add(market, "sales", Reports.of(sales));
    }
}
