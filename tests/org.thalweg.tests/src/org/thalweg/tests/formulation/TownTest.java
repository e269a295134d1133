package org.thalweg.tests.formulation;

import static org.thalweg.tests.formulation.Optimum.months;

import org.junit.jupiter.api.Test;
import org.thalweg.solver.results.Account;

/** Towns and industries. Volumes in the comments are in Mm3, and a month has 720 hours. */
class TownTest {
    private static final String RIVER = """
            node River { inflow: 9 Mm3/month  to: Sea }
            outlet Sea
            """;

    @Test
    void peopleNeedWaterAndPowerAndCostMoney() {
        // A million people want 3 a month and 72 GWh, or 100 MW, of which there are 60. Each costs 0.5 $ a month.
        Optimum.of(months(1), RIVER + """
                powerMarket Grid
                plant Wind { market: Grid  capacity: 60 MW }
                user Town {
                  at: River  population: 1_000_000  waterPerPerson: 100 L/day  demand: 1 Mm3/month  value: 1 $/m3
                  powerFrom: Grid  powerPerPerson: 2.4 kWh/day  powerValue: 100 $/MWh  costPerPerson: 0.5 $/month
                }
                """)
                .earns(4e6 + 60 * 720 * 100 - 0.5e6)
                .moves("Town.delivery", 4)
                .has("Town.powerSupplied", 60)
                .has("Town.powerShortage", 40)
                .has("Grid.price", 100);
    }

    @Test
    void theBenefitOfWaterIsTheAreaUnderItsDemandCurve() {
        // With an elasticity of −1 the price is 0.6 / share, so the area up to 0.9 is 0.6 · (1 + ln(0.9 / 0.5)).
        Optimum.of(months(1), RIVER + "user Town { at: River  demand: 10 Mm3/month  value: 0.6 $/m3  elasticity: -1 }")
                .earns(6e6 * (1 + Math.log(1.8)))
                .moves("Town.shortage", 1)
                .peaksAt("River.waterValue", 0.6 / 0.9);
    }

    @Test
    void cheapWaterIsTakenBeyondTheDemand() {
        // At 0.5 $/m3 it takes 0.6 / 0.5 of its 1 m3/s.
        Optimum.of(months(1), RIVER + """
                user Town { at: River  demand: 1 m3/s  value: 0.6 $/m3  elasticity: -1  supplyCost: 0.5 $/m3 }
                """)
                .earns(2.592e6 * 0.6 * Math.log(2.4))
                .peaksAt("Town.delivery", 1.2)
                .has("Town.shortage", 0);
    }

    @Test
    void twoDemandCurvesShareWaterAtOnePrice() {
        // 1 − a / 10 = 0.5 − b / 20 with a + b = 9 gives a = 19/3 and b = 8/3, at 11/30 $/m3.
        double a = 19 / 3.0;
        double b = 8 / 3.0;
        Optimum.of(months(1), RIVER + """
                user A { at: River  demand: 10 Mm3/month  valueCurve: curve [0, 100] % -> [1, 0] $/m3 }
                user B { at: River  demand: 10 Mm3/month  valueCurve: curve [0, 100] % -> [0.5, 0] $/m3 }
                """)
                .earns(1e6 * (a - a * a / 20 + b / 2 - b * b / 40))
                .peaksAt("River.waterValue", 11 / 30.0);
    }

    @Test
    void aDemandCurveThatRisesIsFilledInOrder() {
        // The mill's value rises from 0 to 1 over 18, so all 9 would earn it 2.25, although its last 9 earn 6.75.
        Optimum.of(months(1), RIVER + """
                user Mill { at: River  demand: 18 Mm3/month  valueCurve: curve [0, 100] % -> [0, 1] $/m3 }
                user Farm { at: River  demand: 18 Mm3/month  value: 0.3 $/m3 }
                """).earns(2.7e6).moves("Mill.delivery", 0);
    }

    @Test
    void aTownHasADemandCurveForPower() {
        // The value falls from 200 to 0 over 100 MW, and meets the price of 50 at 75 MW: a triangle of 150 by 75.
        Optimum.of(months(1), RIVER + """
                powerMarket Grid { price: 50 $/MWh }
                user Town {
                  at: River  demand: 1 Mm3/month  powerFrom: Grid  powerDemand: 100 MW
                  powerValueCurve: curve [0, 100] % -> [200, 0] $/MWh
                }
                """).earns(720 * 150 * 75 / 2.0).peaksAt("Town.powerSupplied", 75);
    }

    @Test
    void dieselStandsInForPowerButNotForWater() {
        // The river allows 900 units, whose work is 125 MW. The grid does 100, and the other 25 take 100 MW of diesel.
        // A further unit would need 10,000 m3 and 400 MWh of diesel, and net 50,000 − 40,000 $.
        Optimum.of(months(1), RIVER + """
                fuel Diesel
                fuelMarket Depot { fuel: Diesel  price: 100 $/MWh }
                powerMarket Grid
                plant Wind { market: Grid  capacity: 100 MW }
                industry Works {
                  at: River  powerFrom: Grid  fuelFrom: Depot  engineEfficiency: 25 %
                  capacity: 1000 units/month  price: 50 k$  waterNeed: 10_000 m3  energyNeed: 100 MWh
                }
                """)
                .earns(900 * 50_000 - 100 * 720 * 100)
                .has("Works.powerUse", 100)
                .has("Works.fuelUse", 100)
                .has("River.waterValue", 1);
    }

    @Test
    void theScarcestInputSetsProduction() {
        // Of 1,000 units, water allows 900 and then 450, and power 720 in both months. Each nets 50,000 − 10,000 $,
        // less 20 MWh of diesel at 100 $: 38,000 $, for 10,000 m3 or 100 MWh.
        Optimum.of(months(2), """
                node River { inflow: [9, 4.5] Mm3/month  to: Sea }
                outlet Sea
                fuel Diesel
                fuelMarket Depot { fuel: Diesel  price: 100 $/MWh }
                powerMarket Grid
                plant Wind { market: Grid  capacity: 100 MW }
                industry Works {
                  at: River  powerFrom: Grid  fuelFrom: Depot  capacity: 1000 units/month  price: 50 k$  cost: 10 k$
                  waterNeed: 10_000 m3  powerNeed: 100 MWh  fuelNeed: 20 MWh  returnFlow: 40 %
                }
                """)
                .earns(38_000 * (720 + 450))
                .books(Account.PRODUCTION_COST, -10_000 * (720 + 450))
                .has("Works.production", 720, 450)
                .has("Works.utilisation", 72, 45)
                .moves("Works.returned", 2.88, 1.8)
                .has("Grid.price", 380, 0)
                .has("River.waterValue", 0, 3.8);
    }
}
