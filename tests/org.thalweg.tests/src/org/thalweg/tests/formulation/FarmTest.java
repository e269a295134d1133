package org.thalweg.tests.formulation;

import static org.thalweg.tests.formulation.Optimum.months;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.solver.results.Account;

/** FAO-56 demand and FAO-33 yields. 100 mm on 1,000 ha are 1 Mm3. */
class FarmTest {
    /** Under 200 mm of evaporation it needs 100 mm in January and 200 mm in February. */
    private static final String MAIZE = """
            crop Maize
            culture Early { crop: Maize
              phase Leaf { share: monthly [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]  kc: 0.5  ky: 0.2 }
              phase Ear  { share: monthly [0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]  kc: 1    ky: 0.6 }
            }
            """;

    /** Cultures that need no water, so that only land counts. */
    private static final String CULTURES = """
            crop Grain
            culture Wheat { crop: Grain  kc: 0  phase All { share: 1  ky: 1 } }
            culture Barley { crop: Grain  kc: 0  phase All { share: 1  ky: 1 } }
            """;

    /** 1,000 ha that earn 1 M$ at full yield. */
    private static Optimum maize(String inflow, String zone) {
        return Optimum.of(months(2), MAIZE + """
                node River { inflow: %s Mm3/month  to: Sea }
                outlet Sea
                farmZone Farm { land: 1000 ha  evaporation: 200 mm/month  %s
                  grows Early { yield: 5 t/ha  price: 200 $/t }
                }
                """.formatted(inflow, zone));
    }

    @Test
    void irrigationMakesUpWhatRainLeavesOfKcTimesEvaporation() {
        // 100 − 40 and 200 − 40 mm, at 0.01 $/m3: 22 $/ha.
        maize("9", "at: River  rainfall: 40 mm/month  supplyCost: 0.01 $/m3")
                .earns(978_000)
                .moves("Farm.delivery", 0.6, 1.6)
                .has("Farm.Maize.harvest", 5000)
                .has("Farm.landRent", 978)
                .books(Account.IRRIGATION_COST, -22_000);
    }

    @Test
    void lossesAndReturnFlowsRaiseTheWithdrawal() {
        // The crop keeps half of what arrives, and 80 % of what is taken arrives.
        maize("9", "at: River  loss: 20 %  returnFlow: 50 %")
                .earns(1e6)
                .moves("Farm.withdrawal", 2.5, 5)
                .moves("Farm.returned", 1, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"deficit", "plots"})
    void aLackOfWaterCostsByThePhasesKy(String rationing) {
        // 1 − 0.2 · 1/2 − 0.6 · 1/4 = 75 %. A Mm3 earns 0.2 M$ in January and 0.6/2 M$ in February.
        maize("[0.5, 1.5]", "at: River  rationing: " + rationing)
                .earns(750_000)
                .has("Farm.Maize.harvest", 3750)
                .has("River.waterValue", 0.2, 0.3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"deficit", "plots"})
    void rainfedLandGetsOnlyTheRainOfEachPhase(String rationing) {
        // January's surplus is lost, and February lacks three quarters: 1 − 0.6 · 3/4.
        maize("9", "rainfall: [300, 50] mm/month  rationing: " + rationing)
                .earns(550_000)
                .has("Farm.landRent", 550);
    }

    @ParameterizedTest
    @CsvSource({"deficit, 0.5", "plots, 0.8"})
    void dryPlotsLeaveTheirRainToTheMoreSensitivePhase(String rationing, double yield) {
        // Two phases need 50 mm each and 50 fall: both lack half, or the one with Ky 0.2 lacks all.
        Optimum.of(months(1), """
                crop Maize
                culture Quick { crop: Maize  kc: 1  phase A { share: [0.5]  ky: 0.2 }  phase B { share: [0.5]  ky: 0.8 } }
                farmZone Farm { land: 1 ha  evaporation: 100 mm/month  rainfall: 50 mm/month  rationing: %s
                  grows Quick { yield: 1 t/ha  price: 1000 $/t } }
                """.formatted(rationing)).earns(1000 * yield);
    }

    @Test
    void phasesWithLengthsLieOnTheTrueCalendar() {
        // From 21 April at 5 mm a day: 10 days at 0.4; then in May 10 at 0.4 and 21 at 1.2; in June 9 at 1.2.
        Optimum.of("start: 2023-04  end: 2023-06", """
                crop Maize
                culture Spring { crop: Maize  sowingMonth: apr  sowingDay: 21
                  phase Leaf { length: 20 day  kc: 0.4  ky: 0.4 }
                  phase Ear { length: 30 day  kc: 1.2  ky: 1 } }
                catchment Valley { inflow: 9 m3/s  evaporation: 5 mm/day  to: Sea }
                outlet Sea
                farmZone Farm { at: Valley  land: 1000 ha  grows Spring { yield: 5 t/ha  price: 200 $/t } }
                """)
                .has("Farm.delivery", 0.2e6 / (30 * 86_400), 1.46e6 / (31 * 86_400), 0.54e6 / (30 * 86_400));
    }

    @Test
    void aSeasonThatTheHorizonCutsIsNotSown() {
        Optimum.of(months(1), MAIZE + """
                farmZone Farm { land: 1000 ha  evaporation: 0 mm/month  grows Early { yield: 5 t/ha  price: 200 $/t } }
                """).earns(0).has("Farm.Early.area", 0);
    }

    @Test
    void theLastCultureSetsTheLandRent() {
        // Wheat nets 700 $/ha on its 30 ha, and barley 300 on the other 70.
        Optimum.of(months(12), CULTURES + """
                farmType Usual {
                  grows Wheat { yield: 1 t/ha  price: 200 $/t  cost: 100 $/ha }
                  grows Barley { yield: 2 t/ha  price: 200 $/t  cost: 100 $/ha } }
                farmZone Farm { type: Usual  land: 100 ha  evaporation: 0 mm/month
                  grows Wheat { yield: 4 t/ha  maxArea: 30 ha } }
                """)
                .earns(42_000)
                .books(Account.CULTIVATION_COST, -10_000)
                .has("Farm.Barley.area", 70)
                .has("Farm.landRent", 300)
                .has("Farm.Wheat.areaValue", 400)
                .binds("Farm.land", 300, "ha", 30_000);
    }

    @Test
    void aLeastAreaIsSownAtALoss() {
        Optimum.of(months(12), CULTURES + """
                farmZone Farm { land: 100 ha  evaporation: 0 mm/month
                  grows Wheat { yield: 1 t/ha  price: 200 $/t  cost: 250 $/ha  minArea: 20 ha } }
                """)
                .earns(-1000)
                .has("Farm.landUsed", 20)
                .has("Farm.landRent", 0);
    }

    @Test
    void theSeasonsOfAFieldTakeItsLandOnce() {
        Optimum.of(months(12), CULTURES + """
                field Double { cultures: [Wheat, Barley] }
                farmZone Farm { land: 100 ha  evaporation: 0 mm/month
                  grows Wheat { yield: 4 t/ha  price: 100 $/t }  grows Barley { yield: 2 t/ha  price: 100 $/t } }
                """)
                .earns(60_000)
                .has("Farm.landUsed", 100)
                .has("Farm.Grain.harvest", 600)
                .has("Farm.landRent", 600);
    }

    @ParameterizedTest
    @CsvSource({"false, 700, 0", "true, 500, 100"})
    void aFixedPatternCannotFollowThePrices(boolean fixed, double money, double laterWheat) {
        // Wheat earns 4 and then 1 $/ha, barley 1 and then 3.
        Optimum.of(months(24), CULTURES + """
                farmZone Farm { land: 100 ha  evaporation: 0 mm/month  fixedPattern: %s
                  grows Wheat { yield: 1 t/ha  price: yearly [4, 1] $/t }
                  grows Barley { yield: 1 t/ha  price: yearly [1, 3] $/t } }
                """.formatted(fixed)).earns(money).has("Farm.Wheat.area", 100, laterWheat);
    }

    @Test
    void aHarvestThatFallsShortFetchesTheConsumersValue() {
        // 400 t of the 1,000 wanted; a hectare earns 4 · 300 − 200.
        Optimum.of(months(12), CULTURES + """
                farmZone Farm { land: 100 ha  evaporation: 0 mm/month  market: Town
                  grows Wheat { yield: 4 t/ha  cost: 200 $/ha } }
                cropMarket Town { trades Grain { demand: 1000 t/year  value: 300 $/t } }
                """)
                .earns(100_000)
                .has("Town.Grain.price", 300)
                .has("Town.Grain.shortage", 600)
                .has("Farm.landRent", 1000);
    }

    @Test
    void aProcessCompetesForLand() {
        // Panels earn 20 MWh · 50 = 1000 $/ha on 12 · 5 ha, and wheat 400 on the other 40.
        Optimum.of(months(12), CULTURES + """
                farmZone Farm { land: 100 ha  evaporation: 0 mm/month  grows Wheat { yield: 4 t/ha  price: 100 $/t } }
                process Panels { zone: Farm  landUsed: 1 ha  market: Grid  energyMade: 20 MWh  capacity: 5 units/month }
                powerMarket Grid { price: 50 $/MWh }
                """)
                .earns(76_000)
                .has("Farm.Wheat.area", 40)
                .has("Farm.landRent", 400);
    }
}
