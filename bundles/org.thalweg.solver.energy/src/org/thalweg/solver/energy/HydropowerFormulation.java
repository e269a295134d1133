package org.thalweg.solver.energy;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.thalweg.model.derived.Service;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.model.energy.Hydropower;
import org.thalweg.model.water.Reservoir;
import org.thalweg.model.water.RiverNode;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Inputs;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Segments;
import org.thalweg.solver.water.River;

/**
 * WHAT-IF Eq. 23 and 24: {@code discharge = output / (efficiency · yield)}, and the turbines at a point pass no more than
 * leaves it. A reservoir may spend a step's release in any segment; a river runs evenly.
 */
public final class HydropowerFormulation {
    /** The weight of a cubic metre of water, in newtons. */
    static final double WATER_WEIGHT = 1000 * 9.81;

    private HydropowerFormulation() {}

    public static void addAll(Build build) {
        Map<RiverNode, Sum[]> discharges = new LinkedHashMap<>();
        Map<RiverNode, double[]> greatestFlows = new HashMap<>();
        Function<RiverNode, double[]> greatest =
                node -> greatestFlows.computeIfAbsent(node, key -> new double[build.steps()]);
        for (Hydropower plant : build.study().all(Hydropower.class)) {
            add(
                    plant,
                    discharges.computeIfAbsent(
                            plant.getAt(), node -> Sum.array(build.segments().slots())),
                    greatest.apply(plant.getAt()),
                    build);
        }
        discharges.forEach((node, bySlot) -> share(node, bySlot, greatest.apply(node), build));
    }

    private static void add(Hydropower plant, Sum[] sharedBySlot, double[] mostByStep, Build build) {
        double[] capacity = build.inputs().means(plant.getCapacity(), 0);
        Sum[] added = Expansion.add(plant, build);
        Sum[] output = Generation.add(plant, year -> added[year], build);
        Sum[] discharge = plant.getTailwater() == null
                ? atFixedHead(plant, output, build)
                : HeadDependence.discharge(plant, output, build);
        double[] most = build.inputs().totals(plant.getMaxDischarge(), Inputs.NO_LIMIT);
        Family intake = build.bySlot(plant, "maxDischarge", Commodity.WATER)
                .limits(EnergyPackage.Literals.HYDROPOWER__MAX_DISCHARGE, "greatest discharge");
        Sum[] byStep = Sum.array(build.steps());
        for (int slot = 0; slot < output.length; slot++) {
            int t = build.segments().stepOf(slot);
            byStep[t].add(discharge[slot], 1);
            sharedBySlot[slot].add(discharge[slot], 1);
            intake.atMost(slot, discharge[slot], most[t] * build.segments().share(slot));
            if (plant.getTailwater() == null && discharge[slot].size() > 0) {
                mostByStep[t] += (capacity[t] + build.prospects().mostAdded(plant, t)) * discharge[slot].coefficient(0);
            }
        }
        build.reports().add(plant, "discharge", Reports.of(byStep));
    }

    private static Sum[] atFixedHead(Hydropower plant, Sum[] output, Build build) {
        double[] gross = build.inputs().means(plant.getYield() == null ? plant.getHead() : plant.getYield());
        double factor = plant.getEfficiency().inSi() * (plant.getYield() == null ? WATER_WEIGHT : 1);
        Sum[] discharge = Sum.array(output.length);
        for (int slot = 0; slot < output.length; slot++) {
            int t = build.segments().stepOf(slot);
            if (gross[t] == 0) {
                build.bySlot(plant, "head", Commodity.ENERGY)
                        .limits(null, "lack of head")
                        .atMost(slot, output[slot], 0);
            } else {
                discharge[slot].add(output[slot], 1 / (gross[t] * factor));
            }
        }
        return discharge;
    }

    private static void share(RiverNode node, Sum[] bySlot, double[] greatestFlow, Build build) {
        Segments segments = build.segments();
        River river = River.of(build);
        Service dam = node instanceof Reservoir reservoir ? build.service(reservoir) : new Service(0, 0);
        Family stored = build.byStep(node, "turbines", Commodity.WATER);
        Family running = build.bySlot(node, "turbines", Commodity.WATER);
        for (int t = 0; t < build.steps(); t++) {
            Sum wholeStep = new Sum();
            for (int slot = segments.slot(t, 0); slot < segments.slot(t + 1, 0); slot++) {
                if (dam.in(t)) {
                    wholeStep.add(bySlot[slot], 1);
                    if (segments.count() > 1 && build.prospects().isOpen(node)) {
                        // Without the dam the river runs evenly; with it, this limit lies beyond the turbines' own.
                        Sum peak = bySlot[slot].times(1).add(river.outflow(node)[t], -segments.share(slot));
                        peak.add(build.prospects().standing(node, t), -greatestFlow[t] * segments.seconds(slot));
                        running.atMost(slot, peak, 0);
                    }
                } else if (bySlot[slot].size() > 0) {
                    running.atMost(slot, bySlot[slot].add(river.outflow(node)[t], -segments.share(slot)), 0);
                }
            }
            if (wholeStep.size() > 0) {
                stored.atMost(t, wholeStep.add(river.release(node, t), -1), 0);
            }
        }
    }
}
