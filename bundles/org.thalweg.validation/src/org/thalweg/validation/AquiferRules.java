package org.thalweg.validation;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.units.Measure;
import org.thalweg.data.units.Quantity;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Model;
import org.thalweg.model.derived.WaterTable;
import org.thalweg.model.water.Aquifer;
import org.thalweg.model.water.WaterPackage.Literals;

/** A water table has all three of its measures, and its depths lie between the ground and the bottom. */
final class AquiferRules implements Rule {
    private static final List<EAttribute> MEASURES =
            List.of(Literals.AQUIFER__AREA, Literals.AQUIFER__SPECIFIC_YIELD, Literals.AQUIFER__BOTTOM);
    private static final List<EAttribute> DEPTHS = List.of(
            Literals.AQUIFER__INITIAL_DEPTH,
            Literals.AQUIFER__MIN_DEPTH,
            Literals.AQUIFER__MAX_DEPTH,
            Literals.AQUIFER__RIVER_DEPTH);

    @Override
    public void checkModel(Model model, Findings findings) {
        for (Aquifer aquifer : Parts.ofKind(model, Aquifer.class)) {
            if (Stream.of(MEASURES, DEPTHS, List.of(Literals.AQUIFER__CONDUCTANCE))
                    .flatMap(List::stream)
                    .anyMatch(property -> Findings.isGiven(aquifer, property))) {
                MEASURES.forEach(measure -> findings.require(aquifer, "which its water table needs", measure));
            }
            findings.forbidBoth(aquifer, Literals.STORE__INITIAL, Literals.AQUIFER__INITIAL_DEPTH);
            findings.requireWith(aquifer, Literals.AQUIFER__CONDUCTANCE, Literals.AQUIFER__RIVER_DEPTH);
            findings.requireWith(aquifer, Literals.AQUIFER__RIVER_DEPTH, Literals.AQUIFER__CONDUCTANCE);
            findings.requireWith(aquifer, Literals.AQUIFER__CONDUCTANCE, Literals.AQUIFER__TO);
            findings.requireWith(aquifer, Literals.AQUIFER__INFILTRATION, Literals.AQUIFER__TO);
        }
    }

    @Override
    public void checkSeries(Case study, Findings findings) {
        for (Aquifer aquifer : study.all(Aquifer.class)) {
            if (MEASURES.stream().noneMatch(measure -> findings.hasError(aquifer, measure))) {
                WaterTable.of(aquifer).ifPresent(table -> checkDepths(study, aquifer, table, findings));
            }
        }
    }

    private static void checkDepths(Case study, Aquifer aquifer, WaterTable table, Findings findings) {
        findings.requireOrder(study, aquifer, Literals.AQUIFER__MIN_DEPTH, Literals.AQUIFER__MAX_DEPTH);
        for (EAttribute depth : DEPTHS) {
            if (Findings.exceeds(Values.peak(study, (Measure) aquifer.eGet(depth)), table.bottom())) {
                findings.report(
                        Code.CONTRADICTION,
                        aquifer,
                        depth,
                        Parts.path(aquifer, depth) + " lies below its bottom of " + aquifer.getBottom(),
                        "make it less, or the bottom deeper");
            }
        }
        for (EAttribute storage : List.of(Literals.STORE__INITIAL, Literals.STORE__FINAL)) {
            if (aquifer.eGet(storage) instanceof Quantity volume
                    && Findings.exceeds(volume.inSi(), table.storageAt(0))) {
                findings.report(
                        Code.CONTRADICTION,
                        aquifer,
                        storage,
                        Parts.path(aquifer, storage) + " is " + volume + ", but up to the ground it holds "
                                + new Quantity(
                                        Numbers.clean(table.storageAt(0)
                                                / volume.unit().inSi()),
                                        volume.unit()),
                        "lower it, or raise the area, specificYield or bottom");
            }
        }
    }
}
