package org.thalweg.validation;

import org.thalweg.model.Parts;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.energy.Plant;
import org.thalweg.model.industry.Industry;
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
        }
    }

    static boolean needsWater(Part site) {
        return site instanceof User
                || site instanceof Industry industry && industry.getWaterNeed() != null
                || site instanceof Plant plant && plant.getWaterUse() != null;
    }
}
