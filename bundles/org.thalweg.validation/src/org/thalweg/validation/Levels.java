package org.thalweg.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.units.Curve;
import org.thalweg.model.Parts;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.model.energy.Hydropower;
import org.thalweg.model.water.OpenWater;
import org.thalweg.model.water.Reservoir;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.WaterPackage;

/** Level and area curves make sense over the storage that there is, and turbines have a level to take their head from. */
final class Levels {
    private static final int PROBES = 50;

    private Levels() {}

    /** NaN if it cannot be told. */
    static double greatestHead(Case study, Hydropower plant) {
        return plant.getAt() instanceof OpenWater water && water.getLevel() != null
                ? water.getLevel().at(fullest(study, water)) - Values.mean(study, plant.getTailwater())
                : Double.NaN;
    }

    /** The level of the water when it is full. */
    static double highest(Case study, OpenWater water) {
        return water.getLevel().at(fullest(study, water));
    }

    /** The pools whose level is a depth or a head, counted from their own bed or tailwater, and so compares with no other. */
    static Set<RiverNode> onLocalDatum(Case study) {
        Set<RiverNode> local = new HashSet<>();
        study.all(OpenWater.class).stream()
                .filter(water -> water.getLevel() != null && water.getLevel().at(0) == 0)
                .forEach(local::add);
        study.all(Hydropower.class).stream()
                .filter(plant -> plant.getTailwater() != null && Values.isNone(plant.getTailwater()))
                .forEach(plant -> local.add(plant.getAt()));
        return local;
    }

    /** The greatest storage that the model names, in m³. */
    static double fullest(Case study, OpenWater water) {
        if (!water.isEnabled()) {
            return 0;
        }
        if (water instanceof Reservoir dam) {
            return Values.peak(study, dam.getCapacity());
        }
        Curve level = water.getLevel();
        return level == null || level.isPolynomial()
                ? Values.peak(study, water.getInitial())
                : level.lastArgumentInSi();
    }

    static void check(Case study, Hydropower plant, Findings findings) {
        if (plant.getTailwater() == null
                || plant.getAt() == null
                || findings.doubts().about(plant.getAt())) {
            return;
        }
        String place = plant.getAt().getName();
        EAttribute tailwater = EnergyPackage.Literals.HYDROPOWER__TAILWATER;
        if (!(plant.getAt() instanceof OpenWater water) || water.getLevel() == null) {
            findings.report(
                    Code.CONTRADICTION,
                    plant,
                    tailwater,
                    plant.getName() + " has a tailwater, but " + place + " has no level to take a head from",
                    (plant.getAt() instanceof OpenWater ? "give " + place + " a level curve" : "put it at a reservoir")
                            + ", or give a fixed head in place of the tailwater");
        } else if (greatestHead(study, plant) <= 0) {
            findings.report(
                    Code.NO_HEAD,
                    plant,
                    tailwater,
                    plant.getName() + " can make nothing: its tailwater lies above " + place + "'s highest level of "
                            + Numbers.readable(water.getLevel().at(fullest(study, water))) + " m"
                            + (water.isEnabled() ? "" : " while it is switched off"),
                    water.isEnabled() ? "measure both from the same datum" : "disable " + plant.getName() + " too");
        }
    }

    /** A table shows its values, but a fitted polynomial may turn or go below zero unseen. */
    static void check(Case study, OpenWater water, Findings findings) {
        double full = fullest(study, water);
        for (EAttribute property :
                List.of(WaterPackage.Literals.OPEN_WATER__AREA, WaterPackage.Literals.OPEN_WATER__LEVEL)) {
            if (!(water.eGet(property) instanceof Curve curve) || !curve.isPolynomial() || !(full > 0)) {
                continue;
            }
            String name = Parts.path(water, property);
            if (property == WaterPackage.Literals.OPEN_WATER__AREA && curve.at(0) < 0) {
                findings.report(
                        Code.OUT_OF_RANGE,
                        water,
                        property,
                        name + " is below zero when " + water.getName() + " is empty",
                        "fit it with a first coefficient of at least 0");
                continue;
            }
            IntStream.range(0, PROBES)
                    .filter(i -> curve.at(full * (i + 1) / PROBES) < curve.at(full * i / PROBES))
                    .findFirst()
                    .ifPresent(i -> findings.report(
                            Code.FALLING_CURVE,
                            water,
                            property,
                            name + " falls as the storage rises beyond " + Numbers.readable(full * i / PROBES / 1e6)
                                    + " Mm3",
                            "check that the coefficients start with the constant and suit the units, or give a table"));
        }
    }
}
