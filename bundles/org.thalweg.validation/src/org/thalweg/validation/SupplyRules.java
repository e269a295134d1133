package org.thalweg.validation;

import org.thalweg.model.Parts;
import org.thalweg.model.basin.Model;
import org.thalweg.model.water.Catchment;
import org.thalweg.model.water.PowerDraw;
import org.thalweg.model.water.User;
import org.thalweg.model.water.WaterPackage.Literals;
import org.thalweg.model.water.WaterSupply;

/** Water has a source, and the power to move it a market. */
final class SupplyRules implements Rule {
    @Override
    public void checkModel(Model model, Findings findings) {
        for (Catchment catchment : Parts.ofKind(model, Catchment.class)) {
            findings.requireWith(catchment, Literals.CATCHMENT__RUNOFF, Literals.CATCHMENT__AREA);
            if (!Findings.isGiven(catchment, Literals.CATCHMENT__RUNOFF)) {
                findings.requireWith(catchment, Literals.CATCHMENT__GAUGE, Literals.CATCHMENT__AREA);
            }
        }
        for (User user : Parts.ofKind(model, User.class)) {
            if (!user.isOutsideSupply()) {
                findings.require(user, "so it has no water", Literals.WATER_SUPPLY__AT, Literals.WATER_SUPPLY__AQUIFER);
            }
        }
        for (PowerDraw draw : Parts.ofKind(model, PowerDraw.class)) {
            findings.requireWith(draw, Literals.POWER_DRAW__ENERGY_USE, Literals.POWER_DRAW__POWER_FROM);
            if (draw instanceof WaterSupply && !Findings.isGiven(draw, Literals.POWER_DRAW__ENERGY_USE)) {
                findings.requireWith(draw, Literals.WATER_SUPPLY__PUMPING_ENERGY, Literals.POWER_DRAW__POWER_FROM);
            }
        }
    }
}
