package org.thalweg.tests.formulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.foresight.Ending;
import org.thalweg.analysis.foresight.Forecast;
import org.thalweg.analysis.foresight.Foresight;
import org.thalweg.analysis.projects.Investment;
import org.thalweg.analysis.projects.Setting;
import org.thalweg.data.Problem;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Models;
import org.thalweg.validation.Window;

/** Seasons that do not fit the steps or the years. On the synthetic 1,000 ha, 100 mm are 1 Mm3 and are worth 1 M$. */
class SeasonTest {
    private static final String WEEKS = "start: 2024-01-01  end: 2024-12-23  step: week";
    private static final String RIVER = "node River { inflow: 50 m3/s  to: Sea }  outlet Sea\n";
    private static final String SCHEME = "scheme Plain { at: River  land: 1000 ha  grows Beans }\n";

    private static String calendar(String name, String first, String last, String need) {
        return "cropCalendar %s { firstMonth: %s  lastMonth: %s  need: %s mm/month  value: 1 $/m3 }\n"
                .formatted(name, first, last, need);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            start: 2024-01-01  end: 2024-12-23  step: week | mar | mar | 100                                           | 1
            start: 2024-01-01  end: 2024-12-23  step: week | feb | may | 100                                           | 4
            start: 2024-01-01  end: 2024-12-23  step: week | feb | mar | monthly [0, 50, 200, 0, 0, 0, 0, 0, 0, 0, 0, 0] | 2.5
            start: 2024-06-03  end: 2025-06-01  step: week | nov | feb | 100                                           | 4
            start: 2024-04-16  end: 2024-07-01  step: week | apr | may | 100                                           | 1.5
            start: 2024-03-26  end: 2024-04-15  step: week | apr | may | 100                                           | 0.5
            start: 2024-01-01  end: 2024-04-15  step: day  | mar | may | 100                                           | 1.5
            """)
    void aSeasonTakesItsOwnWaterHoweverTheStepsFall(
            String basin, String first, String last, String need, double millions) {
        Optimum.of(basin, RIVER + SCHEME + calendar("Beans", first, last, need)).earns(millions * 1e6);
    }

    @Test
    void twoSeasonsShareAWeekButNotTheLand() {
        Optimum.of(
                        "start: 2024-04-22  end: 2024-05-12  step: week",
                        RIVER + calendar("Beans", "apr", "apr", "300") + calendar("Peas", "may", "may", "310")
                                + "scheme Plain { at: River  land: 1000 ha  grows Beans  grows Peas }")
                .earns(21 * 0.1e6)
                .has("Plain.Beans.area", 1000, 2000 / 7.0, 0)
                .has("Plain.Peas.area", 0, 5000 / 7.0, 1000)
                .has("Plain.landUsed", 1000, 1000, 1000);
    }

    @Test
    void aYearRoundCropIsSownAnewWithinAWeek() {
        Optimum.of(
                        "start: 2024-12-01  end: 2025-02-01  step: week",
                        RIVER + calendar("Beans", "jan", "dec", "yearly [100, 100]")
                                + "scheme Plain { at: River  land: yearly [1000, 2000] ha  grows Beans }")
                .earns(1e6 + 2e6 + 2e6 / 28);
    }

    @Test
    void aSchemeThatOpensWithItsSeasonIsSown() {
        String beans = RIVER + calendar("Beans", "mar", "mar", "100");
        Optimum.of(WEEKS, beans + SCHEME.replace("at:", "commissioned: 2024-03  retired: 2024-04  at:"))
                .earns(1e6);
        for (String effect : List.of("builds: Plain", "adds Plain { land: 1000 ha }")) {
            String project = "project Canal { " + effect + "  earliest: 2024-03  capitalCost: 0 $  life: 9 years }";
            Setting setting = new Setting(Models.open(Models.text(WEEKS, beans + SCHEME + project)), "", Window.WHOLE);
            Investment plan = Investment.of(setting, 0, Batch.silent());
            assertNear(
                    1e6,
                    plan.results().orElseThrow().objective() - plan.baseline().orElseThrow(),
                    effect);
            assertEquals(0, plan.gap().orElseThrow(), 1e-9);
        }
    }

    @Test
    void anOperatorSowsTheSameSeasons() {
        String model = Models.text(
                "start: 2024-02-05  end: 2024-05-19  step: week",
                RIVER + calendar("Beans", "mar", "mar", "100") + calendar("Peas", "apr", "apr", "100")
                        + "scheme Plain { at: River  land: 1000 ha  grows Beans  grows Peas }");
        Foresight.of(
                        Models.ready(Models.open(model), ""),
                        new Foresight.Request(List.of(1, 3), new Forecast.Perfect(), Ending.FINAL),
                        Batch.silent())
                .operations()
                .forEach(operation -> assertNear(2e6, operation.results().objective(), "benefit"));
    }

    /** The week from 30 December holds five days of the next crop. Each year's crop needs 31 days of 5 mm. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"length: 31 days", "share: monthly [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]"})
    void eachYearsCropGetsItsOwnDaysOfTheWeekAtNewYear(String phase) {
        Results results = Models.solve(
                Models.text("start: 2024-01-01  end: 2025-12-31  step: week", RIVER + """
                crop Grain
                culture Cress { crop: Grain  sowingMonth: jan  phase All { %s  kc: 1  ky: 1 } }
                farmZone Farm { at: River  land: 1000 ha  evaporation: 5 mm/day  supplyCost: 0.1 $/m3
                  grows Cress { yield: 5 t/ha  price: 200 $/t } }
                """.formatted(phase)),
                SolverChoice.HIGHS);
        assertNear(2000 * (1000 - 155), results.objective(), "benefit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            end: 2026-12                 | sowingMonth: nov  phase A { length: 150 days  ky: 1 }                 | true
            end: 2025-12                 | sowingMonth: mar  phase A { length: 365 days  ky: 1 }                 | true
            end: 2026-12  yearStart: apr | sowingMonth: feb  phase A { length: 90 days  ky: 1 }                  | true
            end: 2026-12  yearStart: nov | sowingMonth: nov  phase A { length: 150 days  ky: 1 }                 | false
            end: 2026-12                 | sowingMonth: jan  phase A { length: 1 year  ky: 1 }                   | false
            end: 2025-12  cyclic: true   | sowingMonth: nov  phase A { length: 150 days  ky: 1 }                 | false
            end: 2026-12                 | phase A { share: monthly [1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1]  ky: 1 } | true
            end: 2026-12  yearStart: jul | phase A { share: monthly [1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1]  ky: 1 } | false
            end: 2026-12                 | phase A { share: 1  ky: 1 }                                           | false
            end: 2026-12                 | phase A { share: monthly [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]  ky: 1 } \
                                           phase B { share: monthly [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]  ky: 1 } | true
            """)
    void aCropThatIsWateredBeforeItIsSownIsNamed(String basin, String culture, boolean warned) {
        List<Problem> problems =
                Models.problems(Models.text("start: 2025-01  " + basin, RIVER + """
                crop Grain
                culture Winter { crop: Grain  kc: 1  %s }
                farmZone Farm { at: River  land: 1000 ha  evaporation: 100 mm/month  grows Winter { yield: 5 t/ha  price: 200 $/t } }
                """.formatted(culture)));
        assertTrue(problems.stream().noneMatch(Problem::isError), problems::toString);
        assertEquals(warned, problems.toString().contains("WRAPPED_SEASON: Winter is sown in"), problems::toString);
    }
}
