package org.thalweg.validation;

import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.model.Parts;
import org.thalweg.model.agriculture.AgriculturePackage.Literals;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.basin.Model;
import org.thalweg.model.derived.Planting;

/** What calibrate reads and writes: a rising cost has an area to rise from. */
final class CalibrationRules implements Rule {
    @Override
    public void checkModel(Model model, Findings findings) {
        for (FarmZone zone : Parts.ofKind(model, FarmZone.class)) {
            for (Planting planting : Planting.in(zone)) {
                needs(planting, Literals.CULTIVATION__COST_RISE, Literals.CULTIVATION__OBSERVED_AREA, findings);
                needs(planting, Literals.CULTIVATION__SUPPLY_ELASTICITY, Literals.CULTIVATION__OBSERVED_AREA, findings);
                needs(planting, Literals.CULTIVATION__UNOBSERVED_COST, Literals.CULTIVATION__COST_RISE, findings);
            }
        }
    }

    /** The one may stand in the zone, and the other in its type. */
    private static void needs(Planting planting, EAttribute given, EAttribute needed, Findings findings) {
        if (planting.sources().stream().noneMatch(source -> Findings.isGiven(source, needed))) {
            planting.sources().forEach(source -> findings.requireWith(source, given, needed));
        }
    }
}
