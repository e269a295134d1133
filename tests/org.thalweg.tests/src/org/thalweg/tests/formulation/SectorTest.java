package org.thalweg.tests.formulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.tests.formulation.Optimum.months;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.thalweg.data.Problem;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Account;
import org.thalweg.tests.Models;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** Sectors that are switched off. */
class SectorTest {
    /** Over a year of 8,640 hours: 12 Mm3 for the town, 120 units of the works, and 500 t of the farm. */
    private static final String ALL = """
            node River { inflow: 100 Mm3/month  to: Sea }
            outlet Sea
            powerMarket Grid { POWER }
            plant Wind { market: Grid  capacity: 100 MW  cost: 10 $/MWh }
            user Town { at: River  demand: 1 Mm3/month  value: 1 $/m3  powerFrom: Grid  energyUse: 1 kWh/m3 }
            industry Works { capacity: 10 units/month  price: 1000 $ }
            ecosystem Fish { at: River  benefit: curve [0, 10] Mm3/month -> [0, 0.1] M$/month }
            crop Grain
            culture Wheat { crop: Grain  sowingMonth: jan  phase All { length: 90 day  kc: 1  ky: 1 } }
            cropMarket Bazaar { trades Grain { demand: 500 t/year  value: 300 $/t  CROP } }
            farmZone Farm {
              market: Bazaar  land: 100 ha  rationing: none  evaporation: 99 mm/month  grows Wheat { yield: 5 t/ha }
            }
            """;

    private static final double BASE = 12e6 - 12_000 * 10 + 120_000 + 1.2e6 + 150_000;

    private static String model(String power, String crop) {
        return ALL.replace("POWER", power).replace("CROP", crop);
    }

    @Test
    void aSectorThatIsOffEarnsNothing() {
        Optimum.of(months(12), model("", "")).earns(BASE);
        Optimum.of(months(12) + "towns: false", model("", "")).earns(BASE - 12e6 + 120_000);
        Optimum.of(months(12) + "industry: false", model("", "")).earns(BASE - 120_000);
        Optimum.of(months(12) + "environment: false", model("", "")).earns(BASE - 1.2e6);
    }

    @Test
    void whatItSuppliedIsBoughtAtAFixedPrice() {
        Optimum.of(months(12) + "energy: false", model("price: 60 $/MWh", ""))
                .earns(BASE - 12_000 * 50)
                .books(Account.RUNNING_COST, 0);
        Optimum.of(months(12) + "agriculture: false", model("", "supplyCost: 220 $/t"))
                .earns(BASE - 500 * 220)
                .has("Bazaar.Grain.price", 220);
    }

    @Test
    void aScenarioSwitchesItAndMustGiveThePrice() {
        Study study = Models.open(Models.text(months(12), model("", "") + """
                scenario Bare { set basin.energy = false  set basin.agriculture = false }
                scenario Priced extends Bare { set Grid.price = 60 $/MWh  set Bazaar.Grain.price = 220 $/t }
                """));
        assertEquals(
                List.of("set Grid.price in the scenario", "set Bazaar.Grain.price in the scenario"),
                study.check("Bare", Window.WHOLE).problems().stream()
                        .map(Problem::remedy)
                        .toList());
        assertEquals(
                BASE - 12_000 * 50 - 500 * 220,
                Models.solve(Models.ready(study, "Priced"), SolverChoice.HIGHS).objective(),
                1);
    }
}
