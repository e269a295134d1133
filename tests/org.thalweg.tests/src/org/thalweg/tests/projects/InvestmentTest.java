package org.thalweg.tests.projects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.analysis.projects.Investment;
import org.thalweg.data.BadInput;
import org.thalweg.data.Numbers;
import org.thalweg.lp.Control;
import org.thalweg.lp.Solution;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.Selection;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Plan;

/** Plans whose best is known by hand. */
class InvestmentTest {
    private static final String SUN = Sites.GRID + "project Sun { builds: Solar  life: 3 years ";
    private static final String WIND =
            "plant Wind { market: Grid  capacity: 4 MW }  project Breeze { builds: Wind  life: 3 years ";

    private static Investment invest(String elements, SolverChoice solver) {
        return Investment.of(Sites.setting("", elements), Investment.DEFAULT_GAP, Sites.batch(solver));
    }

    /** The gain is in millions. */
    private static void assertPlan(String elements, double gain, String... starts) {
        for (SolverChoice solver : List.of(SolverChoice.OJALGO, SolverChoice.HIGHS)) {
            Investment plan = invest(elements, solver);
            assertEquals(Outcome.Status.OPTIMAL, plan.status(), plan.message());
            assertEquals(
                    List.of(starts),
                    plan.decisions().stream()
                            .map(one -> one.project() + " " + one.stage().start() + " "
                                    + Numbers.readable(one.stage().size()))
                            .toList());
            assertNear(
                    gain,
                    (plan.results().orElseThrow().objective() - plan.baseline().orElseThrow()) / 1e6,
                    "gain");
            assertEquals(0, plan.gap().orElseThrow(), Investment.DEFAULT_GAP);
        }
    }

    @Test
    void buildsWhatPays() {
        assertPlan(SUN + "capitalCost: 13 M$ }", 3 * 4.38 - 13, "Sun 2025-01 1");
        assertPlan(SUN + "capitalCost: 13.5 M$ }", 0);
    }

    @Test
    void waitsUntilItPays() {
        // Gas costs 100, 150 and 225 $/MWh, of which 200 count. A year of the project costs 5 M$.
        String dearer = "capitalCost: 15 M$ } growth G { of: Gas  property: cost  rate: 50 % }";
        assertPlan(SUN + dearer, 6.57 + 8.76 - 10, "Sun 2026-01 1");
    }

    @Test
    void keepsToItsDates() {
        assertPlan(SUN + "capitalCost: 3 M$  earliest: 2026-07 }", 1.5 * 3.38, "Sun 2026-07 1");
        String dearer = "capitalCost: 15 M$  latest: 2025 } growth G { of: Gas  property: cost  rate: 50 % }";
        assertPlan(SUN + dearer, 4.38 + 6.57 + 8.76 - 15, "Sun 2025-01 1");
    }

    @Test
    void moneyCarriesOver() {
        String budgets = "budget A { amount: 4 M$ }  budget B { date: 2026  amount: 5 M$ }";
        assertPlan(
                SUN + "capitalCost: 6 M$ }" + WIND + "capitalCost: 3 M$ }" + budgets,
                3 * 3.504 - 3 + 2 * 4.38 - 4,
                "Breeze 2025-01 1",
                "Sun 2026-01 1");
    }

    @Test
    void aBudgetMayStayOpenForYears() {
        String late = SUN + "capitalCost: 3 M$  earliest: 2026 } budget A { amount: 4 M$ ";
        assertPlan(late + "}", 0);
        assertPlan(late + "until: 2026 }", 2 * 3.38, "Sun 2026-01 1");
    }

    @Test
    void whatIsDecidedStaysAndTakesItsMoney() {
        String both = SUN + "capitalCost: 6 M$  start: 2025 }" + WIND + "capitalCost: 3 M$ }";
        assertPlan(both + "budget A { amount: 8 M$ }", 0, "Sun 2025 1");
        BadInput fault =
                assertThrows(BadInput.class, () -> invest(both + "budget A { amount: 5 M$ }", SolverChoice.AUTO));
        assertTrue(String.valueOf(fault.getMessage()).contains("cost 6 M$, but the budgets up to A hold 5 M$"));
    }

    @Test
    void aPrerequisiteIsBuiltForTheSakeOfAnother() {
        String road = "project Road { capitalCost: 3 M$  life: 3 years  earliest: 2026 }";
        assertPlan(SUN + "capitalCost: 3 M$  requires: Road }" + road, 2 * 4.38 - 4, "Sun 2026-01 1", "Road 2026-01 1");
    }

    @Test
    void ofTwoRivalsTheBetterIsBuilt() {
        String rivals = SUN + "capitalCost: 6 M$  divisible: true }" + WIND + "capitalCost: 3 M$  excludes: Sun }";
        assertPlan(rivals, 3 * 3.504 - 3, "Breeze 2025-01 1");
    }

    @Test
    void aDivisibleProjectFollowsTheDemandInStages() {
        // The demand is 10, 15 and 22.5 MW, and Gas can meet 20. Each MW of Solar costs 0.2 M$ a year.
        String stages = "capitalCost: 3 M$  divisible: true  maxSize: 400 % }"
                + " growth G { of: Grid  property: demand  rate: 50 % }";
        assertPlan(SUN + stages, 45 * (0.876 - 0.2) + 2.5 * 0.876, "Sun 2025-01 2", "Sun 2026-01 1", "Sun 2027-01 1");
    }

    @Test
    void stagesCanBeLimitedOrFixed() {
        String sun = SUN + "capitalCost: 3 M$  divisible: true  maxStage: 60 % ";
        assertPlan(sun + "}", 2.6 * 3.38, "Sun 2025-01 0.6", "Sun 2026-01 0.4");
        String fixed = "under A { size: 10 % } } budget A { amount: 9 M$ } budget B { date: 2027  amount: 0 $ }";
        assertPlan(sun + fixed, 0.9 * 3.38, "Sun 2025-01 0.1", "Sun 2027-01 0.6");
    }

    @Test
    void pricesAreThoseOfThePlan() {
        String large =
                "project Large { adds Solar { power: 7 MW }  capitalCost: 3 M$  buildingTime: 1 year  life: 9 years }";
        Results results =
                invest(Sites.GRID + large, SolverChoice.HIGHS).results().orElseThrow();
        assertNear(Sites.yearly(results, "Grid.price"), "price", 100, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "highs"})
    void aFirmDemandForcesABuildOrHasNoPlan(SolverChoice solver) {
        String firm = "powerMarket Grid { demand: 2 MW }  plant Solar { market: Grid  capacity: 5 MW }"
                + " project Sun { builds: Solar  capitalCost: 6 M$  life: 3 years }";
        Investment forced = invest(firm, solver);
        assertNear(-6e6, forced.results().orElseThrow().objective(), "the capital");
        assertTrue(forced.baseline().isEmpty());
        assertEquals(
                Outcome.Status.INFEASIBLE,
                invest(firm + "budget A { amount: 5 M$ }", solver).status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "highs"})
    void aBenefitWithoutLimitHasNoPlan(SolverChoice solver) {
        String trade =
                "powerMarket A { price: 10 $/MWh }  powerMarket B { price: 20 $/MWh }  line L { from: A  to: B }";
        assertEquals(
                Outcome.Status.UNBOUNDED,
                invest(SUN + "capitalCost: 6 M$ }" + trade, solver).status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "highs"})
    void theSearchCanBeCancelled(SolverChoice solver) {
        Selection selection =
                new Selection(Sites.setting("", SUN + "capitalCost: 6 M$ }").with(Plan.OPEN));
        Control cancelled = new Control(Double.POSITIVE_INFINITY, () -> true, progress -> {});
        assertEquals(
                Optional.of(Solution.None.CANCELLED),
                selection.solve(solver, 0, cancelled, notice -> {}).stop());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            line X { from: Grid  to: Far }                                                        | has no capacity
            line X { from: Grid  to: Far  capacity: 1 MW  reactance: 9 ohm  voltage: 220 kV }     | has a reactance
            plant X { market: Far  capitalCost: 900 $/kW  lifetime: 9 years }                     | has a capitalCost
            reservoir X { inflow: 1 m3/s  capacity: 1 Mm3  maxRelease: 2 m3/s  to: Sea } outlet Sea | has a maxRelease
            """)
    void namesWhatItCannotSwitchOff(String element, String words) {
        String model = Sites.GRID
                + "powerMarket Far { price: 50 $/MWh } project P { builds: X  capitalCost: 1 M$  life: 9 years }"
                + element;
        BadInput fault = assertThrows(BadInput.class, () -> invest(model, SolverChoice.AUTO));
        assertTrue(
                String.valueOf(fault.getMessage()).contains("cannot decide on P, since X " + words), fault::toString);
    }
}
