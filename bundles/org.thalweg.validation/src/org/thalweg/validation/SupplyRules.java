package org.thalweg.validation;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.model.energy.Plant;
import org.thalweg.model.industry.Industry;
import org.thalweg.model.industry.IndustryPackage;
import org.thalweg.model.water.Catchment;
import org.thalweg.model.water.User;
import org.thalweg.model.water.WaterPackage.Literals;
import org.thalweg.model.water.WaterSupply;

/** Water has a source. */
final class SupplyRules implements Rule {
    @Override
    public void checkModel(Model model, Findings findings) {
        for (Catchment catchment : Parts.ofKind(model, Catchment.class)) {
            findings.requireWith(catchment, Literals.CATCHMENT__RUNOFF, Literals.CATCHMENT__AREA);
            if (!Findings.isGiven(catchment, Literals.CATCHMENT__RUNOFF)) {
                findings.requireWith(catchment, Literals.CATCHMENT__GAUGE, Literals.CATCHMENT__AREA);
            }
        }
        for (WaterSupply site : Parts.ofKind(model, WaterSupply.class)) {
            if (needsWater(site) && !site.isOutsideSupply()) {
                findings.require(site, "so it has no water", Literals.WATER_SUPPLY__AT, Literals.WATER_SUPPLY__AQUIFER);
            }
            if (site instanceof Plant) {
                requireUse(site, EnergyPackage.Literals.PLANT__WATER_USE, findings);
                findings.requireWith(site, Literals.POWER_DRAW__POWER_FROM, EnergyPackage.Literals.PLANT__WATER_USE);
            } else if (site instanceof Industry) {
                requireUse(site, IndustryPackage.Literals.INDUSTRY__WATER_NEED, findings);
            }
        }
    }

    /** A plant's {@code loss}, say, is one of water, and must not pass for one of power. */
    private static void requireUse(WaterSupply site, EAttribute use, Findings findings) {
        Stream.concat(
                        Literals.WATER_SUPPLY.getEStructuralFeatures().stream(),
                        Stream.of(Literals.POWER_DRAW__ENERGY_USE))
                .filter(property -> Findings.isGiven(site, property))
                .findFirst()
                .ifPresent(property -> findings.require(
                        site,
                        "so it takes no water, which is all that its '" + property.getName() + "' concerns",
                        use));
    }

    static boolean needsWater(Part site) {
        return site instanceof User
                || site instanceof Industry industry && industry.getWaterNeed() != null
                || site instanceof Plant plant && plant.getWaterUse() != null;
    }
}
