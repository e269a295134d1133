package org.thalweg.tests.formulation;

import static org.thalweg.tests.formulation.Optimum.months;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.results.Account;

/** Plants, markets and lines. A month has 720 hours. */
class PowerTest {
    private static final String PEAK_AND_BASE = """
            loadSegment Peak { hours: 25 %  demand: 50 % }
            loadSegment Base { hours: 75 %  demand: 50 % }
            """;

    @Test
    void theLastPlantOrTheUnservedDemandSetsThePrice() {
        // Coal can give 50 and gas 30. First 50 · 180 + 10 · 150 an hour, then 50 · 180 + 30 · 150.
        Optimum.of(months(2), """
                powerMarket Grid { demand: [60, 100] MW  value: 200 $/MWh }
                plant Coal { market: Grid  capacity: 100 MW  availability: 50 %  cost: 20 $/MWh }
                plant Gas { market: Grid  capacity: 30 MW  cost: 50 $/MWh }
                """)
                .earns(720 * (10_500 + 13_500))
                .has("Grid.price", 50, 200)
                .has("Grid.unserved", 0, 20)
                .has("Gas.output", 10, 30)
                .has("Coal.capacityValue", 360 * 30, 360 * 180)
                .binds("Gas.capacity", 720 * 150, "MW", 30 * 720 * 150);
    }

    @Test
    void aFirmDemandIsMetWithItsDistributionLoss() {
        String model = """
                powerMarket Grid { demand: 90 MW  loss: 10 % }
                plant Coal { market: Grid  capacity: SIZE MW  cost: 20 $/MWh }
                """;
        Optimum.of(months(1), model.replace("SIZE", "150"))
                .earns(-720 * 100 * 20)
                .has("Coal.output", 100);
        Optimum.assertNone(Outcome.Status.INFEASIBLE, months(1), model.replace("SIZE", "95"));
    }

    @Test
    void aPlantKeepsUpItsLeastOutputAtALoss() {
        Optimum.of(months(1), """
                powerMarket Grid { price: 30 $/MWh }
                plant Coal { market: Grid  capacity: 100 MW  minOutput: 10 MW  cost: 50 $/MWh }
                """).earns(-720 * 10 * 20).has("Grid.sales", 10);
    }

    @ParameterizedTest
    @CsvSource({"'', 50, 15", "co2Price: 40 $/t  buys Lignite { price: 10 $/MWh }, 25, 30"})
    void fuelAndCo2CountByEfficiency(String local, double fuel, double co2) {
        // A MWh burns 2.5 of fuel and emits 0.75 t, at the market's own prices if it has any.
        Optimum.of(months(1) + "co2Price: 20 $/t", """
                fuel Lignite { price: 20 $/MWh  emissions: 0.3 t/MWh }
                plant Coal { market: Grid  capacity: 100 MW  fuel: Lignite  efficiency: 40 %  cost: 5 $/MWh }
                """ + "powerMarket Grid { demand: 10 MW " + local + " }")
                .earns(-7200 * (fuel + co2 + 5))
                .books(Account.FUEL_COST, -7200 * fuel)
                .books(Account.CO2_COST, -7200 * co2)
                .has("Coal.emissions", 5400)
                .has("Grid.price", fuel + co2 + 5);
    }

    @Test
    void eachLoadSegmentHasItsOwnLoadAvailabilityAndPrice() {
        // A mean of 60 MW is 120 at the peak, without sun, and 40 otherwise.
        Optimum.of(months(1), PEAK_AND_BASE + """
                powerMarket Grid { demand: 60 MW }
                plant Sun { market: Grid  capacity: 30 MW  during Peak { availability: 0 % } }
                plant Coal { market: Grid  capacity: 100 MW  cost: 20 $/MWh }
                plant Gas { market: Grid  capacity: 100 MW  cost: 80 $/MWh }
                """)
                .earns(-180 * (100 * 20 + 20 * 80) - 540 * 10 * 20)
                .has("Grid.supplied", 120, 40)
                .has("Sun.output", 0, 30)
                .has("Grid.price", 80, 20);
    }

    @Test
    void aMarketMayHaveItsOwnLoadShape() {
        // 10 % of the energy in 25 % of the hours, and 90 % in 75 %.
        Optimum.of(months(1), PEAK_AND_BASE + """
                powerMarket Grid { demand: 100 MW  price: 1 $/MWh
                  during Peak { demand: 10 % }  during Base { demand: 90 % } }
                """).has("Grid.supplied", 40, 120);
    }

    @Test
    void aReservoirChoosesItsHoursAndARiverCannot() {
        String model = PEAK_AND_BASE + """
                outlet Sea
                hydropower Turbine { at: Site  market: Grid  capacity: 100 MW  yield: 1 kWh/m3 }
                powerMarket Grid { demand: 60 MW }
                plant Coal { market: Grid  capacity: 50 MW  cost: 20 $/MWh }
                plant Gas { market: Grid  capacity: 100 MW  cost: 80 $/MWh }
                """;
        // 7.2 GWh are 10 MW throughout, worth 80/4 + 20 · 3/4, or 40 MW in the 180 peak hours.
        Optimum.of(months(1), model + "node Site { inflow: 7.2 Mm3/month  to: Sea }")
                .has("Turbine.output", 10, 10)
                .has("Site.waterValue", 0.035);
        Optimum.of(
                        months(1),
                        model + "reservoir Site { inflow: 7.2 Mm3/month  capacity: 1 Mm3  initial: 0 Mm3  to: Sea }")
                .has("Turbine.output", 40, 0)
                .has("Site.waterValue", 0.08);
    }

    @Test
    void aFixedHeadGivesThePowerOfFallingWater() {
        // 1000 kg/m3 · 9.81 m/s2 · 100 m · 10 m3/s · 90 % = 8.829 MW
        Optimum.of(months(1), """
                node Falls { inflow: 10 m3/s  to: Sea }
                outlet Sea
                hydropower Turbine { at: Falls  market: Grid  capacity: 50 MW  head: 100 m  efficiency: 90 % }
                powerMarket Grid { price: 50 $/MWh }
                """)
                .earns(8.829 * 720 * 50)
                .has("Turbine.output", 8.829)
                .has("Turbine.discharge", 10);
    }

    @Test
    void turbinesAtOnePointShareItsFlow() {
        // The new one takes 7.2 Mm3 for its 10 MW; the old one makes 1.4 GWh of the other 2.8.
        Optimum.of(months(1), """
                node Falls { inflow: 10 Mm3/month  to: Sea }
                outlet Sea
                hydropower New { at: Falls  market: Grid  capacity: 10 MW  yield: 1 kWh/m3 }
                hydropower Old { at: Falls  market: Grid  capacity: 10 MW  yield: 0.5 kWh/m3 }
                powerMarket Grid { price: 100 $/MWh }
                """)
                .earns(8600 * 100)
                .moves("Old.discharge", 2.8)
                .has("Falls.waterValue", 0.05)
                .has("New.capacityValue", 720 * 50);
    }

    @Test
    void newCapacityPaysAYearlyRentAndNeverShrinks() {
        // A MW costs 1000/20 + 10 = 60 k$ a year and earns 8640 h · 50 = 432 k$ in a year when it runs.
        Optimum.of(months(36), """
                powerMarket Grid { demand: yearly [10, 30, 20] MW  value: 70 $/MWh }
                plant Gas { market: Grid  cost: 20 $/MWh  capitalCost: 1000 $/kW  lifetime: 20 year
                  fixedCost: 10 $/kW/year  maxNewCapacity: 25 MW }
                """)
                .earns(432e3 * (10 + 25 + 20) - 60e3 * (10 + 25 + 25))
                .books(Account.FIXED_COST, -10e3 * 60)
                .has("Gas.newCapacity", 10, 25, 25)
                .binds("Gas.maxNewCapacity", 432e3 - 2 * 60e3, "MW", 25 * 312e3);
    }

    @Test
    void discountedRentsOverALifetimeAreWorthTheCapital() {
        // 4 MW stand, and 6 are added at 1 M$ each.
        Optimum.of(months(24) + "discountRate: 10 %", """
                powerMarket Grid { demand: 10 MW }
                plant Gas { market: Grid  capacity: 4 MW  capitalCost: 1000 $/kW  lifetime: 2 year }
                """).earns(-6e6).has("Gas.newCapacity", 6, 6);
    }

    @ParameterizedTest
    @CsvSource({"from: North  to: South, 50", "from: South  to: North, -50"})
    void aLossyLineWorksEitherWay(String ends, double flow) {
        // Each MWh sent earns 0.9 · 100 − 20 − 2 = 68.
        Optimum.of(months(1), """
                powerMarket North { price: 20 $/MWh }
                powerMarket South { demand: 100 MW  value: 100 $/MWh }
                line Link { capacity: 50 MW  loss: 10 %  cost: 2 $/MWh
                """ + ends + " }")
                .earns(720 * 50 * 68)
                .has("Link.flow", flow)
                .has("Link.losses", 5)
                .has("South.unserved", 55)
                .has("Link.capacityValue", 720 * 68);
    }

    @Test
    void tradeBetweenFixedPricesNeedsALimitOrTheWrongDirection() {
        String markets = "powerMarket North { price: 20 $/MWh }\npowerMarket South { price: 30 $/MWh }\n";
        Optimum.assertNone(Outcome.Status.UNBOUNDED, months(1), markets + "line Link { from: South  to: North }");
        Optimum.of(months(1), markets + "line Link { from: South  to: North  oneWay: true }")
                .earns(0);
        Optimum.of(months(1), markets + "line Link { from: South  to: North  capacity: 5 MW }")
                .earns(720 * 5 * 10)
                .has("Link.capacityValue", 7200);
    }

    @ParameterizedTest
    @CsvSource({"reactance: 30 ohm, 20", "reactance: 10 ohm  voltage: 200 kV, 15", "'', 100"})
    void parallelLinesShareByReactanceAndVoltage(String second, double flow) {
        // V²/X makes the second a third, or a quarter, as conductive; without a reactance it fills up.
        Optimum.of(months(1), """
                powerMarket North { price: 20 $/MWh }
                powerMarket South { price: 30 $/MWh }
                line First { from: North  to: South  capacity: 60 MW  reactance: 10 ohm }
                line Second { from: North  to: South  capacity: 100 MW  %s }
                """.formatted(second)).earns(7200 * (60 + flow)).has("Second.flow", flow);
    }

    @Test
    void aLineOutOfServiceTiesNoAngles() {
        // The new line's 10 MW then hold the equal old one to 10.
        Optimum.of(months(2), """
                powerMarket North { price: 20 $/MWh }
                powerMarket South { price: 30 $/MWh }
                line Old { from: North  to: South  capacity: 60 MW  reactance: 10 ohm }
                line New { from: North  to: South  capacity: 10 MW  reactance: 10 ohm  commissioned: 2023-02 }
                """).has("Old.flow", 60, 10).has("New.flow", 0, 10);
    }
}
