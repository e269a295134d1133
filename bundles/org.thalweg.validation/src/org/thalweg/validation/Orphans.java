package org.thalweg.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.thalweg.data.Code;
import org.thalweg.model.Parts;
import org.thalweg.model.agriculture.Crop;
import org.thalweg.model.agriculture.CropCalendar;
import org.thalweg.model.agriculture.CropMarket;
import org.thalweg.model.agriculture.Culture;
import org.thalweg.model.agriculture.FarmType;
import org.thalweg.model.basin.Assignment;
import org.thalweg.model.basin.Change;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.basin.Region;
import org.thalweg.model.energy.Fuel;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.industry.Conversion;
import org.thalweg.model.water.Aquifer;
import org.thalweg.model.water.Gauge;
import org.thalweg.model.water.Outlet;
import org.thalweg.model.water.RiverNode;

/**
 * Finds the elements that nothing refers to and that do nothing alone. It reads the model as written, because a
 * scenario or an element that is switched off may be what needs one.
 */
final class Orphans {
    private final List<Orphan> orphans;

    private record Orphan(Element element, String cause, String remedy) {}

    Orphans(Model written) {
        Set<Object> used = new HashSet<>();
        for (Part part : Parts.all(written)) {
            for (EReference reference : part.eClass().getEAllReferences()) {
                if (!reference.isContainment() && part.eIsSet(reference)) {
                    Object value = part.eGet(reference);
                    used.addAll(value instanceof List<?> targets ? targets : List.of(value));
                }
            }
        }
        written.getScenarios().forEach(scenario -> scenario.getChanges().forEach(change -> note(change, used)));
        // A model's first element has nothing to be joined to.
        orphans = written.getElements().size() < 2
                ? List.of()
                : written.getElements().stream()
                        .filter(element -> element.isEnabled() && !used.contains(element))
                        .flatMap(element -> judge(element).stream())
                        .toList();
    }

    private static void note(Change change, Set<Object> used) {
        used.add(Owners.outermost(change.getTarget()));
        if (change instanceof Assignment assignment) {
            used.addAll(assignment.getReferences());
        }
    }

    private static Optional<Orphan> judge(Element element) {
        String name = element.getName();
        if (element instanceof Aquifer aquifer && aquifer.getTo() == null) {
            return Optional.of(new Orphan(
                    element, "nothing pumps from " + name + ", and it feeds no river", "connect it, or remove it"));
        }
        if ((element instanceof RiverNode || element instanceof Aquifer) && !Waterways.hasOwnWater(element)) {
            String remedy = element instanceof Outlet ? "lead a river to it" : "give it water of its own";
            return Optional.of(new Orphan(element, "no water reaches " + name, remedy + ", or remove it"));
        }
        return isPassive(element)
                ? Optional.of(new Orphan(element, "nothing refers to " + name, "use it, or remove it"))
                : Optional.empty();
    }

    private static boolean isPassive(EObject element) {
        return element instanceof Region
                || element instanceof Gauge
                || element instanceof Fuel
                || element instanceof Crop
                || element instanceof Culture
                || element instanceof CropCalendar
                || element instanceof FarmType
                || element instanceof PowerMarket market && market.getDemand() == null
                || element instanceof CropMarket crops
                        && crops.getTrades().stream()
                                .allMatch(trade -> trade.getDemand() == null && trade.getMinimum() == null)
                || element instanceof Conversion process
                        && process.getAt() == null
                        && process.getMarket() == null
                        && process.getCropMarket() == null
                        && process.getZone() == null
                        && !process.isSetCost();
    }

    void check(Findings findings) {
        Doubts doubts = findings.doubts();
        for (Orphan orphan : orphans) {
            if (!doubts.about(orphan.element) && !doubts.aboutLinksTo(orphan.element.eClass())) {
                findings.report(Code.ORPHAN, orphan.element, orphan.cause, orphan.remedy);
            }
        }
    }
}
