package org.thalweg.solver.water;

import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Series;
import org.thalweg.model.derived.Plumbing;
import org.thalweg.model.water.Aquifer;
import org.thalweg.model.water.WaterSupply;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;

/**
 * What becomes of the water that a site takes and does not consume. The loss on the way seeps, drains or evaporates
 * (WEEF e.3 to e.7 and f.8 to f.10). What is delivered but not used percolates or is wastewater (e.10 to e.13 and i.10 to
 * i.13). Some of the drainage and the wastewater is reused, and the rest returns to the river.
 */
final class Losses {
    private final WaterSupply site;
    private final Flows flows;
    private final EnergyDraw energy;
    private final Account costs;
    private final Build build;
    private final Sum[] seepage;

    Losses(WaterSupply site, Flows flows, EnergyDraw energy, Account costs, Build build) {
        this.site = site;
        this.flows = flows;
        this.energy = energy;
        this.costs = costs;
        this.build = build;
        seepage = flows.reported("seepage", Plumbing.seeps(site));
    }

    void add() {
        if (site.isSetLossSeepage() || site.isSetLossDrainage() || site.getMaxConveyanceGain() != null) {
            onTheWay();
        }
        if (site.isSetApplicationEfficiency()
                || site.isSetReuse()
                || site.isSetWastewaterCost()
                || site.getWastewaterEnergy() != null) {
            onSite();
        }
        Aquifer ground = Plumbing.seepsTo(site);
        double[] reuseCost = means(site.getReuseCost());
        double[] reuseEnergy = means(site.getReuseEnergy());
        for (int t = 0; t < build.steps(); t++) {
            if (ground != null && seepage[t].size() > 0) {
                build.water(ground).give(t, seepage[t], 1);
            }
            if (flows.reused[t].size() > 0) {
                build.ledger().pay(site, costs, t, flows.reused[t], reuseCost[t]);
                energy.work(t, flows.reused[t], reuseEnergy[t]);
            }
        }
    }

    private void onTheWay() {
        double[] loss = means(site.getLoss());
        double[] seeps = means(site.getLossSeepage());
        double[] drains = means(site.getLossDrainage());
        double[] reuse = means(site.getDrainageReuse());
        double[] returns = means(site.getDrainageReturn());
        Sum[] evaporation = flows.reported("conveyanceEvaporation", true);
        Sum[] drainage = flows.reported("drainage", site.isSetLossDrainage());
        Family family = build.byStep(site, "drainageReuse", Commodity.WATER);
        for (int t = 0; t < build.steps(); t++) {
            Sum lost = flows.surface[t].times(loss[t]).add(flows.savedOnTheWay[t], -1);
            seepage[t].add(lost, seeps[t]);
            drainage[t].add(lost, drains[t]);
            evaporation[t].add(lost, Math.max(0, 1 - seeps[t] - drains[t]));
            reuse(family, t, flows.fromDrains[t], drainage[t].times(reuse[t]));
            flows.flowBack(t, drainage[t].times(returns[t]).add(flows.fromDrains[t], -returns[t]));
        }
    }

    private void onSite() {
        double[] percolates = build.inputs().means(site.getPercolation(), Plumbing.hasSewers(site) ? 0 : 1);
        double[] reuse = means(site.getReuse());
        double[] cost = means(site.getWastewaterCost());
        double[] treatment = means(site.getWastewaterEnergy());
        Sum[] wastewater = flows.reported("wastewater", true);
        Family family = build.byStep(site, "reuse", Commodity.WATER);
        for (int t = 0; t < build.steps(); t++) {
            Sum unused = site.isSetApplicationEfficiency()
                    ? flows.delivery[t].times(1).add(flows.used[t], -1)
                    : new Sum();
            seepage[t].add(unused, percolates[t]);
            wastewater[t].add(unused, 1 - percolates[t]).add(flows.spent[t], 1);
            reuse(family, t, flows.fromWastewater[t], wastewater[t].times(reuse[t]));
            // What was spent has flowed back with its delivery.
            flows.flowBack(t, unused.times(1 - percolates[t]).add(flows.fromWastewater[t], -1));
            build.ledger().pay(site, costs, t, wastewater[t].times(1).add(flows.fromWastewater[t], -1), cost[t]);
            energy.work(t, wastewater[t], treatment[t]);
        }
    }

    /** A fixed share that met a capacity would cap the whole supply, so with a capacity the share is an upper limit. */
    private void reuse(Family family, int step, Sum reused, Sum share) {
        if (reused.size() == 0) {
            return;
        }
        flows.reused[step].add(reused, 1);
        Sum beyond = reused.times(1).add(share, -1);
        if (site.getReuseCapacity() == null) {
            family.equal(step, beyond, 0);
        } else {
            family.atMost(step, beyond, 0);
        }
    }

    private double[] means(@Nullable Series series) {
        return build.inputs().means(series, 0);
    }
}
