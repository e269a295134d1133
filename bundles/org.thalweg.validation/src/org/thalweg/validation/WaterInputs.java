package org.thalweg.validation;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.agriculture.Cultivation;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.derived.Planting;
import org.thalweg.model.derived.Plumbing;
import org.thalweg.model.derived.Service;
import org.thalweg.model.environment.EnvironmentPackage;
import org.thalweg.model.environment.MinimumFlow;
import org.thalweg.model.planning.PlanningPackage;
import org.thalweg.model.planning.Project;
import org.thalweg.model.water.OpenWater;
import org.thalweg.model.water.Store;
import org.thalweg.model.water.WaterPackage.Literals;
import org.thalweg.model.water.WaterSupply;

/** Marks what the formulations of stores, supplied sites and minimum flows read. */
final class WaterInputs {
    private WaterInputs() {}

    static void mark(UsedInputs used) {
        Set<Asset> toFill = new HashSet<>();
        used.horizon().ifPresent(horizon -> used.all(Project.class).stream()
                .filter(project -> project.getStart() == null
                        || isDated(project) && Commitments.isNew(Plan.AS_WRITTEN.stages(project), horizon))
                .forEach(project -> toFill.addAll(project.getBuilds())));
        used.all(Store.class).forEach(store -> mark(store, store instanceof Asset dam && toFill.contains(dam), used));
        for (OpenWater water : used.all(OpenWater.class)) {
            if (water.getArea() != null) {
                boolean evaporates = used.markWeather(water, Literals.EXPOSED__EVAPORATION);
                boolean rains = used.markWeather(water, Literals.EXPOSED__RAINFALL);
                used.markIf(evaporates || rains, water, Literals.OPEN_WATER__AREA);
                used.markIf(rains, water, Literals.OPEN_WATER__RAIN_ADDS_WATER);
            }
        }
        used.all(WaterSupply.class).forEach(site -> mark(site, used));
        for (MinimumFlow flow : used.all(MinimumFlow.class)) {
            double spared = 1 - flow.getReliability().inSi();
            used.markIf(
                    used.horizon()
                            .map(horizon -> spared * horizon.years() + 1e-9 >= 1)
                            .orElse(true),
                    flow,
                    EnvironmentPackage.Literals.MINIMUM_FLOW__RELIABILITY);
        }
    }

    /** Whether its dates of service can be worked out. */
    private static boolean isDated(Project project) {
        return Stream.of(PlanningPackage.Literals.PROJECT__LIFE, PlanningPackage.Literals.PROJECT__BUILDING_TIME)
                .allMatch(time -> project.eGet(time) instanceof Quantity span
                        && PropertyInfo.of(time).range().contains(span.inSi() / Unit.MEAN_YEAR_SECONDS));
    }

    private static void mark(Store store, boolean isNew, UsedInputs used) {
        Basin basin = used.basin();
        boolean cyclic = store.isSetCyclic() ? store.isCyclic() : basin != null && basin.isCyclic();
        boolean first = true;
        boolean last = true;
        if (store instanceof Asset dam && dam.isEnabled() && used.horizon().isPresent()) {
            Horizon horizon = used.horizon().get();
            first = Service.of(dam, horizon).in(0);
            last = Service.of(dam, horizon).in(horizon.steps() - 1);
        }
        used.markIf(!isNew && first, store, Literals.STORE__CYCLIC);
        used.markIf(!isNew && !store.isSetCyclic(), basin, BasinPackage.Literals.BASIN__CYCLIC);
        used.markIf(!isNew && !cyclic && first, store, Literals.STORE__INITIAL, Literals.AQUIFER__INITIAL_DEPTH);
        used.markIf(last, store, Literals.STORE__FINAL);
    }

    private static void mark(WaterSupply site, UsedInputs used) {
        boolean treats = site.isSetReuse() || site.isSetWastewaterCost() || site.getWastewaterEnergy() != null;
        used.markIf(
                site instanceof FarmZone zone
                        ? Planting.in(zone).stream().anyMatch(planting -> planting.get(Cultivation::getReturnFlow)
                                .isEmpty())
                        : Plumbing.returnPoint(site) != null || treats,
                site,
                Literals.WATER_SUPPLY__RETURN_FLOW);
        boolean metered = Stream.of(
                        site.getSupplyCost(),
                        site.getTreatmentCost(),
                        site.getEnergyUse(),
                        site.getLossSeepage(),
                        site.getLossDrainage())
                .anyMatch(series -> !Values.isNone(series));
        used.markIf(
                site.getAt() != null
                        || site.getIntakeCapacity() != null
                        || site.getMaxConveyanceGain() != null
                        || metered,
                site,
                Literals.WATER_SUPPLY__LOSS);
        used.markIf(flowsBack(site), site, Literals.WATER_SUPPLY__RETURN_TO);
        used.markIf(seeps(site), site, Literals.WATER_SUPPLY__SEEP_TO);
        used.markIf(
                hasWastewater(site),
                site,
                Literals.WATER_SUPPLY__REUSE,
                Literals.WATER_SUPPLY__WASTEWATER_COST,
                Literals.WATER_SUPPLY__WASTEWATER_ENERGY);
    }

    /** Whether any of the site's water reaches its return point. */
    static boolean flowsBack(WaterSupply site) {
        return hasWastewater(site)
                || !Values.isNone(site.getLoss())
                        && !Values.isNone(site.getLossDrainage())
                        && !Values.isNone(site.getDrainageReturn());
    }

    /** Whether any of it reaches the ground. */
    static boolean seeps(WaterSupply site) {
        boolean percolates =
                site.getPercolation() == null ? !Plumbing.hasSewers(site) : !Values.isNone(site.getPercolation());
        return !Values.isNone(site.getLoss()) && !Values.isNone(site.getLossSeepage())
                || percolates && !Values.isWhole(site.getApplicationEfficiency());
    }

    private static boolean hasWastewater(WaterSupply site) {
        boolean runsOff =
                site.getPercolation() == null ? Plumbing.hasSewers(site) : !Values.isWhole(site.getPercolation());
        boolean returns = site instanceof FarmZone zone
                ? Planting.in(zone).stream()
                        .anyMatch(planting -> !Values.isNone(
                                planting.get(Cultivation::getReturnFlow).orElse(zone.getReturnFlow())))
                : !Values.isNone(site.getReturnFlow());
        return returns || runsOff && !Values.isWhole(site.getApplicationEfficiency());
    }
}
