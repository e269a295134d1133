package org.thalweg.tests.formulation;

import static org.thalweg.tests.formulation.Optimum.months;

import org.junit.jupiter.api.Test;
import org.thalweg.solver.results.Account;

/** The supply that towns, industries, farms and power stations share. Volumes in the comments are in Mm3. */
class SupplyTest {
    private static final String CANAL = """
            node River { inflow: 100 Mm3/month  to: Down }
            node Down { to: Sea }
            outlet Sea
            aquifer Ground { initial: 0 Mm3 }
            user Mill { at: Down  demand: 100 Mm3/month  value: 0.1 $/m3 }
            user Town {
              at: River  demand: 100 Mm3/month  value: 1 $/m3  seepTo: Ground
              loss: 40 %  lossSeepage: 50 %  lossDrainage: 25 %  drainageReturn: 80 %
            """;

    @Test
    void theLossSeepsDrainsAndEvaporates() {
        // In the paper's terms 20 % of the 100 seep, 1/8 of the other 80 evaporate, and 1/7 of the last 70 drain.
        // Of these 10, 8 reach the mill.
        Optimum.of(months(1), CANAL + "}")
                .earns(60e6 + 0.8e6)
                .moves("Town.withdrawal", 100)
                .moves("Town.delivery", 60)
                .moves("Town.seepage", 20)
                .moves("Town.conveyanceEvaporation", 10)
                .moves("Town.drainage", 10)
                .moves("Town.returned", 8)
                .has("Ground.storage", 20)
                .has("River.waterValue", 0.608);
    }

    @Test
    void drainageIsReused() {
        // 4 of the 10 that drain are delivered after all, at 0.05 $/m3, and 80 % of the other 6 return.
        Optimum.of(months(1), CANAL + "drainageReuse: 40 %  reuseCost: 0.05 $/m3 }")
                .earns(64e6 - 0.2e6 + 0.48e6)
                .moves("Town.reused", 4)
                .moves("Town.delivery", 64)
                .moves("Town.returned", 4.8);
    }

    @Test
    void wastewaterIsTreatedAndReused() {
        // To use 30 takes 40. The other 10 and 20 % of the 30 are 16 of wastewater; 8 are reused, so 32 are withdrawn.
        // Costs: 32 · (0.01 + 0.02) + 8 · 0.05 + 8 · 0.1 = 2.16 M$.
        // Energy: 32 · 0.1 + 8 · 0.2 + 16 · 0.15 = 7.2 GWh, and a tenth more is 11 MW, for 0.792 M$.
        Optimum.of(months(1), """
                node River { inflow: 100 Mm3/month  to: Sea }
                outlet Sea
                powerMarket Grid { price: 100 $/MWh }
                user Town {
                  at: River  demand: 30 Mm3/month  applicationEfficiency: 75 %  returnFlow: 20 %  reuse: 50 %
                  supplyCost: 0.01 $/m3  treatmentCost: 0.02 $/m3  reuseCost: 0.05 $/m3  wastewaterCost: 0.1 $/m3
                  powerFrom: Grid  energyLoss: 10 %
                  energyUse: 0.1 kWh/m3  reuseEnergy: 0.2 kWh/m3  wastewaterEnergy: 0.15 kWh/m3
                }
                """)
                .earns(-2.952e6)
                .books(Account.USER_SUPPLY_COST, -2.16e6)
                .moves("Town.used", 30)
                .moves("Town.delivery", 40)
                .moves("Town.wastewater", 16)
                .moves("Town.reused", 8)
                .moves("Town.withdrawal", 32)
                .moves("Town.returned", 8)
                .moves("River.outflow", 76)
                .has("Town.powerUse", 11);
    }

    @Test
    void groundwaterMakesUpForTheRiver() {
        // To use 8 takes 10: the river's 4, and 6 from the wells at 0.03 + 0.02 $/m3. Of the unused 2, a quarter seeps.
        Optimum.of(months(1), """
                node River { inflow: 4 Mm3/month  to: Sea }
                outlet Sea
                aquifer Ground { initial: 50 Mm3  final: 0 Mm3 }
                user Town {
                  at: River  aquifer: Ground  demand: 8 Mm3/month  applicationEfficiency: 80 %  percolation: 25 %
                  pumpingCost: 0.03 $/m3  wellTreatmentCost: 0.02 $/m3
                }
                """)
                .earns(-0.3e6)
                .moves("Town.pumping", 6)
                .moves("Town.seepage", 0.5)
                .moves("Town.returned", 1.5)
                .has("Ground.storage", 44.5);
    }

    private static final String PUMPS = """
            node River { inflow: 100 Mm3/month  to: Sea }
            outlet Sea
            fuel Diesel { emissions: 0.25 t/MWh }
            fuelMarket Depot { fuel: Diesel  price: 50 $/MWh  co2Price: 40 $/t }
            powerMarket Grid
            plant Solar { market: Grid  capacity: 6 MW  cost: 20 $/MWh }
            user Town {
              at: River  demand: 36 Mm3/month  energyUse: 0.2 kWh/m3
              powerFrom: Grid  fuelFrom: Depot  engineEfficiency: 25 %
            """;

    @Test
    void pumpsShareTheirWorkBetweenPowerAndDiesel() {
        // The work is 7.2 GWh, or 10 MW. Half is 5 MW of power, and half takes 20 MW of diesel at 50 + 10 $/MWh.
        Optimum.of(months(1), PUMPS + "fuelShare: 50 % }")
                .earns(-720 * (5 * 20 + 20 * 60))
                .has("Town.powerUse", 5)
                .has("Town.fuelUse", 20)
                .has("Town.fuelEmissions", 3600);
    }

    @Test
    void dieselDoesWhatTheGridCannot() {
        // The grid gives 6 of the 10 MW. One more megawatt-hour of it would spare 4 of diesel.
        Optimum.of(months(1), PUMPS + "}")
                .earns(-720 * (6 * 20 + 16 * 60))
                .has("Town.fuelUse", 16)
                .has("Grid.price", 240);
    }

    @Test
    void capacitiesLimitEachSource() {
        // 3 from the river, 2 from the wells and 1 reused, although half of the 3 of wastewater could be.
        Optimum.of(months(1), """
                node River { inflow: 100 Mm3/month  to: Sea }
                outlet Sea
                aquifer Ground { initial: 50 Mm3  final: 0 Mm3 }
                user Town {
                  at: River  aquifer: Ground  demand: 50 Mm3/month  value: 1 $/m3  loss: 25 %
                  returnFlow: 50 %  reuse: 50 %  pumpingCost: 0.1 $/m3
                  intakeCapacity: 4 Mm3/month  wellCapacity: 2 Mm3/month  reuseCapacity: 1 Mm3/month
                }
                """)
                .earns(5.8e6)
                .moves("Town.reused", 1)
                .has("Town.intakeValue", 0.75)
                .has("Town.wellValue", 0.9)
                .has("Town.reuseValue", 1);
    }

    /** In a year of 360 days, 1 m3/s is 31.104 Mm3. */
    private static String wells(String value, String cost) {
        return """
                aquifer Ground { initial: 900 Mm3  final: 0 Mm3 }
                user Town {
                  aquifer: Ground  demand: 5 m3/s  value: %s $/m3  wellCapacity: 1 m3/s
                  expand Boreholes { of: wells  size: 1 m3/s  lifetime: 10 year  maxSize: 9 m3/s  %s }
                }
                """.formatted(value, cost);
    }

    @Test
    void capacityIsAddedWhereItPays() {
        // Each m3/s earns 3.1104 M$ a year, and its rent is 2.
        Optimum.of(months(12), wells("0.1", "capitalCost: 20 M$"))
                .earns(5 * 3.1104e6 - 4 * 2e6)
                .has("Town.Boreholes.added", 4);
    }

    @Test
    void theIntakeAndTheReuseExpandToo() {
        // Of the 6 m3/s that are wanted, half come back, and half of those can be reused: 1.5, at a rent of 1 M$ each.
        // The intake grows from 1 to the other 4.5, at 2 M$ each. Each m3/s earns 3.1104 M$.
        Optimum.of(months(12), """
                node River { inflow: 9 m3/s  to: Sea }
                outlet Sea
                user Town {
                  at: River  demand: 6 m3/s  value: 0.1 $/m3  returnFlow: 50 %  reuse: 50 %
                  intakeCapacity: 1 m3/s  reuseCapacity: 0 m3/s
                  expand Weir { of: intake  size: 1 m3/s  lifetime: 10 year  capitalCost: 20 M$ }
                  expand Filters { of: reuse  size: 1 m3/s  lifetime: 10 year  capitalCost: 10 M$ }
                }
                """)
                .earns(6 * 3.1104e6 - 1.5e6 - 7e6)
                .has("Town.Weir.added", 3.5)
                .has("Town.Filters.added", 1.5);
    }

    @Test
    void economiesOfScaleAreNotTakenOutOfOrder() {
        // The rent is 5 · √x M$: 10 for the 4 m3/s that are wanted, which earn 12.44. Each one alone would not pay.
        Optimum.of(months(12), wells("0.1", "capitalCost: 50 M$  costExponent: 0.5"))
                .earns(5 * 3.1104e6 - 10e6)
                .has("Town.Boreholes.added", 4);
        // At 7 · √x, 4 cost 14 and nothing is built, though the curve's last stretch costs only 1.2 M$ for each.
        Optimum.of(months(12), wells("0.1", "capitalCost: 70 M$  costExponent: 0.5"))
                .earns(3.1104e6)
                .has("Town.Boreholes.added", 0);
    }

    @Test
    void aRisingCostStopsWhereItMeetsTheGain() {
        // The rent is 0.62208 · x² M$, whose slope is 3.1104 at x = 2.5.
        Optimum.of(months(12), wells("0.1", "capitalCost: 6.2208 M$  costExponent: 2"))
                .earns(3.5 * 3.1104e6 - 0.62208e6 * 6.25)
                .peaksAt("Town.Boreholes.added", 2.5);
    }

    @Test
    void liningACanalIsOneDecisionForAllSteps() {
        // In the first month each point saves 0.1 of the 10, for a net 0.8 $/m3. In the second 14 are wanted, and what
        // is saved there is only a cost: 0.2 · 14 · g / (0.5 + g). The net gain 8g − 2.8g / (0.5 + g) rises throughout.
        // At g = 0.2 the town gets 7 + 14, and 2 + 4 are saved.
        Optimum.of(months(2), """
                node River { inflow: [10, 100] Mm3/month  to: Sea }
                outlet Sea
                user Town {
                  at: River  demand: 14 Mm3/month  value: 1 $/m3
                  loss: 50 %  maxConveyanceGain: 20 %  conveyanceGainCost: 0.2 $/m3
                }
                """)
                .earns(21e6 - 0.2 * 6e6)
                .has("Town.conveyanceGain", 20)
                .moves("Town.withdrawal", 10, 20)
                .moves("Town.conveyanceEvaporation", 3, 6);
    }

    @Test
    void efficiencyRisesAsFarAsItIsNeeded() {
        // To use 7 of the 10 takes 70 %, ten points more, which save 1 at 0.3 $/m3.
        String model = """
                node River { inflow: 10 Mm3/month  to: Sea }
                outlet Sea
                user Town {
                  at: River  demand: 7 Mm3/month  value: 1 $/m3
                  applicationEfficiency: 60 %  maxApplicationGain: 30 %  applicationGainCost: 0.3 $/m3
                }
                """;
        Optimum.of(months(1), model)
                .earns(6.7e6)
                .has("Town.applicationGain", 10)
                .moves("Town.returned", 3);
        Optimum.of(months(1), model.replace("0.3 $", "1.3 $")).earns(6e6).has("Town.applicationGain", 0);
    }
}
