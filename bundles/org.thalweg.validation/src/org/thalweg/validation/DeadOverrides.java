package org.thalweg.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.data.Code;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Assignment;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Change;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.basin.Scenario;
import org.thalweg.model.water.OpenWater;

/** Every line of a scenario has an effect. */
final class DeadOverrides {
    private static final String ENABLED = BasinPackage.Literals.ELEMENT__ENABLED.getName();

    private DeadOverrides() {}

    /** Checks a scenario once it is applied, and what is switched off has been removed. */
    static void check(Scenarios.Applied applied, Model written, Findings findings) {
        List<Scenario> lineage = applied.lineage();
        Set<Change> replaced = new HashSet<>();
        lineage.forEach(scenario -> checkReplaced(scenario, replaced, findings));
        if (lineage.isEmpty()) {
            return;
        }
        Scenario last = lineage.get(lineage.size() - 1);
        // What is idle here may matter to a scenario that builds on this one.
        if (written.getScenarios().stream().anyMatch(other -> other.getParents().contains(last))) {
            return;
        }
        for (Change change : last.getChanges()) {
            if (replaced.contains(change) || findings.doubts().about(change.getTarget())) {
                continue;
            }
            Part target = applied.copyOf(change.getTarget());
            if (applied.idle().contains(change)) {
                report(change, "this line leaves " + subject(change) + " as it is", "remove the line", findings);
            } else if (isOff(target, applied.model(), change)) {
                report(
                        change,
                        Parts.path(change.getTarget()) + " takes no part, so this change to it has no effect",
                        "enable it and all that it needs, or remove the line",
                        findings);
            }
        }
    }

    private static boolean isOff(Part target, Model model, Change change) {
        boolean removed = EcoreUtil.getRootContainer(target) != model;
        if (ENABLED.equals(change.getProperty())) {
            return removed && ((Element) target).isEnabled();
        }
        // A store that is switched off still lets the river pass, and lends its weather.
        return removed
                || target instanceof OpenWater water
                        && !water.isEnabled()
                        && target.eClass()
                                        .getEStructuralFeature(change.getProperty())
                                        .getEContainingClass()
                                == target.eClass();
    }

    private static void checkReplaced(Scenario scenario, Set<Change> replaced, Findings findings) {
        Map<List<Object>, Change> later = new HashMap<>();
        List<Change> changes = scenario.getChanges();
        for (int i = changes.size() - 1; i >= 0; i--) {
            Change change = changes.get(i);
            List<Object> key = List.of(change.getTarget(), change.getProperty());
            Change last = later.get(key);
            if (last != null) {
                replaced.add(change);
                // Of two equal lines the second is idle, which is the same fault.
                replaced.add(last);
                report(
                        change,
                        "line " + Origin.of(last).place().line() + " replaces what this line does to "
                                + subject(change),
                        "remove one of the two",
                        findings);
            } else if (change instanceof Assignment) {
                later.put(key, change);
            }
        }
    }

    private static String subject(Change change) {
        return Parts.path(change.getTarget()) + "." + change.getProperty();
    }

    private static void report(Change change, String cause, String remedy, Findings findings) {
        findings.add(Code.DEAD_OVERRIDE.at(Origin.of(change).place(), cause, remedy));
    }
}
