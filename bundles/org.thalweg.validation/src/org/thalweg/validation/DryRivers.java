package org.thalweg.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.thalweg.data.Code;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.energy.Hydropower;
import org.thalweg.model.environment.Ecosystem;
import org.thalweg.model.environment.MinimumFlow;
import org.thalweg.model.industry.Conversion;
import org.thalweg.model.water.Aquifer;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.WaterPackage;
import org.thalweg.model.water.WaterSupply;

/** Whoever needs water can get some. A dry stretch gives one message, at its head. */
final class DryRivers implements Rule {
    @Override
    public void checkModel(Model model, Findings findings) {
        if (findings.doubts().aboutLinksTo(WaterPackage.Literals.RIVER_NODE)) {
            return;
        }
        Waterways ways = Waterways.of(model);
        List<Element> points = model.getElements().stream()
                .filter(element -> element instanceof RiverNode || element instanceof Aquifer)
                .toList();
        List<Element> sources = new ArrayList<>(ways.sources());
        points.stream().filter(findings.doubts()::about).forEach(sources::add);
        Set<Element> wet = ways.graph().downstream(sources);

        Map<Element, List<Element>> thirsty = new HashMap<>();
        for (Element element : model.getElements()) {
            List<Element> intakes = intakes(element);
            if (!intakes.isEmpty()
                    && intakes.stream().noneMatch(wet::contains)
                    && !findings.doubts().about(element)) {
                thirsty.computeIfAbsent(intakes.get(0), any -> new ArrayList<>())
                        .add(element);
            }
        }
        Set<Element> done = new HashSet<>(wet);
        // A dry loop through a pump has no head, so any point of it may stand in.
        Stream.concat(points.stream().filter(point -> ways.graph().before(point).isEmpty()), points.stream())
                .forEachOrdered(head -> {
                    if (!done.contains(head)) {
                        Set<Element> stretch = ways.graph().downstream(head, point -> !done.contains(point));
                        done.addAll(stretch);
                        Set<Element> left = new LinkedHashSet<>();
                        stretch.forEach(point -> left.addAll(thirsty.getOrDefault(point, List.of())));
                        report(head, left, findings);
                    }
                });
    }

    private static void report(Element head, Set<Element> thirsty, Findings findings) {
        if (!thirsty.isEmpty()) {
            findings.report(
                    Code.NO_SUPPLY,
                    head,
                    "no water reaches " + head.getName() + ", so there is none for " + Phrases.names(thirsty),
                    head instanceof Aquifer
                            ? "give it a recharge or an initial storage"
                            : "give it an inflow, or lead a river to it");
        }
    }

    private static List<Element> intakes(Element element) {
        if (element instanceof WaterSupply site) {
            return site.isOutsideSupply() ? List.of() : Waterways.intakes(site);
        }
        RiverNode point = null;
        if (element instanceof Hydropower plant) {
            point = plant.getAt();
        } else if (element instanceof MinimumFlow flow) {
            point = flow.getAt();
        } else if (element instanceof Ecosystem ecosystem) {
            point = ecosystem.getAt();
        } else if (element instanceof Conversion process && process.getWaterUsed() != null) {
            point = process.getAt();
        }
        return point == null ? List.of() : List.of(point);
    }
}
