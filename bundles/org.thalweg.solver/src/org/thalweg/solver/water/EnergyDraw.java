package org.thalweg.solver.water;

import org.thalweg.model.derived.Energies;
import org.thalweg.model.energy.FuelMarket;
import org.thalweg.model.water.PowerDraw;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;

/** The power and fuel that an element takes from their markets (WEEF e.19, e.33 and e.34, and their like elsewhere). */
public final class EnergyDraw {
    private final PowerDraw element;
    private final Account costs;
    private final Build build;
    private final double[] loss;
    private final double[] fuelShare;
    private final double[] co2Price;
    private final Sum[] power;
    private final Sum[] fuel;
    private final Sum[] emissions;
    private final Family byFuel;

    /** The CO2 from its fuel is charged to {@code costs}. */
    public EnergyDraw(PowerDraw element, Account costs, Build build) {
        this.element = element;
        this.costs = costs;
        this.build = build;
        FuelMarket depot = element.getFuelFrom();
        loss = build.inputs().means(element.getEnergyLoss());
        fuelShare = build.inputs()
                .means(element.getFuelShare(), depot == null ? 0 : element.getPowerFrom() == null ? 1 : Double.NaN);
        co2Price = build.inputs()
                .means(
                        depot == null
                                ? null
                                : Energies.co2Price(depot, build.study().basin()),
                        0);
        power = Sum.array(build.steps());
        fuel = Sum.array(build.steps());
        emissions = Sum.array(build.steps());
        byFuel = build.byStep(element, "pumpedByFuel", Commodity.ENERGY).does(Action.PUMP_BY_FUEL);
        if (element.getPowerFrom() != null) {
            build.reports().add(element, "powerUse", Reports.of(power));
        }
        if (depot != null) {
            build.reports().add(element, "fuelUse", Reports.of(fuel));
            build.reports().add(element, "fuelEmissions", Reports.of(emissions));
        }
    }

    boolean hasMarket() {
        return element.getPowerFrom() != null || element.getFuelFrom() != null;
    }

    /** Work that electric motors or diesel engines do, in the given shares or in those that cost least. */
    public void work(int step, Sum amount, double energyForEach) {
        if (energyForEach <= 0 || amount.size() == 0) {
            return;
        }
        double burnt = 1 / element.getEngineEfficiency().inSi();
        if (Double.isNaN(fuelShare[step])) {
            Sum engines = byFuel.column(step);
            Sum motors = amount.times(energyForEach).add(engines, -1);
            byFuel.atLeast(step, motors, 0);
            power(step, motors, 1);
            fuel(step, engines, burnt);
        } else {
            power(step, amount, energyForEach * (1 - fuelShare[step]));
            fuel(step, amount, energyForEach * fuelShare[step] * burnt);
        }
    }

    public void power(int step, Sum amount, double energyForEach) {
        if (energyForEach > 0) {
            double drawn = energyForEach * (1 + loss[step]);
            power[step].add(amount, drawn);
            build.drawPower(element.getPowerFrom(), step, amount, drawn);
        }
    }

    public void fuel(int step, Sum amount, double energyForEach) {
        if (energyForEach > 0) {
            double drawn = energyForEach * (1 + loss[step]);
            double emitted =
                    drawn * element.getFuelFrom().getFuel().getEmissions().inSi();
            feed(step, amount, drawn);
            emissions[step].add(amount, emitted);
            build.ledger().pay(element, costs, step, amount, emitted * co2Price[step]);
        }
    }

    /** Fuel whose emissions the caller accounts for. It keeps, so it is drawn evenly whenever it is burnt. */
    public void feed(int step, Sum amount, double energyForEach) {
        fuel[step].add(amount, energyForEach);
        build.drawPower(element.getFuelFrom(), step, amount, energyForEach);
    }
}
