package org.thalweg.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.thalweg.data.Code;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.Upstream;
import org.thalweg.model.water.WaterPackage;

/** Rivers run downhill, links join two different elements, and service ends after it begins. */
final class Links implements Rule {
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
            if (element instanceof Asset asset) {
                checkService(asset, findings);
            }
        }
    }

    private static void reportCircle(List<Upstream> circle, Findings findings) {
        Upstream last = circle.get(circle.size() - 1);
        String names = circle.stream().map(Upstream::getName).collect(Collectors.joining(" -> "));
        findings.report(
                Code.RIVER_CYCLE,
                last,
                WaterPackage.Literals.UPSTREAM__TO,
                "the river runs in a circle: " + names + " -> " + circle.get(0).getName(),
                "lead one of these points downstream, to an outlet");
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
