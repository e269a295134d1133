package org.thalweg.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.thalweg.data.Code;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.derived.Weather;
import org.thalweg.model.water.Exposed;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.Upstream;
import org.thalweg.model.water.WaterPackage;

/** Rivers run down to an outlet, links join two different elements, and service ends after it begins. */
final class Links implements Rule {
    private static final int MOST_NAMED = 12;

    @Override
    public void checkModel(Model model, Findings findings) {
        Set<RiverNode> visited = new HashSet<>();
        for (Upstream source : Parts.ofKind(model, Upstream.class)) {
            List<Upstream> course = new ArrayList<>();
            RiverNode next = source;
            while (next instanceof Upstream point && visited.add(point)) {
                course.add(point);
                next = point.getTo();
            }
            if (course.contains(next)) {
                reportCircle(course.subList(course.indexOf(next), course.size()), findings);
            }
        }
        for (Element element : model.getElements()) {
            checkEnds(element, findings);
            if (element instanceof Upstream point) {
                checkWayOn(point, findings);
            }
            if (element instanceof Exposed exposed) {
                checkWeather(exposed, findings);
            }
            if (element instanceof Asset asset) {
                checkService(asset, findings);
            }
        }
    }

    private static void reportCircle(List<Upstream> circle, Findings findings) {
        Upstream last = circle.get(circle.size() - 1);
        String names = circle.stream()
                .limit(MOST_NAMED)
                .map(Upstream::getName)
                .collect(Collectors.joining(" -> ", "", circle.size() > MOST_NAMED ? " -> ..." : ""));
        findings.report(
                Code.RIVER_CYCLE,
                last,
                WaterPackage.Literals.UPSTREAM__TO,
                "the river runs in a circle: " + names + " -> " + circle.get(0).getName(),
                "lead one of these points downstream, to an outlet");
    }

    private static void checkWayOn(Upstream point, Findings findings) {
        if (!Findings.isGiven(point, WaterPackage.Literals.UPSTREAM__TO)
                && !Origin.of(point).hasMisspelling()) {
            findings.report(
                    Code.DEAD_END,
                    point,
                    "the river stops at " + point.getName(),
                    "add 'to:' with the next point downstream, or with an outlet");
        }
    }

    /** A farm zone without evaporation has an error instead. Of a chain, only the last borrower is reported. */
    private static void checkWeather(Exposed element, Findings findings) {
        Exposed lender = element.getWeather();
        if (lender != null
                && !(element instanceof FarmZone)
                && (lender.getWeather() == null || closesCircle(element))
                && !findings.doubts().about(element)
                && !findings.doubts().about(lender)
                && Weather.rainfall(element).isEmpty()
                && Weather.evaporation(element).isEmpty()) {
            findings.report(
                    Code.NO_WEATHER,
                    element,
                    WaterPackage.Literals.EXPOSED__WEATHER,
                    element.getName() + " takes its weather from " + lender.getName()
                            + ", which has neither rainfall nor evaporation",
                    "give them there, or name another element");
        }
    }

    /** Whether the element is the first by name of those that borrow from one another in a circle. */
    private static boolean closesCircle(Exposed element) {
        Set<Exposed> seen = new HashSet<>();
        Exposed next = element.getWeather();
        while (next != null && next.getName().compareTo(element.getName()) > 0 && seen.add(next)) {
            next = next.getWeather();
        }
        return next == element;
    }

    private static void checkEnds(Element element, Findings findings) {
        EStructuralFeature from = element.eClass().getEStructuralFeature("from");
        EStructuralFeature to = element.eClass().getEStructuralFeature("to");
        if (from != null && element.eGet(from) instanceof Element end && end == element.eGet(to)) {
            findings.report(
                    Code.SELF_LINK,
                    element,
                    to,
                    element.getName() + " leads from " + end.getName() + " to " + end.getName(),
                    "change one end");
        }
    }

    private static void checkService(Asset asset, Findings findings) {
        if (asset.getCommissioned() != null
                && asset.getRetired() != null
                && !asset.getRetired().start().isAfter(asset.getCommissioned().start())) {
            findings.report(
                    Code.CONTRADICTION,
                    asset,
                    BasinPackage.Literals.ASSET__RETIRED,
                    asset.getName() + " is retired before it has served",
                    "retire it after " + asset.getCommissioned());
        }
    }
}
