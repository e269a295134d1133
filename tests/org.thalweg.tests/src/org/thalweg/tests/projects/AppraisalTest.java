package org.thalweg.tests.projects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.projects.Appraisal;
import org.thalweg.analysis.projects.CashFlow;
import org.thalweg.analysis.projects.Setting;
import org.thalweg.data.BadInput;
import org.thalweg.report.projects.AppraisalReport;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.tests.Models;
import org.thalweg.validation.Study;

/** Appraisals, against cash flows worked out by hand. */
class AppraisalTest {
    private static final String TEN = "discountRate: 10 %";
    private static final String SUN = Sites.GRID
            + "project Sun { builds: Solar  capitalCost: 6 M$  buildingTime: 1 year  runningCost: 0.38 M$/year ";

    private static Appraisal appraise(String basin, String elements, String... names) {
        return Appraisal.of(Sites.setting(basin, elements), List.of(names), Sites.batch(SolverChoice.HIGHS));
    }

    private static CashFlow cash(Appraisal appraisal) {
        return appraisal.verdicts().get(0).cash().orElseThrow();
    }

    private static void assertSays(Appraisal appraisal, String words) {
        String text = AppraisalReport.of(appraisal).text();
        assertTrue(text.contains(words), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "highs"})
    void givesNpvIrrAndRatio(SolverChoice solver) {
        CashFlow cash = cash(Appraisal.of(Sites.setting(TEN, SUN + "life: 2 years }"), List.of(), Sites.batch(solver)));
        double annuity = 1 / 1.1 + 1 / 1.21;
        assertNear(Sites.millions(cash.net().byYear()), "net", -6, 4, 4);
        assertNear(-6e6 + 4e6 * annuity, cash.npv(), "NPV");
        assertNear(2 / (Math.sqrt(7) - 1) - 1, cash.irr().orElseThrow(), "IRR");
        assertNear(
                4.38 * annuity / (6 + 0.38 * annuity), cash.benefitCostRatio().orElseThrow(), "ratio");
    }

    @Test
    void lifeBeyondTheHorizonIsSalvaged() {
        assertNear(
                Sites.millions(
                        cash(appraise(TEN, SUN + "life: 8 years }")).net().byYear()),
                "net",
                -6,
                4,
                4 + 6 * 6 / 8.0);
    }

    @Test
    void benefitsAndCostsEndWithItsLife() {
        assertNear(
                Sites.millions(
                        cash(appraise(TEN, SUN + "life: 18 months }")).net().byYear()),
                "net",
                -6,
                4,
                2);
    }

    @Test
    void capitalIsPaidAtThePriceOfItsStart() {
        String later = SUN + "life: 1 year  earliest: 2026 } growth G { of: Sun  property: capitalCost  rate: -50 % }";
        assertNear(Sites.millions(cash(appraise(TEN, later)).net().byYear()), "net", 0, -3, 4);
    }

    @Test
    void aRunBuildsAndPaysForOnlyWhatHasAStart() {
        Study study = Models.open(Sites.text(
                "", SUN + "life: 2 years } scenario Built { set Sun.start = 2025 } scenario Off { disable Sun }"));
        ToDoubleFunction<String> objective = scenario ->
                Models.solve(Models.ready(study, scenario), SolverChoice.HIGHS).objective();
        assertNear(3 * 8.76e6, objective.applyAsDouble(""), "a candidate");
        assertNear(3 * 8.76e6, objective.applyAsDouble("Off"), "switched off");
        assertNear(3 * 8.76e6 + 2e6, objective.applyAsDouble("Built"), "built");
    }

    @Test
    void aNewReservoirHasToFill() {
        CashFlow cash = cash(appraise("cyclic: true", """
                reservoir Dam {
                  inflow: monthly [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 12] Mm3/month
                  capacity: 20 Mm3  initial: 20 Mm3  to: Sea
                }
                outlet Sea
                user Town { at: Dam  demand: 1 Mm3/month  value: 1 $/m3 }
                project Wall { builds: Dam  capitalCost: 10 M$  life: 3 years }
                """));
        assertNear(22e6, cash.benefit().presentValue(), "eleven dry months, but not in the first year");
        assertNear(0, cash.benefit().byYear()[0], "the first year");
    }

    @Test
    void saysWhereTheIrrIsNotUnique() {
        Appraisal appraisal = appraise("discountRate: 15 %", Sites.GRID + """
                project Sun {
                  builds: Solar  capitalCost: 1 M$  buildingTime: 1 year  life: 2 years
                  runningCost: yearly [0, 2.08, 5.7] M$/year
                }
                """);
        assertNear(Sites.millions(cash(appraisal).net().byYear()), "net", -1, 2.3, -1.32);
        assertTrue(cash(appraisal).irr().isEmpty());
        assertSays(appraisal, "IRR is not unique, since the NPV is zero at 10 % and at 20 %");
    }

    @Test
    void saysWhereTheIrrIsUndefined() {
        Appraisal free = appraise(TEN, Sites.GRID + "project Sun { builds: Solar  capitalCost: 0 $  life: 3 years }");
        assertTrue(cash(free).benefitCostRatio().isEmpty());
        assertSays(free, "IRR is undefined, since the NPV is positive at every rate");
        assertSays(
                appraise(
                        TEN,
                        Sites.GRID + "project Spare { adds Gas { power: 5 MW }  capitalCost: 1 M$  life: 3 years }"),
                "Spare does not pay: its NPV is -1 M$, and its IRR is undefined, since the NPV is negative");
    }

    @Test
    void aPrerequisiteIsBuiltEitherWay() {
        String more = "project More { adds Solar { power: 8 MW }  requires: Sun  capitalCost: 1 M$  life: 3 years }";
        Appraisal appraisal = appraise("", SUN + "life: 2 years }" + more, "More");
        // Solar stands from the second year, and only 5 MW of Gas are left to displace.
        assertNear(Sites.millions(cash(appraisal).net().byYear()), "net", -1, 4.38, 4.38);
        assertSays(appraisal, "It requires Sun");
    }

    @Test
    void whatRequiresItGoesWithItAndItsRivalsGoEitherWay() {
        String others = """
                project More { adds Solar { power: 5 MW }  requires: Sun  start: 2026  capitalCost: 1 M$  life: 2 years }
                plant Wind { market: Grid  capacity: 1 MW }
                project Breeze { builds: Wind  excludes: More  capitalCost: 1 M$  life: 3 years }
                """;
        String model = SUN + "life: 2 years  start: 2025 }" + others;
        assertNear(
                Sites.millions(cash(appraise("", model, "Sun")).net().byYear()),
                "Sun",
                -6,
                8.76 - 0.38 - 1,
                8.76 - 0.38);
        assertNear(
                Sites.millions(cash(appraise("", model, "Breeze")).net().byYear()), "Breeze", 0.876 - 1, 0.876, 0.876);
    }

    @Test
    void saysWhichRunHasNoOptimum() {
        Appraisal appraisal = appraise("", """
                powerMarket Grid { demand: 5 MW }  plant Solar { market: Grid  capacity: 5 MW }
                project Sun { builds: Solar  capitalCost: 1 M$  life: 3 years }
                """);
        assertEquals(Outcome.Status.INFEASIBLE, appraisal.verdicts().get(0).status());
        assertSays(appraisal, "Sun cannot be valued, since the run without it has no optimum");
    }

    @Test
    void aProjectOutsideTheHorizonIsNotValued() {
        String model = SUN
                + "life: 9 years  start: 2020 } project Spare { adds Gas { power: 5 MW }  capitalCost: 1 M$  life: 3 years }";
        assertSays(
                appraise("", model), "Not appraised: Sun starts in 2020, so its capital is spent before the horizon");
        assertThrows(BadInput.class, () -> appraise("", model, "Sun"));
    }

    @Test
    void canBeCancelled() {
        Batch cancelled = Batch.of(SolverChoice.AUTO, () -> true, progress -> {});
        Setting setting = Sites.setting("", SUN + "life: 2 years }");
        assertThrows(CancellationException.class, () -> Appraisal.of(setting, List.of(), cancelled));
    }
}
