package org.thalweg.solver.water;

import org.thalweg.model.derived.Service;
import org.thalweg.model.water.User;
import org.thalweg.model.water.WaterPackage.Literals;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Requirement;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;

/** WHAT-IF Eq. 8 and 12: delivery up to the demand, at its value. */
public final class UserFormulation {
    private UserFormulation() {}

    public static void add(User user, Build build) {
        Supply supply = new Supply(user, Account.USER_SUPPLY_COST, build);
        Service service = build.service(user);
        double[] demand = build.inputs().totals(user.getDemand(), 0);
        double[] value = build.inputs().means(user.getValue(), 0);
        double[] returnShare = build.inputs().means(user.getReturnFlow());
        Family limit = build.byStep(user, "demand", Commodity.WATER).limits(Literals.USER__DEMAND, "demand");
        Requirement firm = Requirement.of(limit, Literals.USER__VALUE, build);
        Sum[] shortage = Sum.array(build.steps());
        for (int t = 0; t < build.steps(); t++) {
            if (!service.in(t) || demand[t] == 0) {
                continue;
            }
            Sum delivered = supply.deliver("delivery", t, returnShare[t]);
            if (user.getValue() == null) {
                firm.exactly(t, delivered, demand[t]);
            } else {
                limit.atMost(t, delivered, demand[t]);
            }
            build.ledger().earn(user, Account.USER_BENEFIT, t, delivered, value[t]);
            shortage[t] = Sum.constant(demand[t]).add(delivered, -1);
        }
        build.reports().add(user, "shortage", Reports.of(shortage));
    }
}
