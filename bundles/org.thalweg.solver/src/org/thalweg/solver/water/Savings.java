package org.thalweg.solver.water;

import java.util.Arrays;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Quantity;
import org.thalweg.model.water.WaterPackage;
import org.thalweg.model.water.WaterSupply;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.core.Varying;
import org.thalweg.solver.results.Account;

/**
 * WEEF e.26, i.31, f.38 and f.39: one gain in efficiency for the whole horizon saves its share of every step's flow, and
 * each cubic metre saved is paid for.
 */
record Savings(WaterSupply site, Account costs, Build build) {
    static void add(WaterSupply site, Flows flows, Account costs, Build build) {
        Savings savings = new Savings(site, costs, build);
        savings.add(
                "conveyanceGain",
                WaterPackage.Literals.WATER_SUPPLY__MAX_CONVEYANCE_GAIN,
                site.getConveyanceGainCost(),
                flows.surface,
                flows.savedOnTheWay);
        savings.add(
                "applicationGain",
                WaterPackage.Literals.WATER_SUPPLY__MAX_APPLICATION_GAIN,
                site.getApplicationGainCost(),
                flows.delivery,
                flows.savedOnSite);
    }

    private void add(String result, EAttribute greatest, @Nullable Series price, Sum[] flow, Sum[] saved) {
        if (!(site.eGet(greatest) instanceof Quantity most)) {
            return;
        }
        Family decision = build.byYear(site, result, Commodity.DECISION).does(Action.SAVE_WATER);
        Sum gain = decision.column(0);
        decision.atMost(0, gain, most.inSi());
        double[] cost = build.inputs().means(price, 0);
        Family family = build.byStep(site, result, Commodity.WATER);
        for (int t = 0; t < build.steps(); t++) {
            if (saved[t].size() > 0) {
                family.equal(
                        t,
                        saved[t].times(1).add(build.nonlinear().product(Varying.GAIN, family, t, flow[t], gain, 0), -1),
                        0);
                build.ledger().pay(site, costs, t, saved[t], cost[t]);
            }
        }
        Sum[] byYear = new Sum[build.years()];
        Arrays.fill(byYear, gain);
        build.reports().add(site, result, Reports.of(byYear));
    }
}
