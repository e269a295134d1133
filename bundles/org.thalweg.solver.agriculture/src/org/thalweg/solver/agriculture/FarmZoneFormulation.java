package org.thalweg.solver.agriculture;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.agriculture.AgriculturePackage;
import org.thalweg.model.agriculture.Crop;
import org.thalweg.model.agriculture.Cultivation;
import org.thalweg.model.agriculture.Culture;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.derived.Planting;
import org.thalweg.model.derived.Plumbing;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Inputs;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sowing;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.water.EnergyDraw;
import org.thalweg.solver.water.Supply;

/** WHAT-IF Eq. 14 to 17: land is sown at a cost, watered, and harvested into a market. */
public final class FarmZoneFormulation {
    private final FarmZone zone;
    private final Build build;
    private final EnergyDraw energy;
    private final @Nullable Supply supply;
    private final Map<Crop, Sum[]> harvests = new LinkedHashMap<>();

    private FarmZoneFormulation(FarmZone zone, Build build) {
        this.zone = zone;
        this.build = build;
        supply = isIrrigated(zone) ? new Supply(zone, Account.IRRIGATION_COST, build) : null;
        energy = supply == null ? new EnergyDraw(zone, Account.CULTIVATION_COST, build) : supply.energy();
    }

    static boolean isIrrigated(FarmZone zone) {
        return Plumbing.hasSource(zone);
    }

    public static void add(FarmZone zone, Build build) {
        Map<Culture, Plot> plots = new LinkedHashMap<>();
        for (Planting planting : Planting.in(zone)) {
            Plot plot = Plot.of(zone, planting, build);
            if (Arrays.stream(plot.maxArea()).anyMatch(area -> area > 0)) {
                plots.put(planting.culture(), plot);
            }
        }
        LandUse.add(zone, plots, build);
        NewLand.add(zone, build);
        FarmZoneFormulation farm = new FarmZoneFormulation(zone, build);
        plots.values().forEach(farm::grow);
        plots.values().forEach(farm::work);
        farm.harvests.forEach(farm::deliver);
    }

    private void grow(Plot plot) {
        Planting planting = plot.planting();
        YieldResponse response = YieldResponse.of(zone, planting.culture());
        Inputs inputs = build.inputs();
        double[] cost = inputs.yearlyMeans(planting.get(Cultivation::getCost).orElse(null), 0);
        double[] price = inputs.yearlyMeans(planting.get(Cultivation::getPrice).orElse(null), 0);
        double[] returnShare =
                inputs.means(planting.get(Cultivation::getReturnFlow).orElse(zone.getReturnFlow()));
        CropFailure failure = new CropFailure(zone, plot, response, cost, build);
        Sum[] harvest = harvests.computeIfAbsent(planting.culture().getCrop(), crop -> Sum.array(build.years()));
        for (int y = 0; y < build.years(); y++) {
            if (plot.isSown(y)) {
                Sum area = plot.area()[y];
                Sum productive = supply == null
                        ? failure.rainfed(y)
                        : irrigated(plot, y, response, failure, supply, returnShare);
                if (supply == null || !failure.inHindsight(y)) {
                    productive = Sowing.of(build).withFailure(zone, plot.name(), y, productive);
                }
                harvest[y].add(productive, plot.fullYield()[y]);
                build.ledger().payInYear(zone, Account.CULTIVATION_COST, y, area, cost[y]);
                if (zone.getMarket() == null) {
                    build.ledger().earnInYear(zone, Account.CROP_SALES, y, productive, plot.fullYield()[y] * price[y]);
                }
            }
        }
        build.reports().add(zone, plot.name(), "area", Reports.of(plot.area()));
        failure.report();
        if (planting.get(Cultivation::getMaxArea).isPresent()) {
            build.reports()
                    .addLimit(
                            zone,
                            plot.name(),
                            "areaValue",
                            Reports.of(plot.capped()),
                            AgriculturePackage.Literals.CULTIVATION__MAX_AREA,
                            y -> plot.maxArea()[y]);
        }
    }

    private Sum irrigated(
            Plot plot, int year, YieldResponse response, CropFailure failure, Supply source, double[] returnShare) {
        Sum sown = plot.area()[year];
        Family thirst = build.byStep(zone, plot.name() + ".thirst", Commodity.WATER);
        Irrigation irrigation =
                new Irrigation(zone, plot.name(), source, returnShare, sown, thirst, failure.inHindsight(year), build);
        return response.irrigated(
                plot.thirst(), year, failure.threatens(year) ? failure.surviving(year) : sown, irrigation);
    }

    /** WEEF f.31: machines take their energy for each hectare evenly through the season. */
    private void work(Plot plot) {
        double[] power = build.inputs()
                .yearlyMeans(plot.planting().get(Cultivation::getPowerNeed).orElse(null), 0);
        double[] fuel = build.inputs()
                .yearlyMeans(plot.planting().get(Cultivation::getFuelNeed).orElse(null), 0);
        Horizon horizon = build.horizon();
        IntToDoubleFunction standing = t -> plot.thirst().season().share(t) * horizon.seconds(t);
        for (int y = 0; y < build.years(); y++) {
            double season = power[y] + fuel[y] > 0 ? horizon.sumOver(y, standing) : 0;
            for (int t = horizon.firstStepOf(y); season > 0 && t < horizon.firstStepOf(y + 1); t++) {
                energy.power(t, plot.area()[y], power[y] * standing.applyAsDouble(t) / season);
                energy.fuel(t, plot.area()[y], fuel[y] * standing.applyAsDouble(t) / season);
            }
        }
    }

    private void deliver(Crop crop, Sum[] harvest) {
        Family family =
                build.byYear(zone, crop.getName() + ".harvest", Commodity.CROP).does(Action.HARVEST, crop.getName());
        for (int y = 0; y < build.years(); y++) {
            // A linear response can run below zero on a plot, but a zone cannot harvest less than nothing.
            if (harvest[y].canBeNegative()) {
                Sum total = family.column(y);
                family.equal(y, harvest[y].add(total, -1), 0);
                harvest[y] = total;
            }
            if (zone.getMarket() != null) {
                build.crop(zone.getMarket(), crop).give(y, harvest[y], 1);
            }
        }
        build.reports().add(zone, crop.getName(), "harvest", Reports.of(harvest));
    }
}
