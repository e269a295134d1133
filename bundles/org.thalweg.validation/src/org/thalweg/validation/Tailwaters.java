package org.thalweg.validation;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.model.Parts;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.model.energy.Hydropower;
import org.thalweg.model.water.OpenWater;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.WaterPackage;

/** A head is one that the river has: it ends above the next pool, whose turbines would use the same fall again. */
final class Tailwaters implements Rule {
    /** The share of its head by which a full pool may back up into the tailwater above it. */
    private static final double BACKWATER = 0.05;

    /** In m, as for a fixed head. */
    private static final double GREATEST_HEAD = 2_000;

    @Override
    public void checkSeries(Case study, Findings findings) {
        List<Hydropower> plants = study.all(Hydropower.class).stream()
                .filter(plant -> plant.getAt() instanceof OpenWater water && water.getLevel() != null)
                .filter(plant ->
                        !findings.doubts().about(plant) && !findings.doubts().about(plant.getAt()))
                .toList();
        if (plants.isEmpty() || findings.doubts().aboutLinksTo(WaterPackage.Literals.RIVER_NODE)) {
            return;
        }
        RiverOrder river = new RiverOrder(study.model());
        Set<RiverNode> local = Levels.onLocalDatum(study);
        for (Hydropower plant : plants) {
            OpenWater water = (OpenWater) plant.getAt();
            if (plant.getTailwater() != null && Levels.greatestHead(study, plant) > GREATEST_HEAD) {
                findings.report(
                        Code.ODD_MAGNITUDE,
                        plant,
                        EnergyPackage.Literals.HYDROPOWER__TAILWATER,
                        plant.getName() + " has a head of " + Numbers.readable(Levels.greatestHead(study, plant))
                                + " m from the level of " + water.getName()
                                + " to its tailwater, and real ones are below "
                                + Numbers.readable(GREATEST_HEAD) + " m",
                        "measure both from the same datum, and check the units of the level");
            } else if (water.isEnabled()) {
                river.poolFrom(water.getTo())
                        .filter(next ->
                                !local.contains(next) && !findings.doubts().about(next))
                        .ifPresent(next -> check(study, plant, next, local.contains(water), findings));
            }
        }
    }

    private static void check(Case study, Hydropower plant, OpenWater next, boolean local, Findings findings) {
        boolean fixed = plant.getTailwater() == null;
        if (fixed && (local || plant.getHead() == null)) {
            return;
        }
        double top = Levels.highest(study, (OpenWater) plant.getAt());
        double tailwater = fixed ? top - Values.mean(study, plant.getHead()) : Values.mean(study, plant.getTailwater());
        double lowest = next.getLevel().at(0);
        // A fixed head is a mean, so only the lowest level can refute it.
        double limit = fixed ? lowest : Math.max(lowest, Levels.highest(study, next) - BACKWATER * (top - tailwater));
        if (tailwater < limit - 1e-6) {
            EAttribute property =
                    fixed ? EnergyPackage.Literals.HYDROPOWER__HEAD : EnergyPackage.Literals.HYDROPOWER__TAILWATER;
            findings.report(
                    Code.LOW_TAILWATER,
                    plant,
                    property,
                    Parts.path(plant, property) + " lets the water fall to " + Numbers.readable(tailwater)
                            + " m, but it runs on into "
                            + next.getName() + ", whose level is " + Numbers.readable(lowest) + " to "
                            + Numbers.readable(Levels.highest(study, next)) + " m",
                    (fixed ? "lower the head" : "raise the tailwater") + ", or measure all levels from the same datum");
        }
    }
}
