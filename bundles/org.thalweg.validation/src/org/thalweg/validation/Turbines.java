package org.thalweg.validation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.model.basin.Element;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.model.energy.Hydropower;
import org.thalweg.model.industry.Conversion;
import org.thalweg.model.water.Aquifer;
import org.thalweg.model.water.Catchment;
import org.thalweg.model.water.Gauge;
import org.thalweg.model.water.Reservoir;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.Store;
import org.thalweg.model.water.Transfer;
import org.thalweg.model.water.Upstream;
import org.thalweg.model.water.WaterPackage;
import org.thalweg.model.water.WaterSupply;

/** The flow that a turbine needs at full output is of the order of its river's. */
final class Turbines implements Rule {
    /** The weight of a cubic metre of water, in newtons. */
    private static final double WATER_WEIGHT = 1000 * 9.81;

    /** Peaking plants take many times their river's flow; a wrong prefix makes it a thousand. */
    private static final double MOST_TIMES_THE_RIVER = 100;

    /** A canal or a licence may hold turbines back, but not to a hundredth of their output. */
    private static final double MOST_TIMES_THE_LIMIT = 100;

    private static final double LEAST_SHARE_OF_THE_RIVER = 1 / 300.0;

    /** In m³/s. The peak is an upper bound, and NaN stands for a flow that cannot be told. */
    private record Flow(double mean, double peak) {
        static final Flow UNKNOWN = new Flow(Double.NaN, Double.NaN);

        Flow plus(Flow other) {
            return new Flow(mean + other.mean, peak + other.peak);
        }
    }

    /** The energy that a cubic metre gives, in J. */
    static double yieldOf(Case study, Hydropower plant) {
        double gross = plant.getYield() == null
                ? WATER_WEIGHT
                        * (plant.getTailwater() == null
                                ? Values.mean(study, plant.getHead())
                                : Levels.greatestHead(study, plant))
                : Values.mean(study, plant.getYield());
        return gross * plant.getEfficiency().inSi();
    }

    @Override
    public void checkSeries(Case study, Findings findings) {
        List<Hydropower> plants = study.all(Hydropower.class);
        if (plants.isEmpty() || findings.doubts().aboutLinksTo(WaterPackage.Literals.RIVER_NODE)) {
            return;
        }
        Map<Element, Flow> flows = flows(study, findings.doubts());
        for (Hydropower plant : plants) {
            double needed = Values.peak(study, plant.getCapacity()) / yieldOf(study, plant);
            if (needed > 0 && Double.isFinite(needed) && !findings.doubts().about(plant)) {
                check(study, plant, needed, flows.getOrDefault(plant.getAt(), Flow.UNKNOWN), findings);
            }
        }
    }

    private static void check(Case study, Hydropower plant, double needed, Flow river, Findings findings) {
        double most = river.peak;
        if (plant.getAt() instanceof Reservoir dam
                && dam.isEnabled()
                && dam.getMaxRelease() != null
                && !findings.doubts().about(dam)) {
            double release = Values.peak(study, dam.getMaxRelease());
            most = Double.isNaN(most) ? release : Math.min(most, release);
        }
        double limit = Values.peak(study, plant.getMaxDischarge());
        boolean large = most > 0 && needed > MOST_TIMES_THE_RIVER * most;
        if (large || needed < LEAST_SHARE_OF_THE_RIVER * river.mean) {
            findings.report(
                    Code.TURBINE_MISMATCH,
                    plant,
                    plant.getName() + " takes " + Numbers.readable(needed) + " m3/s at full output, and "
                            + (large
                                    ? "at most " + Numbers.readable(most)
                                    : "on average " + Numbers.readable(river.mean))
                            + " m3/s pass " + plant.getAt().getName(),
                    "check the units of its capacity, of its " + (plant.getYield() == null ? "head" : "yield")
                            + " and of the river's inflows");
        } else if (limit > 0 && needed > MOST_TIMES_THE_LIMIT * limit) {
            findings.report(
                    Code.TURBINE_MISMATCH,
                    plant,
                    EnergyPackage.Literals.HYDROPOWER__MAX_DISCHARGE,
                    plant.getName() + " takes " + Numbers.readable(needed)
                            + " m3/s at full output, and its maxDischarge is " + Numbers.readable(limit) + " m3/s",
                    "check the units of its maxDischarge and of its capacity");
        }
    }

    /** In m³/s, and NaN where it cannot be told. */
    static Map<Element, Double> meanFlows(Case study, Doubts doubts) {
        Map<Element, Double> means = new HashMap<>();
        if (!doubts.aboutLinksTo(WaterPackage.Literals.RIVER_NODE)) {
            flows(study, doubts).forEach((point, flow) -> means.put(point, flow.mean));
        }
        return means;
    }

    /** The natural flow at each point, summed from the sources down. */
    private static Map<Element, Flow> flows(Case study, Doubts doubts) {
        double seconds = IntStream.range(0, study.horizon().steps())
                .mapToDouble(study.horizon()::seconds)
                .sum();
        Map<Element, Flow> flows = new HashMap<>();
        Map<Element, Integer> waiting = new HashMap<>();
        List<RiverNode> points = study.all(RiverNode.class);
        for (RiverNode point : points) {
            flows.put(point, doubts.about(point) ? Flow.UNKNOWN : own(study, point, seconds));
            if (point instanceof Upstream upstream) {
                waiting.merge(upstream.getTo(), 1, Integer::sum);
            }
        }
        study.model().getElements().forEach(element -> markManaged(element, flows));
        Deque<RiverNode> ready = new ArrayDeque<>(
                points.stream().filter(point -> !waiting.containsKey(point)).toList());
        while (!ready.isEmpty()) {
            if (ready.remove() instanceof Upstream point && point.getTo() != null) {
                flows.merge(point.getTo(), flows.getOrDefault(point, Flow.UNKNOWN), Flow::plus);
                if (waiting.merge(point.getTo(), -1, Integer::sum) == 0) {
                    ready.add(point.getTo());
                }
            }
        }
        return flows;
    }

    private static Flow own(Case study, RiverNode point, double seconds) {
        Flow flow = new Flow(Values.mean(study, point.getInflow()), Values.peak(study, point.getInflow()));
        if (point instanceof Catchment catchment) {
            double area = Values.peak(study, catchment.getArea());
            Gauge gauge = catchment.getGauge();
            if (gauge != null) {
                double share = area / Values.peak(study, gauge.getArea());
                flow = flow.plus(
                        Double.isFinite(share)
                                ? new Flow(
                                        share * Values.mean(study, gauge.getFlow()),
                                        share * Values.peak(study, gauge.getFlow()))
                                : Flow.UNKNOWN);
            }
            return flow.plus(new Flow(
                    area * Values.mean(study, catchment.getRunoff()),
                    area * Values.peak(study, catchment.getRunoff())));
        }
        double stored = point instanceof Store store ? Waterways.startsWith(store) / seconds : 0;
        return flow.plus(new Flow(0, Waterways.catchesRain(point) && flow.peak == 0 ? Double.NaN : stored));
    }

    /** Water that is led in has no known bound. */
    private static void markManaged(Element element, Map<Element, Flow> flows) {
        RiverNode fed = null;
        if (element instanceof Transfer transfer) {
            fed = transfer.getTo();
        } else if (element instanceof Aquifer aquifer) {
            fed = aquifer.getTo();
        } else if (element instanceof WaterSupply site) {
            fed = site.getReturnTo();
        } else if (element instanceof Conversion process && process.getWaterMade() != null) {
            fed = process.getAt();
        }
        flows.computeIfPresent(fed, (point, flow) -> new Flow(flow.mean, Double.NaN));
    }
}
