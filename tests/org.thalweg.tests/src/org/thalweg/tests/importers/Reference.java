package org.thalweg.tests.importers;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thalweg.data.files.TextFile;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.basin.Element;
import org.thalweg.model.energy.Hydropower;
import org.thalweg.model.energy.Plant;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.water.Outlet;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.results.Benefit;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Checkout;

/** WHAT-IF's known optima, and how each of their quantities is read off our results. */
final class Reference {
    private static final double MILLION = 1e6;
    private static final double GWH = 3.6e12;

    private static final Predicate<Element> ANY = element -> true;
    private static final Predicate<Element> NEW =
            element -> element instanceof Plant plant && plant.getCapitalCost() != null;
    private static final Predicate<Element> OLD = NEW.negate().and(Plant.class::isInstance);

    private final Results results;

    private Reference(Results results) {
        this.results = results;
    }

    /** Checks every quantity that all optimal solutions of the case share. */
    static void assertMatches(String name, Results results) {
        List<String[]> rows = TextFile.read(Checkout.shared("data/whatif/reference.csv"))
                .text()
                .lines()
                .map(line -> line.split(","))
                .filter(row -> name.equals(row[0]) && "unique".equals(row[4]))
                .toList();
        assertFalse(rows.isEmpty(), "no reference for " + name);
        Reference ours = new Reference(results);
        assertAll(rows.stream().map(row -> () -> {
            double expected = Double.parseDouble(row[2]);
            assertEquals(expected, ours.measure(row[1]), tolerance(row[1], row[3], expected), name + " " + row[1]);
        }));
    }

    /** The tolerances that come with the reference; totals other than money are printed to six decimals. */
    private static double tolerance(String quantity, String unit, double expected) {
        return "net_benefit".equals(quantity)
                ? 1e-7 * expected
                : Math.max(1e-6 * expected, "MUSD".equals(unit) ? 0.01 : 1e-6);
    }

    private double measure(String quantity) {
        int years = results.study().horizon().years();
        return switch (quantity) {
            case "net_benefit" -> results.objective() / MILLION;
            case "hydro_om_cost" -> money(Hydropower.class::isInstance, Account.RUNNING_COST);
            case "plant_om_cost" -> money(OLD, Account.RUNNING_COST);
            case "plant_fuel_cost" -> money(OLD, Account.FUEL_COST);
            case "plant_co2_cost" -> money(OLD, Account.CO2_COST);
            case "new_capacity_capital_cost" -> money(NEW, Account.CAPITAL_COST);
            case "new_capacity_fixed_cost" -> money(NEW, Account.FIXED_COST);
            case "new_capacity_co2_cost" -> money(NEW, Account.CO2_COST);
            case "plant_and_new_capacity_running_cost" ->
                money(Plant.class::isInstance, Account.RUNNING_COST, Account.FUEL_COST, Account.CO2_COST);
            case "hydropower_production" -> total(Hydropower.class, "output") / GWH / years;
            case "power_supplied" -> total(PowerMarket.class, "supplied") / GWH / years;
            case "new_capacity" ->
                series(Plant.class, "newCapacity")
                        .mapToDouble(standing -> standing.values()[years - 1])
                        .sum();
            case "co2_emissions" ->
                series(Plant.class, "emissions")
                                .flatMapToDouble(tonnes -> Arrays.stream(tonnes.values()))
                                .sum()
                        / MILLION
                        / years;
            case "irrigation_consumption" ->
                (total(FarmZone.class, "withdrawal") - total(FarmZone.class, "returned")) / MILLION / years;
            case "outlet_flow" -> total(Outlet.class, "outflow") / MILLION / years;
            default -> money(ANY, Account.valueOf(quantity.toUpperCase(Locale.ROOT)));
        };
    }

    /** The reference gives benefits and costs alike as positive numbers. */
    private double money(Predicate<Element> who, Account... accounts) {
        return Math.abs(results.benefits().stream()
                        .filter(term ->
                                who.test(term.element()) && List.of(accounts).contains(term.account()))
                        .mapToDouble(Benefit::total)
                        .sum())
                / MILLION;
    }

    private double total(Class<? extends Element> kind, String rate) {
        return series(kind, rate).mapToDouble(results::integral).sum();
    }

    private Stream<ResultSeries> series(Class<? extends Element> kind, String quantity) {
        return results.all()
                .filter(one ->
                        kind.isInstance(one.element()) && one.info().name().equals(quantity));
    }
}
