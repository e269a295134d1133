package org.thalweg.validation;

import java.util.HashSet;
import java.util.List;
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
import org.thalweg.model.planning.Project;
import org.thalweg.model.planning.Uncertain;
import org.thalweg.model.water.OpenWater;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.WaterPackage;
import org.thalweg.model.water.WaterSupply;

/** Takes out what is switched off, and what cannot do without it. A point of a river stays, to let the water pass. */
final class SwitchedOff {
    private SwitchedOff() {}

    static void remove(Model model, Findings findings) {
        Set<EObject> off = new HashSet<>();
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
                grew |= !off.contains(part) && needsAny(part, off) && off.add(part);
                grew |= part instanceof Project project && takesAlong(project, off);
            }
        }
        model.getElements().removeAll(off);
        off.forEach(EcoreUtil::remove);
    }

    /** A project and its elements go together, or they would stand without having been paid for. */
    private static boolean takesAlong(Project project, Set<EObject> off) {
        boolean grew = project.getBuilds().stream().anyMatch(asset -> !asset.isEnabled()) && off.add(project);
        if (off.contains(project)) {
            for (Asset asset : project.getBuilds()) {
                asset.setEnabled(false);
                grew |= !(asset instanceof RiverNode) && off.add(asset);
            }
        }
        return grew;
    }

    /** Forgets the references that the part can do without. */
    private static boolean needsAny(Part part, Set<EObject> off) {
        for (EReference reference : part.eClass().getEAllReferences()) {
            Object value = part.eGet(reference);
            boolean broken =
                    value instanceof List<?> targets ? targets.stream().anyMatch(off::contains) : off.contains(value);
            if (broken && !reference.isContainment()) {
                PropertyInfo info = Kinds.properties(part.eClass()).get(reference.getName());
                if (!(part instanceof RiverNode)
                        && (info == null || !info.dispensable() || isOnlySource(part, reference))) {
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
                part.eUnset(reference);
                Origin.of(part).erased(reference);
            }
        }
        return false;
    }

    private static boolean isOnlySource(Part part, EReference reference) {
        return reference == WaterPackage.Literals.WATER_SUPPLY__AQUIFER
                && part instanceof WaterSupply site
                && SupplyRules.needsWater(site)
                && site.getAt() == null
                && !site.isOutsideSupply();
    }
}
