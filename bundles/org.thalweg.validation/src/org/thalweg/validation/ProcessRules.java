package org.thalweg.validation;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.thalweg.model.Parts;
import org.thalweg.model.agriculture.AgriculturePackage;
import org.thalweg.model.basin.Model;
import org.thalweg.model.industry.Conversion;
import org.thalweg.model.industry.IndustryPackage.Literals;

/** Whatever a process takes or gives has a place to come from or go to. */
final class ProcessRules implements Rule {
    private static final List<List<EStructuralFeature>> NEEDS = List.of(
            List.of(Literals.CONVERSION__WATER_USED, Literals.CONVERSION__AT),
            List.of(Literals.CONVERSION__WATER_MADE, Literals.CONVERSION__AT),
            List.of(Literals.CONVERSION__ENERGY_USED, Literals.CONVERSION__MARKET),
            List.of(Literals.CONVERSION__ENERGY_MADE, Literals.CONVERSION__MARKET),
            List.of(Literals.CONVERSION__CROP_USED, Literals.CONVERSION__CROP_MARKET),
            List.of(Literals.CONVERSION__CROP_USED, Literals.CONVERSION__CROP_IN),
            List.of(Literals.CONVERSION__CROP_MADE, Literals.CONVERSION__CROP_MARKET),
            List.of(Literals.CONVERSION__CROP_MADE, Literals.CONVERSION__CROP_OUT),
            List.of(Literals.CONVERSION__LAND_USED, Literals.CONVERSION__ZONE),
            List.of(Literals.CONVERSION__LAND_MADE, Literals.CONVERSION__ZONE));

    @Override
    public void checkModel(Model model, Findings findings) {
        for (Conversion process : Parts.ofKind(model, Conversion.class)) {
            NEEDS.forEach(pair -> findings.requireWith(process, pair.get(0), pair.get(1)));
            if (process.getZone() != null) {
                findings.require(
                        process.getZone(),
                        "of which " + process.getName() + " takes or gives some",
                        AgriculturePackage.Literals.FARM_ZONE__LAND);
            }
        }
    }
}
