package org.thalweg.validation;

import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.Code;
import org.thalweg.data.units.Quantity;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Model;
import org.thalweg.model.derived.AngleLimits;
import org.thalweg.model.energy.EnergyPackage.Literals;
import org.thalweg.model.energy.Line;
import org.thalweg.model.energy.Plant;

/** A cost curve has an end, a reactance is not zero, and limits on the angle are angles, in order, beside a reactance. */
final class GridRules implements Rule {
    private static final Set<String> ANGLES = Set.of("deg", "°", "rad");

    @Override
    public void checkModel(Model model, Findings findings) {
        for (Plant plant : Parts.ofKind(model, Plant.class)) {
            if (plant.getCostCurve() != null && plant.getCapitalCost() != null) {
                findings.require(
                        plant,
                        "which its costCurve needs as an end",
                        plant.eClass().getEStructuralFeature("maxNewCapacity"));
            }
        }
        for (Line line : Parts.ofKind(model, Line.class)) {
            if (line.getReactance() != null && line.getReactance().value() == 0) {
                findings.report(
                        Code.OUT_OF_RANGE,
                        line,
                        Literals.LINE__REACTANCE,
                        line.getName() + ".reactance is zero",
                        "give a small one, or leave it out to let the flow be chosen freely");
            }
            checkAngle(line, Literals.LINE__MAX_ANGLE, findings);
            checkAngle(line, Literals.LINE__MIN_ANGLE, findings);
            AngleLimits limits = AngleLimits.of(line);
            if (limits.least() > limits.most() && !findings.doubts().about(line)) {
                findings.report(
                        Code.CONTRADICTION,
                        line,
                        Literals.LINE__MAX_ANGLE,
                        line.getName() + ".maxAngle is below its least angle",
                        "raise maxAngle, or give a minAngle below it");
            }
        }
    }

    private static void checkAngle(Line line, EAttribute property, Findings findings) {
        if (!findings.doubts().about(line)) {
            findings.requireWith(line, property, Literals.LINE__REACTANCE);
        }
        if (line.eGet(property) instanceof Quantity angle
                && !ANGLES.contains(angle.unit().symbol())
                && !findings.hasError(line, property)) {
            findings.report(
                    Code.WRONG_DIMENSION,
                    line,
                    property,
                    Parts.path(line, property) + " is no angle",
                    "give it in deg or rad");
        }
    }
}
