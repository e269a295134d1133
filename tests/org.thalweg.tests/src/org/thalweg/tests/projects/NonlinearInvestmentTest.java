package org.thalweg.tests.projects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.analysis.projects.Investment;
import org.thalweg.analysis.projects.Setting;
import org.thalweg.data.time.Horizon;
import org.thalweg.report.projects.InvestmentReport;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.tests.Models;
import org.thalweg.validation.Plan;
import org.thalweg.validation.Window;

/** {@code invest} on synthetic dams whose head follows the level. */
class NonlinearInvestmentTest {
    /** The MWh of 1 Mm3 that falls by 1 m. */
    private static final double MWH = 2.725;

    private static Setting setting(String dates, String elements) {
        return new Setting(Models.open(Models.text(dates + "  monthLength: 720 hours", elements)), "", Window.WHOLE);
    }

    private static Investment invest(Setting setting, SolverChoice solver) {
        Investment found = Investment.of(setting, Investment.DEFAULT_GAP, Sites.batch(solver));
        assertEquals(Outcome.Status.OPTIMAL, found.status(), found.message());
        return found;
    }

    /**
     * The turbines are always full, so a raise brings only head: from 100 to 110 m, and half of that rise in the first
     * month. That is worth 11.5 · 10 m · 100 Mm3 · 2.725 · 50 $ = 1.567 M$. The curve flattens just above the old crest,
     * so its tangent promises much more.
     */
    @ParameterizedTest
    @CsvSource({"HIGHS, 1.5, true", "HIGHS, 1.6, false", "OJALGO, 1.5, true", "OJALGO, 1.6, false"})
    void aRaiseIsJudgedByTheHeadThatItTrulyBrings(SolverChoice solver, double cost, boolean pays) {
        Investment found = invest(setting("start: 2025-01  end: 2025-12", """
                reservoir Dam { capacity: 100 Mm3  initial: 100 Mm3  inflow: 200 Mm3/month  to: Sea
                  level: curve [0, 105, 110, 200] Mm3 -> [0, 105, 109, 110] m }
                outlet Sea
                hydropower T { at: Dam  market: Grid  capacity: 99 MW  efficiency: 100 %%  tailwater: 0 m
                  maxDischarge: 100 Mm3/month }
                powerMarket Grid { price: 50 $/MWh }
                project Raise { adds Dam { storage: 100 Mm3 }  capitalCost: %s M$  life: 1 year }
                """.formatted(cost)), solver);
        double without = 12 * 100 * 100 * MWH * 50;
        double gain = 11.5 * 10 * 100 * MWH * 50 - cost * 1e6;
        assertEquals(pays ? List.of() : List.of("Raise"), found.rejected());
        assertEquals(without, found.baseline().orElseThrow(), 20);
        assertEquals(without + Math.max(0, gain), found.results().orElseThrow().objective(), 20);
    }

    private static final String NEW_DAM = """
            node River { inflow: monthly [90, 80, 50, 20, 10, 5, 5, 5, 10, 30, 60, 80] Mm3/month  to: Dam }
            reservoir Dam { capacity: 100 Mm3  initial: 0 Mm3  to: Sea  evaporation: 150 mm/month
              level: curve [0, 40, 200] Mm3 -> [20, 70, 130] m  area: curve [0, 40, 200] Mm3 -> [1, 6, 15] km2 }
            outlet Sea
            hydropower T { at: Dam  market: Grid  capacity: 20 MW  tailwater: 0 m }
            powerMarket Grid { demand: 15 MW  value: 300 $/MWh }
            plant Gas { market: Grid  capacity: 15 MW  cost: 80 $/MWh }
            project Build { builds: [Dam, T]  capitalCost: %d M$  life: 20 years }
            project Raise { adds Dam { storage: 100 Mm3 }  requires: [Build]  capitalCost: %d M$  life: 20 years }
            """;

    /** The dam has no head in the plain run, since it is not there. */
    @ParameterizedTest
    @CsvSource({"HIGHS, 30, 3", "HIGHS, 30, 40", "HIGHS, 200, 3", "OJALGO, 30, 3"})
    void itFindsTheBestOfAllPlansForANewDam(SolverChoice solver, int dam, int raise) {
        Setting setting = setting("start: 2025-07  end: 2026-06  discountRate: 8 %", NEW_DAM.formatted(dam, raise));
        Horizon horizon = setting.with(Plan.AS_WRITTEN).horizon();
        List<List<Plan.Start>> starts = Stream.of(0, 1)
                .map(year -> List.of(new Plan.Start(horizon.period(horizon.firstStepOf(year)), 1)))
                .toList();
        double best =
                Models.solve(setting.with(Plan.AS_WRITTEN), SolverChoice.HIGHS).objective();
        for (int built = 0; built < 2; built++) {
            for (int raised = built; raised <= 2; raised++) {
                Plan plan = new Plan(
                        Map.of("Build", starts.get(built), "Raise", raised == 2 ? List.of() : starts.get(raised)));
                best = Math.max(
                        best,
                        Models.solve(setting.with(plan), SolverChoice.HIGHS).objective());
            }
        }
        assertEquals(best, invest(setting, solver).results().orElseThrow().objective(), 1e-5 * best);
    }

    @Test
    void itClaimsNoBound() {
        Investment found =
                invest(setting("start: 2025-01  end: 2025-12", NEW_DAM.formatted(30, 3)), SolverChoice.HIGHS);
        assertTrue(found.gap().isEmpty() && Double.isInfinite(found.bound()));
        String said = InvestmentReport.of(found).text();
        assertTrue(said.contains("linearised") && said.contains("local optimum"), said);
    }
}
