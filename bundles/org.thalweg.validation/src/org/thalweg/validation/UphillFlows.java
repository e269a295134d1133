package org.thalweg.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.Code;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.Element;
import org.thalweg.model.derived.Plumbing;
import org.thalweg.model.derived.WaterTable;
import org.thalweg.model.water.Aquifer;
import org.thalweg.model.water.OpenWater;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.Transfer;
import org.thalweg.model.water.Upstream;
import org.thalweg.model.water.WaterPackage.Literals;
import org.thalweg.model.water.WaterSupply;

/**
 * No water is led above its source for free. It is if the ways that take no energy form a circle through two points of
 * the river, or if one leads from a pool to a higher one. Water that a site gives back at its own intake goes nowhere.
 */
final class UphillFlows implements Rule {
    /** A way beside the river, which {@code property} of {@code element} opens. */
    private record Way(Element element, EStructuralFeature property, Element from, Element to) {}

    @Override
    public void checkSeries(Case study, Findings findings) {
        List<Way> ways = new ArrayList<>();
        study.all(WaterSupply.class).forEach(site -> add(site, ways));
        for (Transfer transfer : study.all(Transfer.class)) {
            if (Values.isNone(transfer.getCost())
                    && Values.isNone(transfer.getEnergyUse())
                    && !Values.isWhole(transfer.getLoss())) {
                add(transfer, Literals.TRANSFER__TO, transfer.getFrom(), transfer.getTo(), ways);
            }
        }
        ways.removeIf(way -> findings.doubts().about(way.element)
                || findings.mentions(Origin.of(way.element).place()));
        if (!ways.isEmpty() && !findings.doubts().aboutLinksTo(Literals.RIVER_NODE)) {
            check(study, ways, findings);
        }
    }

    private static void add(WaterSupply site, List<Way> ways) {
        List<@Nullable Element> sources = new ArrayList<>();
        if (Values.isNone(site.getEnergyUse())) {
            sources.add(site.getAt());
        }
        boolean lifted = WaterTable.of(site.getAquifer()).isPresent()
                && (site.getPowerFrom() != null || site.getFuelFrom() != null);
        if (Values.isNone(site.getPumpingCost()) && Values.isNone(site.getPumpingEnergy()) && !lifted) {
            sources.add(site.getAquifer());
        }
        for (Element source : sources) {
            // Without a returnTo, the water joins just below the intake.
            if (WaterInputs.flowsBack(site)
                    && site.getReturnTo() != site.getAt()
                    && Values.isNone(site.getWastewaterEnergy())) {
                add(site, Literals.WATER_SUPPLY__RETURN_TO, source, site.getReturnTo(), ways);
            }
            if (WaterInputs.seeps(site)) {
                add(
                        site,
                        site.getSeepTo() == null ? Literals.WATER_SUPPLY__AQUIFER : Literals.WATER_SUPPLY__SEEP_TO,
                        source,
                        Plumbing.seepsTo(site),
                        ways);
            }
        }
    }

    private static void add(
            Element element,
            EStructuralFeature property,
            @Nullable Element from,
            @Nullable Element to,
            List<Way> ways) {
        if (from != null && to != null && from != to) {
            ways.add(new Way(element, property, from, to));
        }
    }

    private static void check(Case study, List<Way> ways, Findings findings) {
        Map<Element, Element> circles = graph(study, ways).strongComponents();
        Map<Element, Integer> points = new HashMap<>();
        circles.forEach((element, circle) -> points.merge(circle, element instanceof RiverNode ? 1 : 0, Integer::sum));
        RiverOrder river = new RiverOrder(study.model());
        Set<RiverNode> local = Levels.onLocalDatum(study);
        Set<Element> explained = new HashSet<>();
        Set<Element> reported = new HashSet<>();
        Map<Element, Way> across = new LinkedHashMap<>();
        for (Way way : ways) {
            Element circle = circles.getOrDefault(way.from, way.from);
            boolean closed = circle == circles.get(way.to) && points.getOrDefault(circle, 0) > 1;
            RiverNode from = pointOf(way.from);
            RiverNode to = pointOf(way.to);
            if (closed && river.isAbove(to, from)) {
                explained.add(circle);
                report(way, "which lies upstream, so the same water is used again and again", reported, findings);
            } else if (climbs(study, way, river, local)) {
                explained.add(circle);
                report(way, "whose level is higher", reported, findings);
            } else if (closed && (from == null || from != to) && !river.isAbove(from, to)) {
                across.put(circle, way);
            }
        }
        across.keySet().removeAll(explained);
        across.values()
                .forEach(way -> report(
                        way,
                        "from where it comes back for free, so a part of that circle runs uphill",
                        reported,
                        findings));
    }

    private static Graph graph(Case study, List<Way> ways) {
        Graph graph = new Graph();
        study.all(Upstream.class).forEach(point -> graph.link(point, point.getTo()));
        for (Aquifer aquifer : study.all(Aquifer.class)) {
            if (aquifer.getDrainage().value() > 0 || aquifer.getConductance() != null) {
                graph.link(aquifer, aquifer.getTo());
            }
            if (aquifer.getConductance() != null || !Values.isNone(aquifer.getInfiltration())) {
                graph.link(aquifer.getTo(), aquifer);
            }
        }
        ways.forEach(way -> graph.link(way.from, way.to));
        return graph;
    }

    /** An aquifer lies where it meets the river. */
    private static @Nullable RiverNode pointOf(Element place) {
        return place instanceof Aquifer aquifer ? aquifer.getTo() : (RiverNode) place;
    }

    private static boolean climbs(Case study, Way way, RiverOrder river, Set<RiverNode> local) {
        return way.from instanceof OpenWater source
                && source.getLevel() != null
                && !local.contains(source)
                && way.to instanceof RiverNode target
                && river.poolFrom(target)
                        .filter(pool -> !local.contains(pool) && pool.getLevel().at(0) > Levels.highest(study, source))
                        .isPresent();
    }

    private static void report(Way way, String outcome, Set<Element> reported, Findings findings) {
        if (!reported.add(way.element)) {
            return;
        }
        String through = way.to instanceof Aquifer aquifer && aquifer.getTo() != null
                ? " through " + aquifer.getName() + " to " + aquifer.getTo().getName()
                : " to " + way.to.getName();
        findings.report(
                Code.UPHILL_FLOW,
                way.element,
                way.property,
                way.element.getName() + " leads water for free from " + way.from.getName() + through + ", " + outcome,
                "lead it to a point downstream or, if it is pumped, give " + way.element.getName()
                        + (way.from instanceof Aquifer
                                ? " a pumpingEnergy or a pumpingCost"
                                : way.element instanceof Transfer ? " an energyUse or a cost" : " an energyUse"));
    }
}
