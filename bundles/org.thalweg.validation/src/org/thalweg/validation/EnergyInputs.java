package org.thalweg.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Series;
import org.thalweg.model.agriculture.Cultivation;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.derived.Energies;
import org.thalweg.model.derived.Planting;
import org.thalweg.model.derived.WaterTable;
import org.thalweg.model.energy.EnergyPackage.Literals;
import org.thalweg.model.energy.Fuel;
import org.thalweg.model.energy.Generator;
import org.thalweg.model.energy.LoadSegment;
import org.thalweg.model.energy.Plant;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.energy.SegmentDemand;
import org.thalweg.model.industry.Industry;
import org.thalweg.model.water.PowerDraw;
import org.thalweg.model.water.User;
import org.thalweg.model.water.WaterPackage;
import org.thalweg.model.water.WaterSupply;

/** Marks what the formulations of markets, plants and pumps read. */
final class EnergyInputs {
    private EnergyInputs() {}

    static void mark(UsedInputs used) {
        List<LoadSegment> segments = used.all(LoadSegment.class);
        List<PowerMarket> markets = used.all(PowerMarket.class);
        segments.forEach(segment -> used.markIf(!markets.isEmpty(), segment, Literals.LOAD_SEGMENT__HOURS));
        for (PowerMarket market : markets) {
            if (market.getDemand() != null) {
                Set<LoadSegment> usual = new HashSet<>(segments);
                for (SegmentDemand own : market.getDuring()) {
                    used.mark(own, Literals.SEGMENT_DEMAND__DEMAND);
                    if (own.getDemand() != null) {
                        usual.remove(own.getSegment());
                    }
                }
                usual.forEach(segment -> used.mark(segment, Literals.LOAD_SEGMENT__DEMAND));
            }
        }
        for (Generator plant : used.all(Generator.class)) {
            long own = plant.getDuring().stream()
                    .filter(block -> block.getAvailability() != null)
                    .count();
            used.markIf(segments.isEmpty() || own < segments.size(), plant, Literals.GENERATOR__AVAILABILITY);
        }
        used.all(Plant.class).stream()
                .filter(plant -> plant.getFuel() != null && plant.getMarket() != null)
                .forEach(plant -> markFuel(plant, used));
        used.all(PowerDraw.class).forEach(draw -> mark(draw, used));
    }

    private static void markFuel(Plant plant, UsedInputs used) {
        markEmissions(plant.getFuel(), plant.getMarket(), used);
        if (!Energies.burnsFromMarket(plant)) {
            plant.getMarket().getBuys().stream()
                    .filter(local -> local.getFuel() == plant.getFuel() && local.getPrice() != null)
                    .findFirst()
                    .ifPresentOrElse(
                            local -> used.mark(local, Literals.FUEL_PRICE__PRICE),
                            () -> used.mark(plant.getFuel(), Literals.FUEL__PRICE));
        }
    }

    private static void markEmissions(@Nullable Fuel fuel, PowerMarket market, UsedInputs used) {
        used.mark(fuel, Literals.FUEL__EMISSIONS);
        if (fuel != null && fuel.getEmissions().value() != 0) {
            used.mark(market, Literals.POWER_MARKET__CO2_PRICE);
            used.markIf(market.getCo2Price() == null, used.basin(), BasinPackage.Literals.BASIN__CO2_PRICE);
        }
    }

    private static void mark(PowerDraw draw, UsedInputs used) {
        boolean works = works(draw);
        boolean power = works
                || draw instanceof User user && (user.getPowerDemand() != null || user.getPowerPerPerson() != null)
                || draw instanceof Industry industry && industry.getPowerNeed() != null
                || forCrops(draw, Cultivation::getPowerNeed);
        boolean fuel = works
                || draw instanceof Industry factory && factory.getFuelNeed() != null
                || forCrops(draw, Cultivation::getFuelNeed);
        used.markIf(power, draw, WaterPackage.Literals.POWER_DRAW__POWER_FROM);
        used.markIf(
                fuel || draw instanceof Plant plant && Energies.burnsFromMarket(plant),
                draw,
                WaterPackage.Literals.POWER_DRAW__FUEL_FROM);
        used.markIf(
                works,
                draw,
                WaterPackage.Literals.POWER_DRAW__FUEL_SHARE,
                WaterPackage.Literals.POWER_DRAW__ENGINE_EFFICIENCY);
        used.markIf(
                power && draw.getPowerFrom() != null || fuel && draw.getFuelFrom() != null,
                draw,
                WaterPackage.Literals.POWER_DRAW__ENERGY_LOSS);
        if (fuel && draw.getFuelFrom() != null) {
            markEmissions(draw.getFuelFrom().getFuel(), draw.getFuelFrom(), used);
        }
    }

    /** Whether it has work that power or fuel can do. */
    private static boolean works(PowerDraw draw) {
        return draw.getEnergyUse() != null
                || draw instanceof Industry industry && industry.getEnergyNeed() != null
                || draw instanceof WaterSupply site
                        && (site.getPumpingEnergy() != null
                                || site.getReuseEnergy() != null
                                || site.getWastewaterEnergy() != null
                                || WaterTable.of(site.getAquifer()).isPresent());
    }

    private static boolean forCrops(PowerDraw draw, Function<Cultivation, @Nullable Series> need) {
        return draw instanceof FarmZone zone
                && Planting.in(zone).stream()
                        .anyMatch(planting -> planting.get(need).isPresent());
    }
}
