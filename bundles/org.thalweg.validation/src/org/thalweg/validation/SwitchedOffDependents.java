package org.thalweg.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;
import org.thalweg.data.Code;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Assignment;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Part;
import org.thalweg.model.energy.Generator;
import org.thalweg.model.energy.LoadSegment;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.planning.Addition;
import org.thalweg.model.planning.PlanningPackage;

/**
 * What {@link SwitchedOff} took out or cut loose although the model leaves it on.
 *
 * @param bereft the blocks that stay, without a reference that they had
 */
record SwitchedOffDependents(List<Loss> losses, Set<Part> bereft) {
    /**
     * A block that suffers because another is off.
     *
     * @param holder the element that is the block, or held it
     * @param stays whether it only loses the reference
     */
    record Loss(Part part, Part holder, EReference reference, Part cause, boolean stays) {}

    void report(Scenarios.Applied applied, Findings findings) {
        Set<Part> reshaped = new HashSet<>();
        applied.lineage().stream()
                .flatMap(scenario -> scenario.getChanges().stream())
                .filter(line -> line instanceof Assignment && line.getTarget() instanceof Element)
                .filter(line ->
                        line.getProperty().equals(line.getTarget() instanceof Generator ? "availability" : "demand"))
                .forEach(line -> reshaped.add(applied.copyOf(line.getTarget())));
        Map<List<Object>, List<Loss>> alike = new LinkedHashMap<>();
        for (Loss loss : losses) {
            // A scenario that enables it in vain has a message at that line.
            boolean explained = Origin.of(loss.holder).isWritten(IdleInputs.WHOLE)
                    && findings.mentions(Origin.of(loss.holder).place(IdleInputs.WHOLE));
            if (findings.doubts().about(loss.holder) || explained) {
                continue;
            }
            boolean holderStays = loss.holder.eContainer() != null;
            if (loss.part == loss.holder && !loss.stays) {
                alike.computeIfAbsent(List.of(loss.cause, loss.reference), any -> new ArrayList<>())
                        .add(loss);
            } else if (holderStays && loss.stays) {
                reportLoose(loss, findings);
            } else if (holderStays && loss.cause instanceof LoadSegment && reshaped.add(loss.holder)) {
                reportShape(loss.holder, findings);
            } else if (holderStays && loss.part instanceof Addition && !findings.isOrphan(loss.holder)) {
                findings.report(
                        Code.SWITCHED_OFF,
                        loss.part,
                        loss.holder.getName() + " costs as much as before, but adds nothing to " + loss.cause.getName()
                                + ", which is switched off",
                        "disable " + loss.holder.getName() + " too, or change its costs");
            }
        }
        alike.values().forEach(group -> reportGone(group, findings));
    }

    private static void reportGone(List<Loss> group, Findings findings) {
        Loss first = group.get(0);
        String names = Phrases.names(group.stream().map(Loss::part).toList());
        String cause = first.cause.getName();
        String property = first.reference.getName();
        boolean built = first.reference == PlanningPackage.Literals.PROJECT__BUILDS;
        findings.report(
                Code.SWITCHED_OFF,
                first.part,
                built ? IdleInputs.WHOLE : first.reference,
                names + (group.size() == 1 ? " vanishes" : " vanish") + " from the model, since " + cause
                        + " is switched off and "
                        + (built ? "belongs to the same project" : "is named in '" + property + ":'"),
                "if that is meant, disable " + names + " too; otherwise "
                        + (built ? "take " + cause + " out of the project" : "change or reset '" + property + ":'"));
    }

    private static void reportLoose(Loss loss, Findings findings) {
        String path = Parts.path(loss.part, loss.reference);
        findings.report(
                Code.SWITCHED_OFF,
                loss.part,
                path + " is dropped, since " + loss.cause.getName() + " is switched off",
                "if that is meant, reset " + path + "; otherwise name another element");
    }

    /** One that keeps a block has a shape over the segments that are left. */
    private static void reportShape(Part holder, Findings findings) {
        boolean plant = holder instanceof Generator;
        if (holder instanceof Generator generator
                ? generator.getDuring().isEmpty()
                : holder instanceof PowerMarket market && market.getDuring().isEmpty()) {
            String path = holder.getName() + (plant ? ".availability" : ".demand");
            findings.report(
                    Code.SWITCHED_OFF,
                    holder,
                    "the during blocks of " + holder.getName() + " vanish with their load segments, so " + path
                            + " holds at every hour",
                    "set " + path + " in the scenario that disables the load segments, or enable them");
        }
    }
}
