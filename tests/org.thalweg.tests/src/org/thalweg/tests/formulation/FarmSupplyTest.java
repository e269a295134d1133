package org.thalweg.tests.formulation;

import static org.thalweg.tests.formulation.Optimum.months;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.thalweg.solver.results.Account;

/** WEEF's farms. Wheat stands in January and February and needs 100 mm in each; 100 mm on 1,000 ha are 1 Mm3. */
class FarmSupplyTest {
    private static final String WHEAT = """
            crop Grain
            culture Wheat { crop: Grain  phase All { share: monthly [1,1,0,0,0,0,0,0,0,0,0,0]  kc: 1  ky: 1 } }
            farmType Plain { grows Wheat { yield: 5 t/ha  price: 200 $/t  cost: 100 $/ha } }
            """;

    private static String farm(String inflow, String zone) {
        return WHEAT + "node River { inflow: " + inflow + " Mm3/month  to: Sea }  outlet Sea\n"
                + "farmZone Farm { type: Plain  evaporation: 100 mm/month  land: 1000 ha  " + zone + " }\n";
    }

    private static double[] year(double january, double february) {
        return Arrays.copyOf(new double[] {january, february}, 12);
    }

    @Test
    void onlyEffectiveRainCounts() {
        // Of 50 mm, 2 + 0.6 · 30 = 20 count, and of 100 mm, 39 + 0.8 · 20 = 55. So 80 and 45 mm are lacking.
        Optimum.of(months(12), farm("9", """
                at: River  rationing: none  rainfall: monthly [50,100,0,0,0,0,0,0,0,0,0,0] mm/month
                effectiveRain: curve [0, 10, 20, 70, 80, 180] mm -> [0, 0, 2, 32, 39, 119] mm
                """)).earns(900_000).moves("Farm.delivery", year(0.8, 0.45));
    }

    @Test
    void effectiveRainGoesByTheMonthWhateverTheStep() {
        // January's 50 mm fall as 1 mm on thirty days and 20 on one, and 20 of them count: a fifth of the need.
        String days = "1, ".repeat(30) + "20";
        Optimum.of("start: 2023-01-01  end: 2023-01-31  step: day", """
                crop Grain
                culture Cress { crop: Grain  sowingMonth: jan  phase All { length: 31 day  kc: 1  ky: 1 } }
                farmZone Farm {
                  land: 1 ha  evaporation: 10 mm/day  rainfall: [DAYS] mm/day
                  effectiveRain: curve [0, 10, 20, 70] mm -> [0, 0, 2, 32] mm
                  grows Cress { yield: 31 t/ha  price: 1 $/t }
                }
                """.replace("DAYS", days))
                .has("Farm.Grain.harvest", 31 * 20 / 310.0);
    }

    @Test
    void withoutRationingLessIsSown() {
        // Half of the 0.6 from the river and the 0.2 from the wells reaches the crop, which is enough for 400 ha.
        Optimum.of(months(12), "aquifer Ground { initial: 9 Mm3  final: 0 Mm3 }" + farm("0.6", """
                at: River  aquifer: Ground  wellCapacity: 0.2 Mm3/month  rationing: none  applicationEfficiency: 50 %
                supplyCost: 0.01 $/m3  pumpingCost: 0.02 $/m3
                """))
                .earns(400 * 900 - 2 * (6000 + 4000))
                .has("Farm.Wheat.area", 400)
                .has("Farm.Grain.harvest", 2000)
                .moves("Farm.pumping", year(0.2, 0.2))
                .moves("Farm.seepage", year(0.4, 0.4));
    }

    @Test
    void theDriestStepSetsARainfedYield() {
        // 80 and 40 % of the need are met; over the season, 120 mm of 2 · 100 · 2 would be only 30 %.
        String model = farm("0", "rationing: worstStage  rainfall: monthly [80,40,0,0,0,0,0,0,0,0,0,0] mm/month");
        Optimum.of(months(12), model).has("Farm.Grain.harvest", 2000);
        Optimum.of(months(12), model.replace("crop: Grain", "crop: Grain  seasonalKc: 2"))
                .has("Farm.Grain.harvest", 1500);
    }

    @Test
    void theDriestStepSetsAnIrrigatedYield() {
        // In February 20 mm of rain and 0.4 from the river meet 60 % of the need, so January gets no more than that.
        // For a season's need of 300 mm, 60 % are 180: January's 70 from the river and February's 60 allow only 50 %.
        String model = farm("monthly [0.7,0.4,0,0,0,0,0,0,0,0,0,0]", """
                at: River  rationing: worstStage  rainfall: 20 mm/month  supplyCost: 0.01 $/m3
                """);
        Optimum.of(months(12), model).earns(3000 * 200 - 100_000 - 8000).moves("Farm.delivery", year(0.4, 0.4));
        Optimum.of(months(12), model.replace("crop: Grain", "crop: Grain  seasonalKc: 1.5"))
                .has("Farm.Grain.harvest", 2500)
                .moves("Farm.delivery", year(0.7, 0.4));
    }

    @Test
    void machinesAndPumpsTakeEnergy() {
        // In each month the pumps take 1 Mm3 · 0.036 kWh/m3 = 36 MWh and the machines 36 more, with 360 MWh of diesel.
        Optimum.of(months(12), """
                fuel Diesel
                fuelMarket Depot { fuel: Diesel  price: 100 $/MWh }
                powerMarket Grid { price: 50 $/MWh }
                """ + farm("9", """
                at: River  rationing: none  powerFrom: Grid  fuelFrom: Depot  fuelShare: 0 %  energyUse: 0.036 kWh/m3
                grows Wheat { powerNeed: 72 kWh/ha  fuelNeed: 720 kWh/ha }
                """))
                .earns(900_000 - 144 * 50 - 720 * 100)
                .has("Farm.powerUse", year(0.1, 0.1))
                .has("Farm.fuelUse", year(0.5, 0.5));
    }

    @Test
    void irrigationSpreadsOntoRainfedLand() {
        // A hectare nets 900 $ irrigated and 300 rainfed, and its works cost 200 a year: 400 are gained on each of 500.
        Optimum.of(months(12), farm("9", """
                at: River  rationing: none
                newLandCost: 4000 $/ha  newLandLifetime: 20 year  maxNewLand: 500 ha  newLandFrom: Hills
                """) + """
                farmZone Hills {
                  type: Plain  land: 2000 ha  rationing: none  evaporation: 100 mm/month  grows Wheat { yield: 2 t/ha }
                }
                """)
                .earns(1500 * 900 + 1500 * 300 - 500 * 200)
                .books(Account.LAND_COST, -100_000)
                .has("Farm.newLand", 500)
                .has("Hills.landUsed", 1500)
                .has("Farm.newLandValue", 400);
    }
}
