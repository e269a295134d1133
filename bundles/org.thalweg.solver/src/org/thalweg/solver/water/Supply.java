package org.thalweg.solver.water;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Quantity;
import org.thalweg.model.derived.Plumbing;
import org.thalweg.model.derived.WaterTable;
import org.thalweg.model.energy.Plant;
import org.thalweg.model.water.WaterSupply;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.core.Varying;
import org.thalweg.solver.results.Account;

/**
 * The way of water to a town, industry, farm or power station: its sources, with their energy and costs (WHAT-IF Eq. 11;
 * WEEF e.1, e.2, e.8, e.9, e.18 and e.23, which its other sectors repeat). {@link Losses} follows what is not used.
 */
public final class Supply {
    /** The weight of a cubic metre of water, in newtons. */
    public static final double WATER_WEIGHT = 1000 * 9.81;

    private final WaterSupply site;
    private final Account costs;
    private final Build build;
    private final EnergyDraw energy;
    private final Flows flows;
    private final Losses losses;
    private final Map<String, Family> sources = new HashMap<>();
    private final double[] loss;
    private final double[] efficiency;
    private final double[] surfaceCost;
    private final double[] groundCost;
    private final double[] energyUse;
    private final double[] pumpingEnergy;

    /** The supplies of one build, which are closed together. */
    private record Open(List<Supply> supplies) {
        static List<Supply> in(Build build) {
            return build.shared(Open.class, any -> new Open(new ArrayList<>())).supplies;
        }
    }

    public Supply(WaterSupply site, Account costs, Build build) {
        this.site = site;
        this.costs = costs;
        this.build = build;
        loss = build.inputs().means(site.getLoss());
        efficiency = build.inputs().means(site.getApplicationEfficiency());
        surfaceCost = both(site.getSupplyCost(), site.getTreatmentCost());
        groundCost = both(site.getPumpingCost(), site.getWellTreatmentCost());
        energyUse = build.inputs().means(site.getEnergyUse(), 0);
        pumpingEnergy = build.inputs().means(site.getPumpingEnergy(), 0);
        flows = new Flows(site, build);
        energy = new EnergyDraw(site, costs, build);
        losses = new Losses(site, flows, energy, costs, build);
        Open.in(build).add(this);
    }

    private double[] both(Series one, Series other) {
        double[] sum = build.inputs().means(one).clone();
        double[] more = build.inputs().means(other);
        Arrays.setAll(sum, t -> sum[t] + more[t]);
        return sum;
    }

    public EnergyDraw energy() {
        return energy;
    }

    /** Opens every source for one use in one step, and returns what is put to use. */
    public Sum deliver(String use, int step, double returnShare) {
        Sum arrives = new Sum();
        if (site.getAt() != null) {
            Sum taken = surface(source(use, "FromRiver", ""), step, arrives);
            flows.withdrawal[step].add(taken, 1);
            build.water(site.getAt()).take(step, taken, 1);
        }
        if (site.isOutsideSupply()) {
            surface(source(use, "FromOutside", " from outside"), step, arrives);
        }
        if (site.getAquifer() != null) {
            Sum pumped = open(use, "FromAquifer", " from " + site.getAquifer().getName(), flows.pumping, step);
            arrives.add(pumped, 1);
            build.water(site.getAquifer()).take(step, pumped, 1);
            build.ledger().pay(site, costs, step, pumped, groundCost[step]);
            energy.work(step, pumped, pumpingEnergy[step]);
        }
        if (site.getMaxConveyanceGain() != null) {
            arrives.add(open(use, "SavedOnTheWay", " with water saved on the way", flows.savedOnTheWay, step), 1);
        }
        if (site.isSetDrainageReuse()) {
            arrives.add(open(use, "FromDrains", " from its drains", flows.fromDrains, step), 1);
        }
        if (site.isSetReuse()) {
            arrives.add(open(use, "FromWastewater", " with reused water", flows.fromWastewater, step), 1);
        }
        Sum used = arrives.times(efficiency[step]);
        if (site.getMaxApplicationGain() != null) {
            used.add(open(use, "SavedOnSite", " with water saved on the site", flows.savedOnSite, step), 1);
        }
        flows.delivery[step].add(arrives, 1);
        flows.used[step].add(used, 1);
        flows.spent[step].add(used, returnShare);
        flows.flowBack(step, used.times(returnShare));
        return used;
    }

    /** Supplies an activity that puts so much water to use for each unit, by step (WEEF e.14 and i.14). */
    public void inProportion(Sum[] activity, double[] waterForEach) {
        double[] returnShare = build.inputs().means(site.getReturnFlow());
        Family need = build.byStep(site, "waterNeed", Commodity.WATER);
        for (int t = 0; t < build.steps(); t++) {
            if (activity[t].size() > 0 && waterForEach[t] > 0) {
                need.equal(t, deliver("delivery", t, returnShare[t]).add(activity[t], -waterForEach[t]), 0);
            }
        }
    }

    private Sum open(String use, String role, String words, Sum[] total, int step) {
        Sum column = source(use, role, words).column(step);
        total[step].add(column, 1);
        return column;
    }

    private Family source(String use, String role, String words) {
        boolean serves = Plumbing.hasSewers(site) || site instanceof Plant;
        return sources.computeIfAbsent(use + role, name -> build.byStep(site, name, Commodity.WATER)
                .does(serves ? Action.SERVE : Action.IRRIGATE, words, use));
    }

    /** The column is what arrives, so that a demand can be its bound. */
    private Sum surface(Family source, int step, Sum arrives) {
        Sum delivered = source.column(step);
        Sum taken = delivered.times(1 / (1 - loss[step]));
        arrives.add(delivered, 1);
        flows.surface[step].add(taken, 1);
        build.ledger().pay(site, costs, step, taken, surfaceCost[step]);
        energy.work(step, taken, energyUse[step]);
        return taken;
    }

    /** Adds what concerns all uses of a site together. It must follow every delivery, and precede the river. */
    public static void closeAll(Build build) {
        for (Supply supply : Open.in(build)) {
            Savings.add(supply.site, supply.flows, supply.costs, build);
            supply.losses.add();
            Waterworks.add(supply.site, supply.flows, supply.costs, build);
            supply.liftFromWaterTable();
        }
    }

    /** WEEF e.18 and Aw.2: {@code ρ · g · (depth + drawdown) / efficiency} for each cubic metre, at the step's mean depth. */
    private void liftFromWaterTable() {
        Optional<WaterTable> table = WaterTable.of(site.getAquifer());
        if (table.isEmpty() || !energy.hasMarket()) {
            return;
        }
        Storage storage = Aquifers.of(build).storage(site.getAquifer());
        Quantity initial = site.getAquifer().getInitial();
        double usual = initial == null ? table.get().bottom() / 2 : table.get().depthAt(initial.inSi());
        double[] drawdown = build.inputs().means(site.getDrawdown());
        Family family = build.byStep(site, "lift", Commodity.WATER);
        for (int t = 0; t < build.steps(); t++) {
            if (flows.pumping[t].size() > 0) {
                Sum head = Sum.constant(table.get().bottom() + drawdown[t])
                        .add(storage.mean(t), -1 / table.get().yield());
                energy.work(
                        t,
                        build.nonlinear().product(Varying.LIFT, family, t, flows.pumping[t], head, usual + drawdown[t]),
                        WATER_WEIGHT / site.getPumpEfficiency().inSi());
            }
        }
    }
}
