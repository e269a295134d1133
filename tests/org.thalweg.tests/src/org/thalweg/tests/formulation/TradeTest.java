package org.thalweg.tests.formulation;

import static org.thalweg.tests.formulation.Optimum.months;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.results.Account;

/** Crop markets, routes and processes. */
class TradeTest {
    @ParameterizedTest
    @CsvSource({"150, 1100, 119000", "250, 800, 24000"})
    void anElasticDemandFallsInSteps(int cost, double consumed, double money) {
        // The tangent P = 200 − 0.4 (Q − 1000) values the first 800 t at 280, and each 100 more at 240, 200, 160, 120.
        Optimum.of(months(12), """
                crop Maize
                cropMarket Town { demandRange: 20 %%  demandSteps: 2
                  trades Maize { demand: 1000 t/year  value: 200 $/t  elasticity: -0.5  supplyCost: %d $/t } }
                """.formatted(cost))
                .earns(money)
                .has("Town.Maize.consumption", consumed)
                .has("Town.Maize.price", cost);
    }

    @Test
    void foodSecurityIsBoughtAtALoss() {
        // 400 · (200 − 260)
        Optimum.of(months(12), """
                crop Maize
                cropMarket Town {
                  trades Maize { demand: 1000 t/year  value: 200 $/t  minimum: 400 t/year  supplyCost: 260 $/t } }
                """)
                .earns(-24_000)
                .has("Town.Maize.securityCost", 60)
                .has("Town.Maize.shortage", 600)
                .has("Town.Maize.purchases", 400);
    }

    @Test
    void foodSecurityWithoutSupplyIsInfeasible() {
        Optimum.assertNone(Outcome.Status.INFEASIBLE, months(12), """
                crop Maize
                cropMarket Town { trades Maize { minimum: 400 t/year } }
                """);
    }

    @ParameterizedTest
    @CsvSource({"from: World  to: Town, 1000", "from: Town  to: World, -1000"})
    void importsCostTheWorldPriceWithFreightAndLoss(String ends, double sent) {
        // 1,000 t are sent at 100 + 20 so that 800 arrive: 150 $/t.
        Optimum.of(months(12), """
                crop Maize
                cropMarket World { trades Maize { price: 100 $/t } }
                cropMarket Town { trades Maize { demand: 800 t/year  value: 200 $/t } }
                route Road { cost: 20 $/t  loss: 20 %
                """ + ends + " }")
                .earns(40_000)
                .books(Account.CROP_TRANSPORT_COST, -20_000)
                .has("Town.Maize.price", 150)
                .has("Road.Maize.sent", sent)
                .has("Road.Maize.lost", 200);
    }

    @ParameterizedTest
    @CsvSource({"false, 50", "true, 40"})
    void cropsShareARoutesCapacity(boolean oneWay, double margin) {
        // Maize gains 50 − 10 going out; rice gains 80 − 30 coming back, if it may.
        Optimum.of(months(12), """
                crop Maize
                crop Rice
                cropMarket Home { trades Maize { price: 100 $/t }  trades Rice { price: 380 $/t } }
                cropMarket World { trades Maize { price: 150 $/t }  trades Rice { price: 300 $/t } }
                route Road { from: Home  to: World  capacity: 100 t/year  cost: 10 $/t  oneWay: %s
                  carries Rice { cost: 30 $/t } }
                """.formatted(oneWay))
                .earns(100 * margin)
                .has("Road.capacityValue", margin)
                .binds("Road.capacity", margin, "t/year", 100 * margin);
    }

    @ParameterizedTest
    @CsvSource({"9, 5, 0.6, 0", "2, 2, 1, 0.4"})
    void desalinationTiesTheWaterValueToThePowerPrice(int capacity, double made, double waterValue, double worth) {
        // A m3 costs 0.2 $ and 4 kWh at 0.1, and is worth 1 to the town.
        Optimum.of(months(1), """
                outlet Coast
                process Desalination { at: Coast  waterMade: 1 m3  market: Grid  energyUsed: 4 kWh  cost: 0.2 $
                  capacity: %de6 units/month }
                powerMarket Grid { price: 100 $/MWh }
                user Town { at: Coast  demand: 5 Mm3/month  value: 1 $/m3 }
                """.formatted(capacity))
                .earns(made * 0.4e6)
                .has("Desalination.activity", made * 1e6)
                .has("Coast.waterValue", waterValue)
                .has("Desalination.capacityValue", worth);
    }

    @Test
    void aMillTurnsOneCropAndWaterIntoAnother() {
        // 100 m3 make 1 t of sugar at 500 from 10 t of cane at 30: 2 $/m3 on 12,000 m3.
        Optimum.of(months(12), """
                crop Cane
                crop Sugar
                cropMarket World { trades Cane { price: 30 $/t }  trades Sugar { price: 500 $/t } }
                outlet Well { inflow: 1000 m3/month }
                process Mill { at: Well  waterUsed: 100 m3  cropMarket: World
                  cropIn: Cane  cropUsed: 10 t  cropOut: Sugar  cropMade: 1 t }
                """)
                .earns(24_000)
                .has("World.Cane.purchases", 1200)
                .has("World.Sugar.purchases", -120);
    }
}
