package org.thalweg.solver.energy;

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
import org.thalweg.solver.results.Segments;

/** WHAT-IF Eq. 27: fuel and its CO2 cost {@code (fuel price + CO2 price · emissions) / efficiency} for each unit made. */
public final class PlantFormulation {
    private PlantFormulation() {}

    public static void add(Plant plant, Build build) {
        Sum[] added = plant.getCapitalCost() == null ? Sum.array(build.years()) : Expansion.add(plant, build);
        Sum[] output = Generation.add(plant, year -> added[year], build);
        if (plant.getCostCurve() != null) {
            CostCurve.add(plant, output, build);
        }
        if (plant.getFuel() != null) {
            burn(plant, plant.getFuel(), output, build);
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

    private static void burn(Plant plant, Fuel fuel, Sum[] output, Build build) {
        PowerMarket market = plant.getMarket();
        double[] price = build.inputs()
                .means(market.getBuys().stream()
                        .filter(local -> local.getFuel() == fuel && local.getPrice() != null)
                        .map(FuelPrice::getPrice)
                        .findFirst()
                        .orElse(fuel.getPrice()));
        double[] co2Price = build.inputs()
                .means(market.getCo2Price() == null ? build.study().basin().getCo2Price() : market.getCo2Price(), 0);
        double burnt = 1 / plant.getEfficiency().inSi();
        double emitted = burnt * fuel.getEmissions().inSi();
        Segments segments = build.segments();
        Sum[] emissions = Sum.array(build.steps());
        for (int slot = 0; slot < output.length; slot++) {
            int t = segments.stepOf(slot);
            build.ledger().pay(plant, Account.FUEL_COST, t, output[slot], burnt * price[t]);
            build.ledger().pay(plant, Account.CO2_COST, t, output[slot], emitted * co2Price[t]);
            emissions[t].add(output[slot], emitted);
        }
        build.reports().add(plant, "emissions", Reports.of(emissions));
    }
}
