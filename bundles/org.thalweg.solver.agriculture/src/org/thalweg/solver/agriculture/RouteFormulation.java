package org.thalweg.solver.agriculture;

import java.util.Arrays;
import org.thalweg.model.agriculture.AgriculturePackage;
import org.thalweg.model.agriculture.Crop;
import org.thalweg.model.agriculture.Route;
import org.thalweg.model.derived.Freight;
import org.thalweg.model.derived.Service;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Limit;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;

/** WHAT-IF Eq. 18 and 22: crops sent between markets, less a loss and at a cost. */
public final class RouteFormulation {
    private RouteFormulation() {}

    public static void add(Route route, Build build) {
        Sum[] load = Sum.array(build.years());
        for (Crop crop : build.study().all(Crop.class)) {
            carry(route, crop, load, build);
        }
        if (route.getCapacity() != null) {
            double[] capacity = build.inputs().yearlyTotals(route.getCapacity(), 0);
            double[] rate = build.inputs().yearlyMeans(route.getCapacity(), 0);
            Family family = build.byYear(route, "capacity", Commodity.CROP)
                    .limits(AgriculturePackage.Literals.ROUTE__CAPACITY, "capacity");
            Limit[] full = new Limit[build.years()];
            Arrays.setAll(full, y -> family.atMost(y, load[y], capacity[y]));
            build.reports()
                    .addLimit(
                            route,
                            "",
                            "capacityValue",
                            Reports.of(full),
                            AgriculturePackage.Literals.ROUTE__CAPACITY,
                            y -> rate[y]);
        }
    }

    private static void carry(Route route, Crop crop, Sum[] load, Build build) {
        double[] cost = build.inputs().yearlyMeans(Freight.cost(route, crop), 0);
        double[] loss = build.inputs().yearlyMeans(Freight.loss(route, crop), 0);
        Service service = build.service(route);
        Family onward = build.byYear(route, crop.getName(), Commodity.CROP)
                .does(Action.SHIP, crop.getName(), route.getTo().getName());
        Family backward = build.byYear(route, crop.getName() + "Back", Commodity.CROP)
                .does(Action.SHIP, crop.getName(), route.getFrom().getName());
        Sum[] net = Sum.array(build.years());
        Sum[] lost = Sum.array(build.years());
        for (int y = 0; y < build.years(); y++) {
            if (service.throughout(y, build.horizon())) {
                Sum out = onward.column(y);
                Sum back = route.isOneWay() ? new Sum() : backward.column(y);
                build.crop(route.getFrom(), crop).take(y, out.times(1).add(back, loss[y] - 1), 1);
                build.crop(route.getTo(), crop).take(y, back.times(1).add(out, loss[y] - 1), 1);
                Sum sent = out.times(1).add(back, 1);
                build.ledger().payInYear(route, Account.CROP_TRANSPORT_COST, y, sent, cost[y]);
                load[y].add(sent, 1);
                lost[y].add(sent, loss[y]);
                net[y].add(out, 1).add(back, -1);
            }
        }
        build.reports().add(route, crop.getName(), "sent", Reports.of(net));
        build.reports().add(route, crop.getName(), "lost", Reports.of(lost));
    }
}
