package org.thalweg.solver.energy;

import java.util.stream.Stream;
import org.thalweg.model.derived.Energies;
import org.thalweg.model.derived.Service;
import org.thalweg.model.energy.EnergyPackage.Literals;
import org.thalweg.model.energy.Fuel;
import org.thalweg.model.energy.FuelPrice;
import org.thalweg.model.energy.Plant;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Requirement;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.water.EnergyDraw;
import org.thalweg.solver.water.Supply;

/**
 * WHAT-IF Eq. 27: fuel and its CO2 cost {@code (fuel price + CO2 price · emissions) / efficiency} for each unit made. WEEF
 * e.14, e.17 and e.20 add cooling water, crops as fuel, and fuel from a market.
 */
public final class PlantFormulation {
    private PlantFormulation() {}

    /** Those that take water must come before the river. */
    public static void addSupplied(Build build) {
        plants(build, true).forEach(plant -> add(plant, build));
    }

    public static void addOthers(Build build) {
        plants(build, false).forEach(plant -> add(plant, build));
    }

    private static Stream<Plant> plants(Build build, boolean supplied) {
        return build.study().all(Plant.class).stream().filter(plant -> (plant.getWaterUse() != null) == supplied);
    }

    private static void add(Plant plant, Build build) {
        Sum[] added = Expansion.add(plant, build);
        Sum[] output = Generation.add(plant, year -> added[year], build);
        if (plant.getCostCurve() != null) {
            CostCurve.add(plant, output, build);
        }
        Sum[] byStep = Sum.array(build.steps());
        for (int slot = 0; slot < output.length; slot++) {
            byStep[build.segments().stepOf(slot)].add(output[slot], 1);
        }
        EnergyDraw energy = plant.getWaterUse() == null
                ? new EnergyDraw(plant, Account.COOLING_COST, build)
                : cool(plant, byStep, build);
        if (plant.getFuel() != null) {
            burn(plant, plant.getFuel(), byStep, energy, build);
        }
        if (plant.getCrop() != null) {
            burnCrop(plant, byStep, build);
        }
        if (plant.getMinOutput() != null) {
            double[] least = build.inputs().means(plant.getMinOutput());
            Service service = build.service(plant);
            Requirement mustRun = Requirement.of(
                    build.bySlot(plant, "minOutput", Commodity.ENERGY)
                            .limits(Literals.PLANT__MIN_OUTPUT, "least output"),
                    Literals.PLANT__MIN_OUTPUT_PENALTY,
                    "minOutputShortfall",
                    build);
            for (int slot = 0; slot < output.length; slot++) {
                int t = build.segments().stepOf(slot);
                if (service.in(t)) {
                    mustRun.atLeast(
                            slot, output[slot], least[t] * build.segments().seconds(slot));
                }
            }
        }
    }

    private static EnergyDraw cool(Plant plant, Sum[] output, Build build) {
        Supply supply = new Supply(plant, Account.COOLING_COST, build);
        supply.inProportion(output, build.inputs().means(plant.getWaterUse()));
        return supply.energy();
    }

    private static void burnCrop(Plant plant, Sum[] output, Build build) {
        double perEnergy =
                1 / plant.getEfficiency().inSi() / plant.getCropEnergy().inSi();
        Sum[] used = Sum.array(build.years());
        for (int t = 0; t < build.steps(); t++) {
            used[build.horizon().yearOf(t)].add(output[t], perEnergy);
        }
        for (int y = 0; y < build.years(); y++) {
            build.crop(plant.getCropMarket(), plant.getCrop()).take(y, used[y], 1);
        }
        build.reports().add(plant, plant.getCrop().getName(), "cropUse", Reports.of(used));
    }

    private static void burn(Plant plant, Fuel fuel, Sum[] output, EnergyDraw energy, Build build) {
        PowerMarket market = plant.getMarket();
        double[] price = build.inputs()
                .means(market.getBuys().stream()
                        .filter(local -> local.getFuel() == fuel && local.getPrice() != null)
                        .map(FuelPrice::getPrice)
                        .findFirst()
                        .orElse(fuel.getPrice()));
        double[] co2Price =
                build.inputs().means(Energies.co2Price(market, build.study().basin()), 0);
        double burnt = 1 / plant.getEfficiency().inSi();
        double emitted = burnt * fuel.getEmissions().inSi();
        Sum[] emissions = Sum.array(build.steps());
        for (int t = 0; t < output.length; t++) {
            if (Energies.burnsFromMarket(plant)) {
                energy.feed(t, output[t], burnt);
            } else {
                build.ledger().pay(plant, Account.FUEL_COST, t, output[t], burnt * price[t]);
            }
            build.ledger().pay(plant, Account.CO2_COST, t, output[t], emitted * co2Price[t]);
            emissions[t].add(output[t], emitted);
        }
        build.reports().add(plant, "emissions", Reports.of(emissions));
    }
}
