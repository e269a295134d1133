package org.thalweg.solver.water;

import java.util.Arrays;
import org.thalweg.model.derived.Service;
import org.thalweg.model.water.User;
import org.thalweg.model.water.WaterPackage.Literals;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Demand;
import org.thalweg.solver.core.DemandCurve;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.core.Upkeep;
import org.thalweg.solver.results.Account;

/** WHAT-IF Eq. 8 and 12: water up to the demand, at its value. WEEF i.20, i.27 and i.37 add a town's power and upkeep. */
public final class UserFormulation {
    private UserFormulation() {}

    public static void add(User user, Build build) {
        Supply supply = new Supply(user, Account.USER_SUPPLY_COST, build);
        Service service = build.service(user);
        double[] wanted = build.inputs().totals(user.getDemand(), 0);
        double[] returnShare = build.inputs().means(user.getReturnFlow());
        Demand demand = new Demand(
                build.byStep(user, "demand", Commodity.WATER).limits(Literals.USER__DEMAND, "demand"),
                Literals.USER__VALUE,
                DemandCurve.of(user.getValueCurve(), user.getElasticity(), user.getDemandRange()),
                Account.USER_BENEFIT,
                build);
        demand.penalise(user.getDemandPenalty(), "demandShortfall");
        for (int t = 0; t < build.steps(); t++) {
            if (service.in(t) && wanted[t] > 0) {
                demand.meet(t, supply.deliver("delivery", t, returnShare[t]), wanted[t]);
            }
        }
        build.reports().add(user, "shortage", demand.shortage());
        if (user.getPowerDemand() != null) {
            addPower(user, supply.energy(), build);
        }
        if (user.getCostPerPerson() != null) {
            double[] people = build.inputs().means(user.getPopulation());
            double[] each = build.inputs().totals(user.getCostPerPerson(), 0);
            Arrays.setAll(each, t -> each[t] * people[t]);
            Upkeep.pay(user, Account.USER_SUPPLY_COST, each, build);
        }
    }

    private static void addPower(User user, EnergyDraw energy, Build build) {
        Service service = build.service(user);
        double[] wanted = build.inputs().totals(user.getPowerDemand(), 0);
        Family family = build.byStep(user, "powerDemand", Commodity.ENERGY).does(Action.SUPPLY_POWER);
        Demand demand = new Demand(
                family.limits(Literals.USER__POWER_DEMAND, "demand for power"),
                Literals.USER__POWER_VALUE,
                DemandCurve.of(user.getPowerValueCurve(), user.getPowerElasticity(), user.getDemandRange()),
                Account.USER_POWER_BENEFIT,
                build);
        Sum[] supplied = Sum.array(build.steps());
        for (int t = 0; t < build.steps(); t++) {
            if (service.in(t) && wanted[t] > 0) {
                supplied[t] = family.column(t);
                demand.meet(t, supplied[t], wanted[t]);
                energy.power(t, supplied[t], 1);
            }
        }
        build.reports().add(user, "powerSupplied", Reports.of(supplied));
        build.reports().add(user, "powerShortage", demand.shortage());
    }
}
