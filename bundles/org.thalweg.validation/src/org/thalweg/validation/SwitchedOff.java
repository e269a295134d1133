package org.thalweg.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.data.Code;
import org.thalweg.model.Kinds;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.planning.Growth;
import org.thalweg.model.planning.PlanningPackage;
import org.thalweg.model.planning.Project;
import org.thalweg.model.planning.Uncertain;
import org.thalweg.model.water.OpenWater;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.WaterPackage;
import org.thalweg.model.water.WaterSupply;

/** Takes out what is switched off, and what cannot do without it. A point of a river stays, to let the water pass. */
final class SwitchedOff {
    private final Set<EObject> off = new HashSet<>();
    /** For a project that goes off with an element that it builds, that element. */
    private final Map<Part, Part> lostBy = new HashMap<>();

    private final SwitchedOffDependents dependents = new SwitchedOffDependents(new ArrayList<>(), new HashSet<>());

    private SwitchedOff() {}

    static SwitchedOffDependents remove(Model model, Findings findings) {
        SwitchedOff removal = new SwitchedOff();
        removal.removeFrom(model, findings);
        return removal.dependents;
    }

    private void removeFrom(Model model, Findings findings) {
        for (Element element : model.getElements()) {
            if (!element.isEnabled() && !(element instanceof RiverNode)) {
                off.add(element);
            } else if (!element.isEnabled() && !(element instanceof OpenWater)) {
                findings.report(
                        Code.CONTRADICTION,
                        element,
                        BasinPackage.Literals.ELEMENT__ENABLED,
                        element.getName() + " is a part of the river, and cannot be switched off",
                        "scale its inflow by 0 instead");
            }
        }
        List<Part> parts = Parts.all(model);
        for (boolean grew = !off.isEmpty(); grew; ) {
            grew = false;
            for (Part part : parts) {
                grew |= !off.contains(part) && needsAny(part) && off.add(part);
                grew |= part instanceof Project project && takesAlong(project);
            }
        }
        model.getElements().removeAll(off);
        off.forEach(EcoreUtil::remove);
    }

    /** A project and its elements go together, or they would stand without having been paid for. */
    private boolean takesAlong(Project project) {
        Asset cause = off.contains(project)
                ? null
                : project.getBuilds().stream()
                        .filter(asset -> !asset.isEnabled())
                        .findFirst()
                        .orElse(null);
        boolean grew = cause != null && off.add(project);
        if (off.contains(project)) {
            for (Asset asset : project.getBuilds()) {
                Part gone = cause == null ? lostBy.get(project) : cause;
                if (gone != null && asset.isEnabled() && !off.contains(asset)) {
                    note(asset, PlanningPackage.Literals.PROJECT__BUILDS, gone, false);
                }
                asset.setEnabled(false);
                grew |= !(asset instanceof RiverNode) && off.add(asset);
            }
        }
        return grew;
    }

    /** Forgets the references that the part can do without. */
    private boolean needsAny(Part part) {
        for (EReference reference : part.eClass().getEAllReferences()) {
            Object value = part.eGet(reference);
            boolean broken =
                    value instanceof List<?> targets ? targets.stream().anyMatch(off::contains) : off.contains(value);
            if (broken && !reference.isContainment()) {
                PropertyInfo info = Kinds.properties(part.eClass()).get(reference.getName());
                Part cause = (Part)
                        (value instanceof List<?> all
                                ? all.stream().filter(off::contains).findFirst().orElseThrow()
                                : value);
                if (!(part instanceof RiverNode)
                        && (info == null || !info.dispensable() || isOnlySource(part, reference))) {
                    if (reference == PlanningPackage.Literals.PROJECT__BUILDS) {
                        lostBy.put(part, cause);
                    } else if (info == null || !info.follows()) {
                        note(part, reference, cause, false);
                    }
                    return true;
                }
                if (value instanceof List<?> targets) {
                    targets.removeIf(off::contains);
                    // An empty list would make it apply to something else.
                    if (targets.isEmpty() && (part instanceof Growth || part instanceof Uncertain)) {
                        return true;
                    }
                    continue;
                }
                if (info != null && !info.dispensable()) {
                    note(part, reference, cause, true);
                }
                dependents.bereft().add(part);
                part.eUnset(reference);
                Origin.of(part).erased(reference);
            }
        }
        return false;
    }

    private void note(Part part, EReference reference, Part cause, boolean stays) {
        dependents.losses().add(new SwitchedOffDependents.Loss(part, Owners.outermost(part), reference, cause, stays));
    }

    private static boolean isOnlySource(Part part, EReference reference) {
        return reference == WaterPackage.Literals.WATER_SUPPLY__AQUIFER
                && part instanceof WaterSupply site
                && SupplyRules.needsWater(site)
                && site.getAt() == null
                && !site.isOutsideSupply();
    }
}
