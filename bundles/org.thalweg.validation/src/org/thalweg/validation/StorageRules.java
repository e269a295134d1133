package org.thalweg.validation;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Quantity;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.derived.Service;
import org.thalweg.model.energy.Hydropower;
import org.thalweg.model.planning.Project;
import org.thalweg.model.water.Aquifer;
import org.thalweg.model.water.Lake;
import org.thalweg.model.water.OpenWater;
import org.thalweg.model.water.Reservoir;
import org.thalweg.model.water.Store;
import org.thalweg.model.water.WaterPackage.Literals;

/** A store knows how it starts, and its levels fit into it. */
final class StorageRules implements Rule {
    @Override
    public void checkSeries(Case study, Findings findings) {
        study.all(Hydropower.class).forEach(plant -> Levels.check(study, plant, findings));
        Set<Object> toFill = toFill(study, findings);
        for (Store store : study.all(Store.class)) {
            if (!store.isEnabled()) {
                continue;
            }
            boolean startsEmpty = store instanceof Asset asset
                    && (!Service.of(asset, study.horizon()).in(0) || toFill.contains(asset));
            boolean hasDepth = store instanceof Aquifer && Findings.isGiven(store, Literals.AQUIFER__INITIAL_DEPTH);
            if (!study.isCyclic(store) && !startsEmpty && !hasDepth) {
                findings.require(store, "and its storage is not cyclic", Literals.STORE__INITIAL);
            }
            if (store instanceof OpenWater water) {
                Levels.check(study, water, findings);
            }
            if (store instanceof Lake lake && !findings.hasError(lake, Literals.LAKE__DRAINAGE)) {
                checkDrainage(study, lake, findings);
            }
            if (store instanceof Reservoir reservoir) {
                findings.requireOrder(study, reservoir, Literals.RESERVOIR__MIN_STORAGE, Literals.RESERVOIR__CAPACITY);
                findings.requireOrder(
                        study, reservoir, Literals.RESERVOIR__MIN_STORAGE, Literals.RESERVOIR__MAX_STORAGE);
                findings.requireOrder(
                        study, reservoir, Literals.RESERVOIR__MIN_RELEASE, Literals.RESERVOIR__MAX_RELEASE);
                if (!study.isCyclic(store)) {
                    checkFits(study, reservoir, Literals.STORE__INITIAL, 0, findings);
                    checkFits(
                            study,
                            reservoir,
                            Literals.STORE__FINAL,
                            study.horizon().steps() - 1,
                            findings);
                }
            }
        }
    }

    /** Holds each store that a project builds within the horizon, and that therefore starts empty. */
    private static Set<Object> toFill(Case study, Findings findings) {
        return study.all(Project.class).stream()
                .filter(project -> project.getBuilds().stream().anyMatch(Store.class::isInstance))
                .filter(project -> findings.doubts().about(project)
                        || Commitments.isNew(Plan.AS_WRITTEN.stages(project), study.horizon()))
                .flatMap(project -> project.getBuilds().stream())
                .collect(Collectors.toSet());
    }

    private static void checkFits(Case study, Reservoir reservoir, EAttribute level, int step, Findings findings) {
        if (reservoir.eGet(level) instanceof Quantity volume) {
            Findings.sample(study, reservoir.getCapacity())
                    .filter(capacity -> Findings.exceeds(volume.inSi(), capacity[step]))
                    .ifPresent(capacity -> findings.report(
                            Code.CONTRADICTION,
                            reservoir,
                            level,
                            Parts.path(reservoir, level) + " is " + volume + ", above its capacity of "
                                    + new Quantity(
                                            Numbers.clean(capacity[step]
                                                    / volume.unit().inSi()),
                                            volume.unit()),
                            "lower it, or raise the capacity"));
        }
    }

    /** The outflow is α times the mean of a step's first and last storage, which exceeds the first if α is over 2. */
    private static void checkDrainage(Case study, Lake lake, Findings findings) {
        if (lake.getDrainage() == null) {
            return;
        }
        double alpha = Arrays.stream(study.sampler().totals(Series.of(lake.getDrainage())))
                .max()
                .orElse(0);
        if (Findings.exceeds(alpha, 2)) {
            findings.report(
                    Code.FAST_DRAINAGE,
                    lake,
                    Literals.LAKE__DRAINAGE,
                    lake.getName() + " drains " + Numbers.readable(100 * alpha) + " % of its mean storage in one step,"
                            + " and above 200 % it passes on all that it held at the start of the step",
                    "take shorter steps, lower the drainage, or make it a node");
        }
    }
}
