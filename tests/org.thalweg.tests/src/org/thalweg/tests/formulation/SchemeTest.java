package org.thalweg.tests.formulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.tests.formulation.Optimum.months;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.data.Problem;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.results.Account;
import org.thalweg.tests.Models;

/** Irrigation schemes. 100 mm on 1 kha are 1 Mm3. */
class SchemeTest {
    private static final String CROPS = """
            outlet Sea
            cropCalendar Cotton { firstMonth: jan  lastMonth: mar  need: 100 mm/month  value: 0.3 $/m3 }
            cropCalendar Sorghum { firstMonth: jan  lastMonth: feb  need: 200 mm/month  value: 0.1 $/m3 }
            """;

    private static String river(String inflow) {
        return "node Intake { inflow: " + inflow + " Mm3/month  to: Sea }\n" + CROPS;
    }

    /** SHOM Eq. 4 and 5. */
    @Test
    void theDriestMonthSetsTheAreaForTheWholeSeason() {
        // 4 Mm3 in February water 4 kha, which use 12 Mm3. One more m3 in February lets 3 m3 be used.
        Optimum.of(months(4), river("[9, 4, 9, 9]") + "scheme S { at: Intake  land: 10 kha  grows Cotton }")
                .earns(3.6e6)
                .books(Account.IRRIGATION_BENEFIT, 3.6e6)
                .has("S.Cotton.area", 4000, 4000, 4000, 0)
                .moves("S.withdrawal", 4, 4, 4, 0)
                .has("Intake.waterValue", 0, 0.9, 0, 0);
    }

    @Test
    void aCropsEfficiencyAndTheCanalsLossBothAddToTheWithdrawal() {
        // 10 Mm3 less 20 % are 8, of which half is used: 4 kha again.
        Optimum.of(
                        months(3),
                        river("10").replace("0.3 $/m3", "0.3 $/m3  efficiency: 50 %")
                                + "scheme S { at: Intake  land: 10 kha  loss: 20 %  grows Cotton }")
                .earns(3.6e6)
                .moves("S.Cotton.waterUsed", 4, 4, 4)
                .moves("S.withdrawal", 10, 10, 10);
    }

    /** SHOM Eq. 12. */
    @Test
    void cropsThatStandTogetherShareTheLand() {
        // A hectare earns 900 $ under cotton and 400 $ under sorghum.
        Optimum.of(
                        months(3),
                        river("99")
                                + "scheme S { at: Intake  land: 10 kha  grows Cotton { maxArea: 6 kha }  grows Sorghum }")
                .earns(6000 * 900 + 4000 * 400)
                .has("S.landUsed", 10_000, 10_000, 6000)
                .binds("S.land", 400, "ha", 4e6)
                .binds("S.Cotton.maxArea", 500, "ha", 3e6);
    }

    @Test
    void aSecondSeasonUsesTheLandAgain() {
        Optimum.of(months(5), river("[99, 99, 99, 5, 7]") + """
                        cropCalendar Wheat { firstMonth: apr  lastMonth: may  need: 100 mm/month  value: 1 $/m3 }
                        scheme S { at: Intake  land: 10 kha  grows Cotton {}  grows Wheat { value: 0.2 $/m3 } }""")
                .earns(10_000 * 900 + 5000 * 400)
                .has("S.landUsed", 10_000, 10_000, 10_000, 5000, 5000);
    }

    @Test
    void aSeasonKeepsItsAreaAcrossTheEndOfTheYear() {
        // The horizon cuts the first season, which has only January. The second has December and the dry January.
        Optimum.of(months(13), river("[8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 9, 2]") + """
                        cropCalendar Wheat { firstMonth: dec  lastMonth: jan  need: 100 mm/month  value: 1 $/m3 }
                        scheme S { at: Intake  land: 10 kha  grows Wheat }""")
                .earns(12e6)
                .has("S.Wheat.area", 8000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2000, 2000);
    }

    @Test
    void aLeastAreaIsHardOrHasAPrice() {
        String scheme = "scheme S { at: Intake  land: 10 kha  grows Cotton { minArea: 5 kha %s } }";
        Optimum.assertNone(Outcome.Status.INFEASIBLE, months(3), river("4") + scheme.formatted(""));
        Optimum.of(months(3), river("4") + scheme.formatted("minAreaPenalty: 100 $/ha"))
                .earns(3.6e6 - 1e5)
                .has("S.Cotton.minAreaShortfall", 1000, 0, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scheme S { land: 1 ha  grows C }                                         | MISSING_PROPERTY
            scheme S { at: Intake  land: 1 ha  grows C { minArea: 2 ha  maxArea: 1 ha } } | CONTRADICTION
            scheme S { at: Intake  land: 1 ha  grows C {}  grows Sea }               | WRONG_KIND
            scheme S { at: Intake  land: 1 ha  grows C } scenario X { set C.lastMonth = jan } | CONTRADICTION
            """)
    void aFaultySchemeGetsOneMessage(String scheme, String code) {
        List<Problem> problems = Models.problems(Models.text(months(3), """
                node Intake { inflow: 1 m3/s  to: Sea }
                outlet Sea
                cropCalendar C {
                  firstMonth: jan  lastMonth: feb  value: 1 $/m3
                  need: monthly [50, 90, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] mm/month
                }
                """ + scheme));
        assertEquals(List.of(code), problems.stream().map(Problem::code).toList(), problems::toString);
    }
}
