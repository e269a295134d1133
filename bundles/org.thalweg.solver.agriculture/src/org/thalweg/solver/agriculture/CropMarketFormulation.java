package org.thalweg.solver.agriculture;

import java.util.Arrays;
import java.util.List;
import org.thalweg.model.agriculture.AgriculturePackage;
import org.thalweg.model.agriculture.Crop;
import org.thalweg.model.agriculture.CropDemand;
import org.thalweg.model.agriculture.CropMarket;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Limit;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Requirement;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;

/** WHAT-IF Eq. 18 to 22: consumption in steps of falling value, a minimum, and supply from outside. */
public final class CropMarketFormulation {
    private CropMarketFormulation() {}

    public static void add(CropMarket market, Build build) {
        for (CropDemand demand : market.getTrades()) {
            if (demand.getDemand() != null || demand.getMinimum() != null) {
                consume(market, demand, build);
            }
            if (demand.getSupplyCost() != null || demand.getPrice() != null) {
                buyOutside(market, demand, build);
            }
        }
        for (Crop crop : build.study().all(Crop.class)) {
            if (build.isTraded(market, crop)) {
                build.reports().addPrice(market, crop.getName(), "price", build.crop(market, crop));
            }
        }
    }

    private static void consume(CropMarket market, CropDemand demand, Build build) {
        String crop = demand.getName();
        double[] least = build.inputs().yearlyTotals(demand.getMinimum(), 0);
        double[] wanted = demand.getDemand() == null ? least : build.inputs().yearlyTotals(demand.getDemand(), 0);
        double[] value = build.inputs().yearlyMeans(demand.getValue(), 0);
        List<DemandStep> steps = DemandStep.of(market, demand);
        Family family = build.byYear(market, crop + ".demand", Commodity.CROP).does(Action.CONSUME, crop);
        Family limit = family.limits(demand, AgriculturePackage.Literals.CROP_DEMAND__DEMAND, crop + " demand");
        Requirement firm = Requirement.of(limit, AgriculturePackage.Literals.CROP_DEMAND__VALUE, build);
        Requirement security = Requirement.of(
                build.byYear(market, crop + ".minimum", Commodity.CROP)
                        .limits(demand, AgriculturePackage.Literals.CROP_DEMAND__MINIMUM, crop + " minimum"),
                AgriculturePackage.Literals.CROP_DEMAND__MINIMUM_PENALTY,
                "minimumShortfall",
                build);
        // The steps of an elastic demand are no limits that the model states.
        Family most = steps.size() == 1 && demand.getDemand() != null ? limit : family;
        Sum[] consumed = Sum.array(build.years());
        Limit[] secured = Limit.array(build.years());
        for (int y = 0; y < build.years(); y++) {
            for (DemandStep step : steps) {
                Sum part = family.column(y);
                most.atMost(y, part, step.size() * wanted[y]);
                build.ledger().earnInYear(market, Account.CROP_BENEFIT, y, part, step.worth() * value[y]);
                consumed[y].add(part, 1);
            }
            if (demand.getValue() == null && demand.getDemand() != null) {
                firm.atLeast(y, consumed[y], wanted[y]);
            }
            secured[y] = security.atLeast(y, consumed[y], least[y]);
            build.crop(market, demand.getCrop()).take(y, consumed[y], 1);
        }
        Sum[] lacking = new Sum[build.years()];
        Arrays.setAll(lacking, y -> Sum.constant(wanted[y]).add(consumed[y], -1));
        Reports reports = build.reports();
        reports.add(market, crop, "consumption", Reports.of(consumed));
        reports.add(
                market, crop, "shortage", Reports.of(lacking, (solved, y) -> Math.max(0, solved.value(lacking[y]))));
        if (demand.getMinimum() != null) {
            double[] rate = build.inputs().yearlyMeans(demand.getMinimum(), 0);
            reports.addLimit(
                    market,
                    crop,
                    "securityCost",
                    Reports.of(secured),
                    AgriculturePackage.Literals.CROP_DEMAND__MINIMUM,
                    y -> rate[y]);
        }
    }

    private static void buyOutside(CropMarket market, CropDemand demand, Build build) {
        Family family = build.byYear(market, demand.getName() + ".purchases", Commodity.CROP);
        double[] cost = build.inputs().yearlyMeans(demand.getSupplyCost(), 0);
        double[] price = build.inputs().yearlyMeans(demand.getPrice(), 0);
        Sum[] bought = Sum.array(build.years());
        for (int y = 0; y < build.years(); y++) {
            if (demand.getSupplyCost() != null) {
                Sum supplied = family.does(Action.BUY_CROP, demand.getName()).column(y);
                build.ledger().payInYear(market, Account.EXTERNAL_CROP_COST, y, supplied, cost[y]);
                bought[y].add(supplied, 1);
            }
            if (demand.getPrice() != null) {
                Sum traded = family.does(Action.TRADE_CROP, demand.getName()).freeColumn(y);
                build.ledger().payInYear(market, Account.CROP_SALES, y, traded, price[y]);
                bought[y].add(traded, 1);
            }
            build.crop(market, demand.getCrop()).give(y, bought[y], 1);
        }
        build.reports().add(market, demand.getName(), "purchases", Reports.of(bought));
    }
}
