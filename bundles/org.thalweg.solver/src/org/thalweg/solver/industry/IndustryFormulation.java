package org.thalweg.solver.industry;

import org.thalweg.model.derived.Service;
import org.thalweg.model.industry.Industry;
import org.thalweg.model.industry.IndustryPackage;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Inputs;
import org.thalweg.solver.core.Limit;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.water.Supply;

/**
 * WEEF i.14, i.19, i.26, i.36, i.39 and Ai.1: Leontief production. Each unit takes its water, power and fuel, so production
 * falls with whichever is scarcest.
 */
public final class IndustryFormulation {
    private IndustryFormulation() {}

    public static void add(Industry industry, Build build) {
        Inputs inputs = build.inputs();
        Service service = build.service(industry);
        double[] capacity = inputs.means(industry.getCapacity());
        double[] price = inputs.means(industry.getPrice());
        double[] cost = inputs.means(industry.getCost());
        double[] power = inputs.means(industry.getPowerNeed(), 0);
        double[] fuel = inputs.means(industry.getFuelNeed(), 0);
        double[] either = inputs.means(industry.getEnergyNeed(), 0);
        Supply supply = new Supply(industry, Account.INDUSTRY_SUPPLY_COST, build);
        Family family = build.byStep(industry, "production", Commodity.ACTIVITY).does(Action.PROCESS);
        Family size = family.limits(IndustryPackage.Literals.INDUSTRY__CAPACITY, "capacity");
        Sum[] production = Sum.array(build.steps());
        Sum[] utilisation = Sum.array(build.steps());
        Limit[] full = Limit.array(build.steps());
        for (int t = 0; t < build.steps(); t++) {
            double most = capacity[t] * build.horizon().seconds(t);
            if (service.in(t)) {
                production[t] = family.column(t);
                utilisation[t].add(production[t], most > 0 ? 1 / most : 0);
                full[t] = size.atMost(t, production[t], most);
                supply.energy().power(t, production[t], power[t]);
                supply.energy().fuel(t, production[t], fuel[t]);
                supply.energy().work(t, production[t], either[t]);
                build.ledger().earn(industry, Account.INDUSTRY_SALES, t, production[t], price[t]);
                build.ledger().pay(industry, Account.PRODUCTION_COST, t, production[t], cost[t]);
            }
        }
        supply.inProportion(production, inputs.means(industry.getWaterNeed(), 0));
        build.reports().add(industry, "production", Reports.of(production));
        build.reports().add(industry, "utilisation", Reports.of(utilisation));
        build.reports()
                .addLimit(
                        industry,
                        "",
                        "capacityValue",
                        Reports.of(full),
                        IndustryPackage.Literals.INDUSTRY__CAPACITY,
                        t -> capacity[t]);
    }
}
