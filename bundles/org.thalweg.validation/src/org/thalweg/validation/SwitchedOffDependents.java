package org.thalweg.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.thalweg.data.Code;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Assignment;
import org.thalweg.model.basin.Change;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Part;
import org.thalweg.model.energy.Generator;
import org.thalweg.model.energy.LoadSegment;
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
        List<Change> lines = applied.lineage().stream()
                .flatMap(scenario -> scenario.getChanges().stream())
                .toList();
        Set<Part> reshaped = lines.stream()
                .filter(SwitchedOffDependents::reshapes)
                .map(line -> applied.copyOf(Owners.outermost(line.getTarget())))
                .collect(Collectors.toCollection(HashSet::new));
        // A model may hold a second set of segments, which is off as written and which a scenario swaps in.
        Set<Boolean> switched = lines.stream()
                .filter(line -> line.getTarget() instanceof LoadSegment
                        && IdleInputs.WHOLE.getName().equals(line.getProperty()))
                .map(line -> ((Element) applied.copyOf(line.getTarget())).isEnabled())
                .collect(Collectors.toSet());
        boolean fewer = switched.equals(Set.of(false));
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
                reportShape(loss, fewer, findings);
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

    /** Whether the line gives a plant or a market its shape in time anew. */
    private static boolean reshapes(Change line) {
        Part holder = Owners.outermost(line.getTarget());
        return line instanceof Assignment
                && line.getProperty().equals(holder instanceof Generator ? "availability" : "demand");
    }

    /** One that keeps a block is at fault only if the scenario has {@code fewer} segments, not others. */
    private static void reportShape(Loss loss, boolean fewer, Findings findings) {
        Part holder = loss.holder;
        String path = holder.getName() + (holder instanceof Generator ? ".availability" : ".demand");
        if (Parts.inside(holder).stream().noneMatch(block -> block.eClass() == loss.part.eClass())) {
            findings.report(
                    Code.SWITCHED_OFF,
                    holder,
                    "the during blocks of " + holder.getName() + " vanish with their load segments, so " + path
                            + " holds at every hour",
                    "set " + path + " in the scenario that disables the load segments, or enable them");
        } else if (fewer) {
            findings.report(
                    Code.SWITCHED_OFF,
                    loss.part,
                    "the block during " + loss.cause.getName() + " of " + holder.getName()
                            + " vanishes with its load segment, so the other segments' values hold in its hours",
                    "set the values of the other during blocks in this scenario, or enable " + loss.cause.getName());
        }
    }
}
