package org.thalweg.validation;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.thalweg.data.Code;
import org.thalweg.data.Problem;
import org.thalweg.model.Kinds;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;

/** What the faults found so far leave uncertain. A warning about that would only be their echo. */
final class Doubts {
    private static final Set<Code> MISWIRED = Set.of(
            Code.UNKNOWN_KIND,
            Code.UNKNOWN_PROPERTY,
            Code.UNKNOWN_ELEMENT,
            Code.WRONG_KIND,
            Code.WRONG_VALUE,
            Code.MISSING_PROPERTY,
            Code.DEAD_END,
            Code.RIVER_CYCLE,
            Code.SELF_LINK);

    private final Owners owners;
    private final boolean misspelt;
    private final Set<String> elements = new HashSet<>();
    private final Set<EClass> targets = new HashSet<>();

    Doubts(Model written, Owners owners) {
        this.owners = owners;
        misspelt = Origin.of(written).hasMisspelling();
        if (misspelt) {
            targets.add(BasinPackage.Literals.ELEMENT);
        }
    }

    void raise(Problem problem) {
        Part owner = owners.of(problem.place()).orElse(null);
        if (owner instanceof Element) {
            elements.add(owner.getName());
        }
        // The second of two blocks with one name is not in the model, and neither is what it refers to.
        if (problem.is(Code.DUPLICATE)) {
            targets.add(BasinPackage.Literals.ELEMENT);
        } else if (owner != null && MISWIRED.stream().anyMatch(problem::is)) {
            referredToBy(owner.eClass()).forEach(targets::add);
        }
    }

    private static Stream<EClass> referredToBy(EClass kind) {
        if (kind == BasinPackage.Literals.SCENARIO) {
            return Stream.of(BasinPackage.Literals.ELEMENT);
        }
        return Stream.concat(
                        Stream.of(kind), Kinds.entries(kind).values().stream().map(EReference::getEReferenceType))
                .flatMap(block -> block.getEAllReferences().stream())
                .filter(reference -> !reference.isContainment())
                .map(EReference::getEReferenceType);
    }

    /** Whether the element, or the one that holds the block, has a fault of its own. */
    boolean about(Part part) {
        return !elements.isEmpty() && elements.contains(Owners.outermost(part).getName());
    }

    /** The same for what an {@code of} names. The basin stands in for an empty one, which a misspelt kind may leave. */
    boolean aboutHolder(Part holder) {
        return about(holder) || misspelt && !(holder instanceof Element);
    }

    /** Whether a faulty block may have been meant to refer to an element of this kind. */
    boolean aboutLinksTo(EClass kind) {
        return targets.stream().anyMatch(target -> target.isSuperTypeOf(kind));
    }
}
