package org.thalweg.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.units.Unit;
import org.thalweg.model.agriculture.Route;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.derived.Service;
import org.thalweg.model.energy.Hydropower;
import org.thalweg.model.energy.Line;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.Transfer;
import org.thalweg.model.water.Upstream;

/** Nothing goes round in a circle for free: the flows on such a loop are arbitrary, and a pumped one makes energy. */
final class FreeLoops implements Rule {
    private static final double KWH_PER_M3 = Unit.of("kWh/m3").inSi();

    @Override
    public void checkSeries(Case study, Findings findings) {
        Model model = study.model();
        checkRings(study, Link.lines(model), "a loss, a cost or a reactance", findings);
        checkRings(study, Link.routes(model), "a loss or a cost", findings);
        checkPumps(study, findings);
    }

    private static void checkRings(Case study, List<Link> links, String cure, Findings findings) {
        Graph free = new Graph();
        Set<Element> reported = new HashSet<>();
        List<Link> candidates = links.stream()
                .filter(link -> isFree(link) && !findings.doubts().about(link.element()))
                .filter(link -> servesAtTheEnd(study, link))
                .toList();
        for (Link link : candidates) {
            if (!reported.contains(link.from())
                    && (leads(free, link.to(), link.from()) || !link.oneWay() && leads(free, link.from(), link.to()))) {
                reported.addAll(free.around(link.from(), any -> true));
                findings.report(
                        Code.FREE_LOOP,
                        link.element(),
                        link.element().getName() + " closes a loop through "
                                + link.from().getName() + " and " + link.to().getName()
                                + " that costs and loses nothing, so the flows round it are arbitrary",
                        "give a link of the loop " + cure);
            }
            free.link(link);
            if (reported.contains(link.from()) || reported.contains(link.to())) {
                reported.addAll(List.of(link.from(), link.to()));
            }
        }
    }

    /** A link and the one that replaces it form no loop, so all are judged at one time. */
    static boolean servesAtTheEnd(Case study, Link link) {
        return Service.of(link.element(), study.horizon()).in(study.horizon().steps() - 1);
    }

    /** The first two tests spare the walk while a tree grows by its leaves. */
    private static boolean leads(Graph graph, Element from, Element to) {
        return !graph.after(from).isEmpty()
                && !graph.before(to).isEmpty()
                && graph.downstream(List.of(from)).contains(to);
    }

    private static boolean isFree(Link link) {
        if (link.element() instanceof Line line) {
            return line.getReactance() == null && Values.isNone(line.getCost()) && Values.isNone(line.getLoss());
        }
        Route route = (Route) link.element();
        return Stream.concat(
                        Stream.of(route.getCost(), route.getLoss()),
                        route.getCarries().stream().flatMap(cargo -> Stream.of(cargo.getCost(), cargo.getLoss())))
                .allMatch(Values::isNone);
    }

    private static void checkPumps(Case study, Findings findings) {
        Map<RiverNode, Double> yields = new HashMap<>();
        study.all(Hydropower.class).stream()
                .filter(plant -> !findings.doubts().about(plant))
                .forEach(plant -> yields.merge(plant.getAt(), Turbines.yieldOf(study, plant), Math::max));
        for (Transfer pump : study.all(Transfer.class)) {
            if (findings.doubts().about(pump) || !Values.isNone(pump.getCost())) {
                continue;
            }
            double share = 1 - Values.mean(study, pump.getLoss());
            double gained = 0;
            Set<RiverNode> passed = new HashSet<>();
            RiverNode at = pump.getTo();
            for (; at != pump.getFrom() && at instanceof Upstream point && passed.add(point); at = point.getTo()) {
                gained += share * yields.getOrDefault(point, 0.0);
                share *= 1 - Values.mean(study, point.getLoss());
            }
            double spent = Values.mean(study, pump.getEnergyUse());
            if (at == pump.getFrom() && gained > spent * (1 + 1e-9)) {
                findings.report(
                        Code.FREE_LOOP,
                        pump,
                        pump.getName() + " lifts water for " + Numbers.readable(spent / KWH_PER_M3)
                                + " kWh/m3, and turbines make " + Numbers.readable(gained / KWH_PER_M3)
                                + " kWh/m3 of it on its way back to " + at.getName(),
                        "give it a powerFrom and an energyUse above that");
            }
        }
    }
}
