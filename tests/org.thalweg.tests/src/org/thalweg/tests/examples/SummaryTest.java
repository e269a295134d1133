package org.thalweg.tests.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.thalweg.report.Summary;
import org.thalweg.solver.SolverChoice;
import org.thalweg.tests.Models;

/** What the summary of a run tells a planner, and what it spares them. */
class SummaryTest {
    private static List<String> section(String title, String elements) {
        String model = Models.text("start: 2021-01  end: 2022-12", elements);
        return Summary.of(Models.solve(model, SolverChoice.AUTO))
                .lines()
                .dropWhile(line -> !line.startsWith(title))
                .skip(1)
                .takeWhile(line -> !line.isEmpty())
                .map(line -> line.strip().replaceAll(" {2,}", ": "))
                .toList();
    }

    @Test
    void tellsABadYearFromDemandThatIsPricedOutAndIgnoresTheWorldMarket() {
        // Maize arrives for 110 $/t and then for 310 $/t; rice always costs more than it is worth.
        String trade = """
                crop Maize
                crop Rice
                cropMarket Home {
                  trades Maize { demand: 3 kt/year  value: 200 $/t }
                  trades Rice { demand: 1 kt/year  value: 200 $/t }
                }
                cropMarket World {
                  trades Maize { demand: 99 Mt/year  value: 99 $/t  supplyCost: yearly [100, 300] $/t }
                  trades Rice { price: 500 $/t }
                }
                route Port { from: World  to: Home  cost: 10 $/t }
                """;
        assertEquals(
                List.of(
                        "Home.Maize: 3 kt, 50 % of demand, in 1 of 2 years",
                        "priced out: 25 % of the demand for crops, even in its best year"),
                section("Shortages", trade));
    }

    @Test
    void givesOneLineToPointsWithTheSameWaterValue() {
        String river = """
                node Spring { inflow: 1 Mm3/month  to: Bridge }
                node Bridge { to: Sea }
                outlet Sea
                user Town { at: Bridge  demand: 4 Mm3/month  value: 2 $/m3 }
                """;
        assertEquals(List.of("Spring and 1 more: 2 $/m3 on average, 2 in 2021-01"), section("Dearest water", river));
        assertEquals(List.of("Town: 72 Mm3, 75 % of demand, in 24 of 24 steps"), section("Shortages", river));
    }

    @Test
    void listsTheBottlenecksWithTheGreatestRentAndFewOfOneUnit() {
        String grid = """
                powerMarket Grid { demand: 100 MW  value: 100 $/MWh }
                plant Small { market: Grid  capacity: 1 MW }
                plant Large { market: Grid  capacity: 30 MW  cost: 50 $/MWh }
                plant Middle { market: Grid  capacity: 10 MW }
                """;
        assertEquals(
                List.of(
                        "Large.capacity: 876 k$ per MW; binds in 24 of 24 steps",
                        "Middle.capacity: 1.75 M$ per MW; binds in 24 of 24 steps"),
                section("Tightest bottlenecks", grid));
    }
}
