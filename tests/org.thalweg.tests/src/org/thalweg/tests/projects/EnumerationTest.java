package org.thalweg.tests.projects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.analysis.projects.Investment;
import org.thalweg.analysis.projects.Setting;
import org.thalweg.data.time.Period;
import org.thalweg.lp.Control;
import org.thalweg.solver.Selection;
import org.thalweg.solver.SolverChoice;
import org.thalweg.tests.Models;
import org.thalweg.validation.Plan;

/** The search against plain runs, which hold no decision and so share none of its rows. */
class EnumerationTest {
    private static final String VALLEY = """
            catchment Hills {
              inflow: monthly [40, 60, 50, 20, 8, 4, 2, 2, 2, 4, 10, 20] Mm3/month
              evaporation: 120 mm/month  to: Dam
            }
            reservoir Dam {
              capacity: 40 Mm3  cyclic: true  area: curve [0, 40] Mm3 -> [1, 4] km2  weather: Hills  to: Ford
              minRelease: 2.5 Mm3/month  minReleasePenalty: 0.05 $/m3
            }
            node Ford { to: Sea }  outlet Sea
            loadSegment Peak { hours: 25 %  demand: 50 % }  loadSegment Base { hours: 75 %  demand: 50 % }
            powerMarket Grid { demand: 6 MW  value: 250 $/MWh }  powerMarket Abroad { price: 60 $/MWh }
            plant Gas { market: Grid  capacity: 7 MW  cost: 110 $/MWh  minOutput: 0.5 MW }
            hydropower Mill { at: Dam  market: Grid  capacity: 5 MW  yield: 0.15 kWh/m3 }
            line Link { from: Abroad  to: Grid  capacity: 2 MW }
            user Town { at: Ford  demand: 2 Mm3/month  value: 0.3 $/m3 }
            transfer Canal { from: Hills  to: Far  capacity: 1 Mm3/month }
            node Far { to: Sea }  user Mine { at: Far  demand: 3 Mm3/month  value: 0.1 $/m3 }
            process Desalter { at: Ford  capacity: 0.5 units/month  waterMade: 1 Mm3  cost: 10 k$ }
            minimumFlow Fish { at: Ford  flow: 1 Mm3/month  penalty: 0.08 $/m3 }
            crop Maize
            culture Dry { crop: Maize  sowingMonth: jun  phase All { length: 120 days  kc: 1  ky: 1 } }
            farmType Usual { grows Dry { yield: 6 t/ha  cost: 100 $/ha  maxArea: 1800 ha } }
            farmZone Farm { type: Usual  at: Ford  weather: Hills  land: 1500 ha  market: Village }
            cropMarket Village  cropMarket City { trades Maize { demand: 20000 t/year  value: 300 $/t } }
            route Road { from: Village  to: City  capacity: 10000 t/year }
            growth More { of: Grid  property: demand  rate: 25 % }
            """;

    private static final String PROJECTS = """
            project Wall { builds: Dam  capitalCost: 5 M$  life: 20 years }
            project Crest { adds Dam { storage: 50 Mm3 }  requires: Wall  capitalCost: 2 M$  life: 20 years }
            project Scheme { builds: Farm  requires: Wall  capitalCost: 4 M$  life: 10 years  runningCost: 0.1 M$/year }
            project Tie { builds: Link  excludes: Crest  capitalCost: 3 M$  life: 5 years  buildingTime: 6 months }
            budget First { date: 2025  amount: 8 M$ }
            budget Second { date: 2026  amount: 5 M$ }
            """;

    private static final List<String> NAMES = List.of("Wall", "Crest", "Scheme", "Tie");
    private static final int[] CAPITAL = {5, 2, 4, 3};
    private static final int NEVER = 2;

    private static double run(Setting setting, Plan plan) {
        return Models.solve(setting.with(plan), SolverChoice.HIGHS).objective();
    }

    /** Each project starts in the year 0 or 1, or never. */
    private static boolean isAllowed(int[] year) {
        IntUnaryOperator spentBy = last ->
                IntStream.range(0, 4).map(p -> year[p] <= last ? CAPITAL[p] : 0).sum();
        return spentBy.applyAsInt(0) <= 8
                && spentBy.applyAsInt(1) <= 13
                && year[1] >= year[0]
                && year[2] >= year[0]
                && (year[1] == NEVER || year[3] == NEVER);
    }

    private static Plan plan(int[] year) {
        Map<String, List<Plan.Start>> starts = new HashMap<>();
        IntStream.range(0, 4)
                .filter(p -> year[p] != NEVER)
                .forEach(p ->
                        starts.put(NAMES.get(p), List.of(new Plan.Start(Period.parse(2025 + year[p] + "-01"), 1))));
        return new Plan(starts);
    }

    @Test
    void bothSolversFindTheBestOfAllPlans() {
        Setting setting = Sites.setting("discountRate: 8 %", VALLEY + PROJECTS);
        Plan best = IntStream.range(0, 81)
                .mapToObj(code -> new int[] {code % 3, code / 3 % 3, code / 9 % 3, code / 27})
                .filter(EnumerationTest::isAllowed)
                .map(EnumerationTest::plan)
                .map(plan -> Map.entry(plan, run(setting, plan)))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        Set<String> expected = new TreeSet<>();
        best.starts()
                .forEach((name, starts) ->
                        expected.add(name + " " + starts.get(0).date()));
        assertTrue(expected.size() >= 2 && expected.toString().contains("2026"), "too easy a case: " + expected);
        for (SolverChoice solver : List.of(SolverChoice.OJALGO, SolverChoice.HIGHS)) {
            Investment found = Investment.of(setting, Investment.DEFAULT_GAP, Sites.batch(solver));
            assertEquals(
                    expected,
                    found.decisions().stream()
                            .map(decision ->
                                    decision.project() + " " + decision.stage().start())
                            .collect(Collectors.toSet()));
            assertNear(run(setting, best), found.results().orElseThrow().objective(), solver + "'s plan");
            assertNear(run(setting, best), found.bound(), solver + "'s bound");
        }
    }

    /** The project is forced to start at one date, so the search's own value of that plan can be compared. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            builds: Dam                                                   | 100 | 9 years
            builds: Dam                                                   | 100 | 14 months
            builds: [Mill, Gas, Link]                                     | 40  | 14 months
            builds: [Canal, Desalter, Town]                               | 40  | 14 months
            builds: Fish                                                  | 100 | 14 months
            builds: Farm                                                  | 40  | 20 months
            builds: Farm                                                  | 150 | 9 years
            builds: Road                                                  | 40  | 20 months
            adds Dam { storage: 30 Mm3 }  adds Mill { power: 3 MW }       | 40  | 14 months
            adds Link { power: 3 MW }  adds Gas { power: -4 MW }          | 40  | 14 months
            adds Canal { flow: 1 m3/s }  adds Desalter { activity: 1 units/month } | 40 | 14 months
            adds Farm { land: 500 ha }                                    | 40  | 20 months
            """)
    void theSearchValuesAPlanAsARunDoes(String effect, int percent, String life) {
        Setting setting = Sites.setting(
                "discountRate: 8 %",
                VALLEY + "budget Once { date: 2025-03  amount: 9 M$ } project P { " + effect + "  life: " + life
                        + "  capitalCost: 1 M$  runningCost: 0.1 M$/year  buildingTime: 4 months"
                        + (percent == 100 ? "" : "  divisible: true  maxSize: 200 %")
                        + "  under Once { size: " + percent + " % } }");
        Selection.Choice choice =
                new Selection(setting.with(Plan.OPEN)).solve(SolverChoice.HIGHS, 0, Control.NONE, notice -> {});
        Plan forced = new Plan(Map.of("P", List.of(new Plan.Start(Period.parse("2025-03"), percent / 100.0))));
        assertEquals(Optional.of(forced), choice.plan());
        assertNear(run(setting, forced), choice.bound(), "net benefit");
    }
}
