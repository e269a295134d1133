package org.thalweg.solver.water;

import java.util.HashMap;
import java.util.Map;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.User;
import org.thalweg.model.water.WaterSupply;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;

/** The way of water to a user or a farm and back: its sources, loss, return flow, power and costs (WHAT-IF Eq. 11). */
public final class Supply {
    private final WaterSupply site;
    private final Account costs;
    private final Build build;
    private final Pumps pumps;
    private final Map<String, Family> sources = new HashMap<>();
    private final double[] loss;
    private final double[] supplyCost;
    private final double[] pumpingCost;
    private final double[] energyUse;
    private final double[] pumpingEnergy;
    private final Sum[] delivery;
    private final Sum[] withdrawal;
    private final Sum[] pumping;
    private final Sum[] returned;

    public Supply(WaterSupply site, Account costs, Build build) {
        this.site = site;
        this.costs = costs;
        this.build = build;
        loss = build.inputs().means(site.getLoss());
        supplyCost = build.inputs().means(site.getSupplyCost());
        pumpingCost = build.inputs().means(site.getPumpingCost());
        energyUse = build.inputs().means(site.getEnergyUse(), 0);
        pumpingEnergy = build.inputs().means(site.getPumpingEnergy(), 0);
        delivery = reported("delivery", true);
        withdrawal = reported("withdrawal", site.getAt() != null);
        pumping = reported("pumping", site.getAquifer() != null);
        returned = reported("returned", true);
        pumps = new Pumps(site, build);
    }

    private Sum[] reported(String quantity, boolean applies) {
        Sum[] amounts = Sum.array(build.steps());
        if (applies) {
            build.reports().add(site, quantity, Reports.of(amounts));
        }
        return amounts;
    }

    /** Opens every source for one use in one step, and returns what arrives. */
    public Sum deliver(String use, int step, double returnShare) {
        Sum arrives = new Sum();
        if (site.getAt() != null) {
            Sum taken = surface(source(use, "FromRiver", ""), step, arrives);
            withdrawal[step].add(taken, 1);
            build.water(site.getAt()).take(step, taken, 1);
        }
        if (site.isOutsideSupply()) {
            surface(source(use, "FromOutside", " from outside"), step, arrives);
        }
        if (site.getAquifer() != null) {
            Sum pumped = source(use, "FromAquifer", " from " + site.getAquifer().getName())
                    .column(step);
            arrives.add(pumped, 1);
            pumping[step].add(pumped, 1);
            build.water(site.getAquifer()).take(step, pumped, 1);
            build.ledger().pay(site, costs, step, pumped, pumpingCost[step]);
            pumps.lift(step, pumped, pumpingEnergy[step]);
        }
        delivery[step].add(arrives, 1);
        flowBack(step, arrives.times(returnShare));
        return arrives;
    }

    private Family source(String use, String role, String words) {
        return sources.computeIfAbsent(use + role, name -> build.byStep(site, name, Commodity.WATER)
                .does(site instanceof User ? Action.SERVE : Action.IRRIGATE, words, use));
    }

    /** The column is what arrives, so that a demand can be its bound. */
    private Sum surface(Family source, int step, Sum arrives) {
        Sum delivered = source.column(step);
        Sum taken = delivered.times(1 / (1 - loss[step]));
        arrives.add(delivered, 1);
        build.ledger().pay(site, costs, step, taken, supplyCost[step]);
        pumps.lift(step, taken, energyUse[step]);
        return taken;
    }

    private void flowBack(int step, Sum water) {
        returned[step].add(water, 1);
        RiverNode target = site.getReturnTo() == null ? site.getAt() : site.getReturnTo();
        if (target != null && target == site.getAt()) {
            River.of(build).returns(target)[step].add(water, 1);
        } else if (target != null) {
            build.water(target).give(step, water, 1);
        }
    }
}
