package org.thalweg.tests.projects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.thalweg.data.Problem;
import org.thalweg.data.time.Period;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;
import org.thalweg.validation.Window;

/** Series that grow, against powers worked out by hand. */
class GrowthTest {
    private static final String MORE = Sites.GRID + "growth More { of: Grid  property: demand  rate: 10 % ";

    private static Results run(String elements, String scenario) {
        return Models.solve(Models.ready(Models.open(Sites.text("", elements)), scenario), SolverChoice.HIGHS);
    }

    private static double[] supplied(String elements) {
        return Sites.yearly(run(elements, ""), "Grid.supplied");
    }

    @Test
    void demandRisesWithEachYear() {
        assertNear(supplied(MORE + "}"), "from the first year", 10, 11, 12.1);
        assertNear(supplied(MORE + "since: 2026 }"), "from later", 10, 10, 11);
        assertNear(supplied(MORE + "since: 2024  until: 2026 }"), "from before", 11, 12.1, 12.1);
        assertNear(supplied(MORE + "enabled: false }"), "switched off", 10, 10, 10);
        assertNear(supplied(MORE + "} growth Less { of: Grid  property: demand  rate: -50 % }"), "two", 10, 5.5, 3.025);
    }

    @Test
    void aLaterWindowHasTheSameYears() {
        Window last = new Window(Optional.of(Period.parse("2027-01")), Optional.empty());
        Case study =
                Models.open(Sites.text("", MORE + "}")).check("", last).ready().orElseThrow();
        Results results = Models.solve(study, SolverChoice.HIGHS);
        assertNear(12.1, results.mean(results.find("Grid.supplied").orElseThrow()), "supplied");
    }

    @Test
    void aScenarioChangesBothValueAndRate() {
        Results results = run(MORE + "} scenario S { scale Grid.demand by 50 %  set More.rate = 100 % }", "S");
        assertNear(Sites.yearly(results, "Grid.supplied"), "supplied", 5, 10, 20);
    }

    @Test
    void anElementThatIsOffLeavesTheOthersGrowing() {
        String dearer = "growth Dearer { of: [Gas, Old]  property: cost  rate: 20 % }"
                + " plant Old { market: Grid  capacity: 1 MW  cost: 5 $/MWh  enabled: false }";
        assertNear(Sites.yearly(run(Sites.GRID + dearer, ""), "Grid.price"), "price", 100, 120, 144);
    }

    @Test
    void yieldsAndPricesGrowInsideTheBlocksThatAreNamed() {
        Results results = run("""
                crop Maize  crop Bean
                culture Tall { crop: Maize  sowingMonth: mar  phase All { length: 90 days  kc: 1  ky: 1 } }
                culture Short { crop: Bean  sowingMonth: mar  phase All { length: 90 days  kc: 1  ky: 1 } }
                farmZone Farm {
                  rainfall: 200 mm/month  evaporation: 100 mm/month
                  grows Tall { yield: 5 t/ha  price: 100 $/t  maxArea: 100 ha }
                  grows Short { yield: 2 t/ha  price: 100 $/t  maxArea: 100 ha }
                }
                growth Seeds { of: Farm  property: yield  only: Tall  rate: 10 % }
                growth Prices { of: Farm  property: price  rate: 100 % }
                """, "");
        assertNear(Sites.yearly(results, "Farm.Maize.harvest"), "maize", 500, 550, 605);
        assertNear(Sites.yearly(results, "Farm.Bean.harvest"), "beans", 200, 200, 200);
        assertNear(700 * 100 + 750 * 200 + 805 * 400, results.objective(), "sales");
    }

    @Test
    void whatGrowsOutOfItsRangeIsAnError() {
        List<Problem> problems = Models.problems(Sites.text("", Sites.GRID + """
                plant Wind { market: Grid  capacity: 1 MW  availability: 60 % }
                growth Better { of: Wind  property: availability  rate: 50 % }
                """));
        assertEquals(1, problems.size(), problems::toString);
        assertTrue(problems.get(0).message().contains("Wind.availability is 135 % in 2027-01"), problems::toString);
    }
}
