package org.thalweg.validation;

import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.Code;
import org.thalweg.data.time.Series;
import org.thalweg.model.Parts;
import org.thalweg.model.agriculture.Cultivation;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.derived.Energies;
import org.thalweg.model.derived.Planting;
import org.thalweg.model.energy.EnergyPackage.Literals;
import org.thalweg.model.energy.Fuel;
import org.thalweg.model.energy.FuelMarket;
import org.thalweg.model.energy.Hydropower;
import org.thalweg.model.energy.Line;
import org.thalweg.model.energy.Plant;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.industry.IndustryPackage;
import org.thalweg.model.water.PowerDraw;
import org.thalweg.model.water.WaterPackage;

/** Whatever needs power, fuel or a crop for its energy has a market for it, and no commodity turns into another by a link. */
final class FuelRules implements Rule {
    private static final EStructuralFeature POWER = WaterPackage.Literals.POWER_DRAW__POWER_FROM;
    private static final EStructuralFeature FUEL = WaterPackage.Literals.POWER_DRAW__FUEL_FROM;
    private static final List<EAttribute> PUMPED = List.of(
            WaterPackage.Literals.POWER_DRAW__ENERGY_USE,
            WaterPackage.Literals.WATER_SUPPLY__PUMPING_ENERGY,
            WaterPackage.Literals.WATER_SUPPLY__PUMP_EFFICIENCY,
            WaterPackage.Literals.WATER_SUPPLY__DRAWDOWN,
            WaterPackage.Literals.WATER_SUPPLY__REUSE_ENERGY,
            WaterPackage.Literals.WATER_SUPPLY__WASTEWATER_ENERGY,
            IndustryPackage.Literals.INDUSTRY__ENERGY_NEED);
    private static final List<EAttribute> POWERED = List.of(
            WaterPackage.Literals.POWER_DRAW__FUEL_SHARE,
            WaterPackage.Literals.USER__POWER_DEMAND,
            WaterPackage.Literals.USER__POWER_PER_PERSON,
            IndustryPackage.Literals.INDUSTRY__POWER_NEED);
    private static final List<EAttribute> FUELLED = List.of(
            WaterPackage.Literals.POWER_DRAW__FUEL_SHARE,
            WaterPackage.Literals.POWER_DRAW__ENGINE_EFFICIENCY,
            IndustryPackage.Literals.INDUSTRY__FUEL_NEED);

    @Override
    public void checkModel(Model model, Findings findings) {
        for (PowerDraw draw : Parts.ofKind(model, PowerDraw.class)) {
            if (!Findings.isGiven(draw, FUEL)) {
                requireFor(PUMPED, draw, POWER, findings);
            }
            if (!findings.doubts().about(draw)) {
                requireFor(POWERED, draw, POWER, findings);
            }
            requireFor(FUELLED, draw, FUEL, findings);
            refuseFuel(draw, POWER, "name it in fuelFrom", findings);
            if (draw instanceof FarmZone zone) {
                requireForCrops(zone, Cultivation::getPowerNeed, POWER, findings);
                requireForCrops(zone, Cultivation::getFuelNeed, FUEL, findings);
            }
        }
        Parts.ofKind(model, Hydropower.class)
                .forEach(plant -> refuseFuel(plant, Literals.GENERATOR__MARKET, "name a powerMarket", findings));
        Parts.ofKind(model, Plant.class).forEach(plant -> check(plant, findings));
        Parts.ofKind(model, Line.class).forEach(line -> check(line, findings));
    }

    private static void requireFor(
            List<EAttribute> uses, PowerDraw draw, EStructuralFeature market, Findings findings) {
        uses.stream()
                .filter(use -> use.getEContainingClass().isInstance(draw) && Findings.isGiven(draw, use))
                .findFirst()
                .ifPresent(use -> findings.requireWith(draw, use, market));
    }

    private static void requireForCrops(
            FarmZone zone, Function<Cultivation, @Nullable Series> need, EStructuralFeature market, Findings findings) {
        Planting.in(zone).stream()
                .filter(planting -> planting.get(need).isPresent())
                .findFirst()
                .ifPresent(planting ->
                        findings.require(zone, "which its " + planting.culture().getName() + " needs", market));
    }

    private static void refuseFuel(Element element, EStructuralFeature market, String remedy, Findings findings) {
        if (element.eGet(market) instanceof FuelMarket depot) {
            findings.report(Code.WRONG_KIND, element, market, depot.getName() + " trades a fuel, not power", remedy);
        }
    }

    private static void check(Plant plant, Findings findings) {
        List<EStructuralFeature> biofuel =
                List.of(Literals.PLANT__CROP, Literals.PLANT__CROP_MARKET, Literals.PLANT__CROP_ENERGY);
        biofuel.stream()
                .filter(property -> Findings.isGiven(plant, property))
                .findFirst()
                .ifPresent(given -> biofuel.forEach(needed -> findings.requireWith(plant, given, needed)));
        findings.forbidBoth(plant, Literals.PLANT__FUEL, Literals.PLANT__CROP);
        if (plant.getFuelFrom() != null
                && !Energies.burnsFromMarket(plant)
                && !Findings.isGiven(plant, Literals.PLANT__WATER_USE)
                && !findings.doubts().about(plant)
                && plant.getFuelFrom().getFuel() != null) {
            findings.report(
                    Code.CONTRADICTION,
                    plant,
                    FUEL,
                    plant.getName() + " does not burn what "
                            + plant.getFuelFrom().getName() + " trades",
                    "give it fuel: " + plant.getFuelFrom().getFuel().getName());
        }
    }

    private static void check(Line line, Findings findings) {
        if (line.getFrom() != null
                && line.getTo() != null
                && fuelOf(line.getFrom()) != fuelOf(line.getTo())
                && !findings.doubts().about(line.getFrom())
                && !findings.doubts().about(line.getTo())) {
            findings.report(
                    Code.WRONG_KIND,
                    line,
                    Literals.LINE__TO,
                    line.getFrom().getName() + " and " + line.getTo().getName() + " trade different commodities",
                    "join markets for the same one; a plant turns one into another");
        }
    }

    private static @Nullable Fuel fuelOf(PowerMarket market) {
        return market instanceof FuelMarket depot ? depot.getFuel() : null;
    }
}
