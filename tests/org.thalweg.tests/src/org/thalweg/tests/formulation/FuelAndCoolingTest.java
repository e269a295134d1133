package org.thalweg.tests.formulation;

import static org.thalweg.tests.formulation.Optimum.months;

import org.junit.jupiter.api.Test;
import org.thalweg.solver.results.Account;

/** Cooling water, fuels, biofuel, expansion and demand curves for power. A month has 720 hours. */
class FuelAndCoolingTest {
    @Test
    void aLackOfCoolingWaterHoldsAPlantBack() {
        // The river's 1.5 Mm3 and the wells' 0.5 are used to 60 %: 1.2 Mm3, for 48 GWh at 25 m3/MWh. The rest seeps.
        // One more m3 would make 0.6 / 25 MWh, each for 80 − 30 $.
        Optimum.of(months(1), """
                node River { inflow: 1.5 Mm3/month  to: Sea }
                outlet Sea
                aquifer Ground { initial: 10 Mm3  final: 0 Mm3 }
                powerMarket Grid { demand: 100 MW  value: 80 $/MWh }
                plant Coal {
                  market: Grid  capacity: 100 MW  cost: 30 $/MWh  waterUse: 25 m3/MWh
                  at: River  aquifer: Ground  wellCapacity: 0.5 Mm3/month  applicationEfficiency: 60 %
                  supplyCost: 0.1 $/m3  pumpingCost: 0.2 $/m3
                }
                """)
                .earns(48_000 * 50 - 0.25e6)
                .books(Account.COOLING_COST, -0.25e6)
                .has("Coal.output", 48_000 / 720.0)
                .moves("Coal.seepage", 0.8)
                .has("Ground.storage", 10.3)
                .has("River.waterValue", 1.2 - 0.1);
    }

    @Test
    void fuelIsMadeCarriedAndBurnt() {
        // The refinery's 100 MW reach the depot as 90, at 40 + 2 $/MWh. They make 36 MW of power, worth 200 $/MWh.
        Optimum.of(months(1), """
                fuel Diesel { emissions: 0.25 t/MWh }
                fuelMarket Port { fuel: Diesel }
                fuelMarket Depot { fuel: Diesel }
                plant Refinery { market: Port  capacity: 100 MW  cost: 40 $/MWh }
                line Road { from: Port  to: Depot  loss: 10 %  cost: 2 $/MWh  oneWay: true }
                powerMarket Grid { demand: 50 MW  value: 200 $/MWh }
                plant Genset { market: Grid  capacity: 50 MW  fuel: Diesel  fuelFrom: Depot  efficiency: 40 % }
                """)
                .earns(720 * (36 * 200 - 100 * 42))
                .has("Genset.fuelUse", 90)
                .has("Genset.emissions", 90 * 720 * 0.25)
                .has("Depot.price", 80)
                .has("Port.price", 70);
    }

    @Test
    void aHarvestBecomesFuel() {
        // 100 ha give 6,000 t. Eaters take 1,000 at 90 $/t; each other tonne makes 2 · 50 % MWh, sold at 70 $.
        Optimum.of(months(12), """
                crop Cane
                culture Plant { crop: Cane  sowingMonth: jan  phase All { length: 300 day  kc: 1  ky: 1 } }
                cropMarket Mill { trades Cane { demand: 1000 t/year  value: 90 $/t } }
                farmZone Estate {
                  market: Mill  land: 100 ha  rationing: none  evaporation: 100 mm/month
                  grows Plant { yield: 60 t/ha }
                }
                fuel Ethanol
                fuelMarket Pump { fuel: Ethanol  price: 70 $/MWh }
                plant Still {
                  market: Pump  capacity: 5 MW  crop: Cane  cropMarket: Mill  cropEnergy: 2 MWh/t  efficiency: 50 %
                }
                """)
                .earns(90_000 + 5000 * 70)
                .has("Still.Cane.cropUse", 5000)
                .has("Mill.Cane.price", 70);
    }

    private static String site(String cost) {
        return """
                node River { inflow: 40 m3/s  to: Sea }
                outlet Sea
                powerMarket Grid { price: 50 $/MWh }
                hydropower Falls {
                  at: River  market: Grid  yield: 1 MJ/m3  lifetime: 20 year  maxNewCapacity: 90 MW  %s
                }
                """.formatted(cost);
    }

    @Test
    void turbinesAreAddedUpToTheRiversFlow() {
        // The river drives 40 MW. Each earns 8,640 h · 50 $ = 0.432 M$ a year, for a rent of 0.1.
        Optimum.of(months(12), site("capitalCost: 2000 $/kW"))
                .earns(40 * 0.332e6)
                .has("Falls.newCapacity", 40);
    }

    @Test
    void aPowerLawCostIsPaidInFull() {
        // 10 MW cost 160 M$, so 40 cost 320: a rent of 16 against 17.28 of sales. At 18,000 $/kW it is 18.
        String law = "  costExponent: 0.5  costSize: 10 MW";
        Optimum.of(months(24), site("capitalCost: 16000 $/kW" + law))
                .earns(2 * 1.28e6)
                .books(Account.CAPITAL_COST, -2 * 16e6)
                .has("Falls.newCapacity", 40, 40);
        Optimum.of(months(24), site("capitalCost: 18000 $/kW" + law)).earns(0).has("Falls.newCapacity", 0, 0);
    }

    @Test
    void thePriceOfPowerFollowsItsDemandCurve() {
        // With an elasticity of −0.5 the price is 100 / share². Up to half the demand it is 400, which gives 200; from
        // there to 0.8 the area is 100 · (2 − 1.25) = 75. So 80 MW earn 275 $ for each of 100 MW's hours.
        Optimum.of(months(1), """
                powerMarket Grid { demand: 100 MW  value: 100 $/MWh  elasticity: -0.5 }
                plant Wind { market: Grid  capacity: 80 MW }
                """).earns(275 * 72_000).has("Grid.unserved", 20).peaksAt("Grid.price", 156.25);
    }
}
