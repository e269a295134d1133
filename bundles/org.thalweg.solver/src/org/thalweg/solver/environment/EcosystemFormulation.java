package org.thalweg.solver.environment;

import java.util.Arrays;
import org.thalweg.model.derived.Service;
import org.thalweg.model.environment.Ecosystem;
import org.thalweg.model.environment.EnvironmentPackage.Literals;
import org.thalweg.model.water.Aquifer;
import org.thalweg.model.water.Reservoir;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.Store;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Limit;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Requirement;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.core.Upkeep;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.water.River;

/** WEEF g.1 to g.4: a benefit that is a function of a point's outflow, less an upkeep, and a least flow. */
public final class EcosystemFormulation {
    private EcosystemFormulation() {}

    public static void add(Ecosystem ecosystem, Build build) {
        Service service = build.service(ecosystem);
        FlowBenefit benefit = new FlowBenefit(ecosystem, build);
        Sum[] outflow = River.of(build).outflow(ecosystem.getAt());
        double[] minimum = build.inputs().totals(ecosystem.getMinimum(), 0);
        double flood = flood(build);
        Family family = build.byStep(ecosystem, "benefit", Commodity.WATER).does(Action.SUSTAIN);
        Family surplus = build.byStep(ecosystem, "surplus", Commodity.WATER);
        Requirement least = Requirement.of(
                build.byStep(ecosystem, "minimum", Commodity.WATER).limits(Literals.ECOSYSTEM__MINIMUM, "minimum flow"),
                Literals.ECOSYSTEM__MINIMUM_PENALTY,
                "minimumShortfall",
                build);
        Limit[] limits = Limit.array(build.steps());
        for (int t = 0; t < build.steps(); t++) {
            if (service.in(t)) {
                Sum counted = outflow[t];
                double most = 2 * Math.max(flood, benefit.saturation(t));
                if (benefit.neverFalls(t)) {
                    // Nothing is gained by leaving water uncounted, so any flood can pass.
                    counted = outflow[t].times(1).add(surplus.column(t), -1);
                    most = benefit.saturation(t);
                }
                Sum earned = build.nonlinear().benefit(family, t, counted, benefit.shape(t), 0, most);
                build.ledger().earn(ecosystem, Account.ECOSYSTEM_BENEFIT, t, earned, 1);
                limits[t] = least.atLeast(t, outflow[t], minimum[t]);
            }
        }
        Upkeep.pay(ecosystem, Account.ECOSYSTEM_COST, build.inputs().totals(ecosystem.getCost(), 0), build);
        Reports reports = build.reports();
        reports.add(ecosystem, "flow", Reports.of(outflow));
        reports.add(
                ecosystem,
                "marginalBenefit",
                (solved, t) -> service.in(t)
                        ? benefit.slope(t, solved.value(outflow[t]))
                                * family.clock().discount(t)
                        : 0);
        if (ecosystem.getMinimum() != null) {
            reports.addLimit(
                    ecosystem,
                    "",
                    "marginalCost",
                    Reports.of(limits),
                    Literals.ECOSYSTEM__MINIMUM,
                    t -> minimum[t] / build.horizon().seconds(t));
        }
    }

    /** The segments of a benefit that falls need an end: all inflows at their peaks, with all that is stored let go in one step. */
    private static double flood(Build build) {
        double volume = 0;
        for (RiverNode node : build.study().all(RiverNode.class)) {
            volume += peak(River.of(build).localInflow(node));
            if (node instanceof Reservoir dam) {
                volume += peak(build.inputs().means(dam.getCapacity()))
                        + build.prospects().mostAdded(dam, 0);
            }
        }
        for (Store store : build.study().all(Store.class)) {
            volume += store.getInitial() == null || store instanceof Reservoir
                    ? 0
                    : store.getInitial().inSi();
            if (store instanceof Aquifer aquifer) {
                volume += peak(build.inputs().totals(aquifer.getRecharge(), 0));
            }
        }
        return volume;
    }

    private static double peak(double[] values) {
        return Arrays.stream(values).reduce(0, Math::max);
    }
}
