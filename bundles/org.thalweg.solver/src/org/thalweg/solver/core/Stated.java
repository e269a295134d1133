package org.thalweg.solver.core;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.units.Measure;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Origin;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Part;
import org.thalweg.solver.results.Finding;

/**
 * Where the model states a limit, and what a planner calls it.
 *
 * @param part the owner, or the block that holds the property
 * @param property null for a limit of nature
 */
public record Stated(Element owner, Part part, @Nullable EAttribute property, String noun) {
    /** The element as a whole. */
    public static Stated whole(Element owner) {
        return new Stated(owner, owner, null, "");
    }

    String subject() {
        return owner.getName() + "'s " + noun;
    }

    public boolean isSameProperty(Stated other) {
        return owner == other.owner && part == other.part && property != null && property == other.property;
    }

    boolean isWritten() {
        return property != null && part.eIsSet(property);
    }

    /** The unit that the property is written in, or else its usual one. */
    Optional<Unit> unit() {
        if (property == null) {
            return Optional.empty();
        }
        return part.eGet(property) instanceof Measure measure
                ? Optional.of(measure.unit())
                : PropertyInfo.of(property).unit();
    }

    public Finding finding(List<Integer> steps, double amount, String unit, String sentence) {
        Origin origin = Origin.of(part);
        return new Finding(
                owner.getName(),
                property == null ? "" : (part == owner ? "" : part.getName() + ".") + property.getName(),
                property == null ? origin.place() : origin.place(property),
                steps,
                amount,
                unit,
                sentence);
    }
}
