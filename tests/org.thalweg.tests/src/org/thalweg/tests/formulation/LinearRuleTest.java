package org.thalweg.tests.formulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.formulation.Optimum.months;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.data.Problem;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Account;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;

/** Rules over steps, years and the horizon. Months have 30 days. */
class LinearRuleTest {
    private static final String RIVER = """
            node Intake { inflow: 100 Mm3/month  to: Sea }
            outlet Sea
            user Town { at: Intake  demand: 30 Mm3/month  value: 0.5 $/m3 }
            user Farm { at: Intake  demand: 50 Mm3/month  value: 0.1 $/m3 }
            """;
    private static final String GRID = """
            powerMarket Grid { demand: 100 MW }
            fuel Lignite { price: 10 $/MWh  emissions: 0.4 t/MWh }
            plant Coal { market: Grid  capacity: 100 MW  fuel: Lignite  efficiency: 40 % }
            plant Clean { market: Grid  capacity: 100 MW  cost: 60 $/MWh }
            """;

    @Test
    void aLimitInEachStepCostsWhatTheLastUserWouldPay() {
        // The town gets 30 and the farm 20, then 10: 2 × 15 + 3 million.
        Optimum.of(months(2), RIVER + "rule Cap { sum: Town.withdrawal + Farm.withdrawal  atMost: [50, 40] Mm3 }")
                .earns(33e6)
                .has("Cap.total", 50, 40)
                .has("Cap.shadowPrice", 0.1, 0.1)
                .binds("Cap.atMost", 0.2e6, "Mm3", 9e6);
    }

    @Test
    void aRateHoldsThroughoutThePeriod() {
        // 10 m3/s are 25.92 Mm3, all for the town.
        Optimum.of(months(1), RIVER + "rule Cap { sum: Town.withdrawal + Farm.withdrawal  atMost: 10 m3/s }")
                .earns(12.96e6)
                .has("Cap.shadowPrice", 0.5)
                .binds("Cap.atMost", 1.296e6, "m3/s", 12.96e6);
    }

    /** SHOM Eq. 6. */
    @Test
    void aLimitOverTheHorizonMovesUseIntoTheYearThatCountsMost() {
        // Of 2 × 500 Mm3 the town takes 720. The farm takes the other 280 in the first year, whose money counts in
        // full: 180 + 28 + 180 / 1.25 million. The same cubic metre is worth 0.1 × 1.25 in the second year's money.
        Optimum.of(
                        months(24) + "discountRate: 25 %",
                        RIVER
                                + "rule Treaty { sum: Town.withdrawal + Farm.withdrawal  over: horizon  atMost: 500 Mm3/year }")
                .earns(352e6)
                .has("Treaty.total", 640, 360)
                .has("Treaty.shadowPrice", 0.1, 0.125)
                .binds("Treaty.atMost", 0.2e6, "Mm3/year", 100e6);
    }

    /** SHOM Eq. 7. */
    @Test
    void aShareOfWhatFlowsOnLimitsEachYear() {
        // use ≤ 0.5 × (1200 − use), so use = 400: the town's 360 and 40 for the farm. One more cubic metre of the limit
        // allows 1 / 1.5 more use.
        Optimum.of(months(12), RIVER + """
                        rule Share {
                          sum: Town.withdrawal + Farm.withdrawal - 50 % * Intake.outflow
                          over: year
                          atMost: 0
                        }""")
                .earns(184e6)
                .has("Share.total", 0)
                .has("Share.shadowPrice", 0.1 / 1.5)
                .binds("Share.atMost", 0.1e6 / 1.5, "Mm3", 40e6 / 1.5);
    }

    /** The lake loses 10 Mm3 a month, and the 90 that are left go to the farm or over the dam. */
    private static final String TREATY = """
            node Border { inflow: 100 Mm3/month  to: Dam }
            reservoir Dam { capacity: 50 Mm3  initial: 50 Mm3  area: 100 km2  evaporation: 100 mm/month  to: Sea }
            outlet Sea
            user Farm { at: Dam  demand: 80 Mm3/month  value: 0.1 $/m3 }
            """;

    @Test
    void evaporationCountsAgainstAnAllowance() {
        // Of 300 Mm3 in the year, 120 evaporate and 180 are left for the farm.
        Optimum.of(
                        months(12),
                        TREATY
                                + "rule Use { sum: Farm.withdrawal + Dam.netEvaporation  over: horizon  atMost: 300 Mm3 }")
                .earns(18e6)
                .has("Use.shadowPrice", 0.1);
    }

    @Test
    void evaporationCountsAgainstAShareOfTheRelease() {
        // farm + 120 ≤ 0.28 × (1080 − farm), so the farm gets 182.4 / 1.28 = 142.5.
        Optimum.of(months(12), TREATY + """
                        rule Share {
                          sum: Farm.withdrawal + Dam.netEvaporation - 28 % * Dam.outflow
                          over: year
                          atMost: 0
                        }""").earns(14.25e6).has("Share.shadowPrice", 0.1 / 1.28);
    }

    @Test
    void aLowerLimitOfZeroOrLessStillHolds() {
        // The farm may take at most 10 more than the town's 30.
        Optimum.of(months(1), RIVER + "rule Fair { sum: Town.delivery-1*Farm.delivery  atLeast: -10 Mm3 }")
                .earns(19e6)
                .has("Fair.shadowPrice", 0.1);
    }

    @Test
    void aPenaltyBuysWhatIsWorthMore() {
        // At 0.2 $/m3 the town exceeds the limit by 10, and the farm does not: 15 − 2 million.
        Optimum.of(
                        months(1),
                        RIVER
                                + "rule Cap { sum: Town.withdrawal + Farm.withdrawal  atMost: 20 Mm3  penalty: 0.2 $/m3 }")
                .earns(13e6)
                .books(Account.PENALTY, -2e6)
                .has("Cap.excess", 10)
                .has("Cap.shadowPrice", 0.2);
    }

    @Test
    void aCapOnEmissionsHasThePriceOfTheSwitchThatItForces() {
        // Coal costs 25 $/MWh and emits 1 t/MWh. Of 72,000 MWh it may make 30,000.
        for (String sum : List.of("Coal.emissions", "1000 kg/MWh * Coal.output")) {
            Optimum.of(months(1), GRID + "rule Co2 { sum: " + sum + "  over: year  atMost: 30 kt }")
                    .earns(-30_000 * 25 - 42_000 * 60)
                    .has("Co2.total", 30_000)
                    .has("Co2.shadowPrice", 35);
        }
    }

    @Test
    void factorsWithAPriceMakeABudget() {
        // 0.5 million buy 20,000 MWh from coal, and each saves 35 $ for 25 $ of the budget.
        Optimum.of(months(1), GRID + "rule Purse { sum: 25 $/MWh * Coal.output  atMost: 0.5 M$ }")
                .earns(-20_000 * 25 - 52_000 * 60)
                .has("Purse.shadowPrice", 1.4);
    }

    @Test
    void storageCountsAsItsMean() {
        // Two ends of month must add up to 120. It is best to keep 100 and then 20, which forgoes only 20.
        Optimum.of(months(2), """
                        reservoir Dam { capacity: 100 Mm3  initial: 100 Mm3  final: 0 Mm3  to: Sea }
                        outlet Sea
                        user Town { at: Dam  demand: 100 Mm3/month  value: 1 $/m3 }
                        rule Keep { sum: Dam.storage  over: year  atLeast: 60 Mm3 }""").earns(80e6).has("Keep.total", 60).has("Keep.shadowPrice", 2);
    }

    @Test
    void anElementThatIsSwitchedOffCountsForNothing() {
        Optimum.of(
                        months(1),
                        RIVER.replace("user Town {", "user Town { enabled: false ")
                                + "rule Cap { sum: Town.withdrawal + Farm.withdrawal  atMost: 40 Mm3 }")
                .earns(4e6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum: Town.withdrawal  atLeast: 35 Mm3/month  over: horizon | R's lower limit falls 10 Mm3 short from 2023-01 to 2023-02
            sum: Sea.outflow  atMost: [100, 15] Mm3                    | R's upper limit is exceeded by 5 Mm3 in 2023-02
            sum: Intake.localInflow  atMost: 150 Mm3  over: year       | R's upper limit is exceeded by 50 Mm3 in 2023
            sum: Sea.outflow  atMost: [100, -1] Mm3                    | R's upper limit is exceeded by 21 Mm3 in 2023-02
            """)
    void aRuleThatCannotBeKeptIsNamed(String rule, String cause) {
        Case study = Models.ready(Models.open(Models.text(months(2), RIVER + "rule R { " + rule + " }")), "");
        for (SolverChoice solver : List.of(SolverChoice.OJALGO, SolverChoice.HIGHS)) {
            Outcome outcome = Models.outcome(study, solver);
            assertEquals(Outcome.Status.INFEASIBLE, outcome.status());
            assertEquals(cause, outcome.diagnosis().causes().get(0).finding().sentence());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum: Town.withdrawal + Coal.output  atMost: 1 Mm3       | WRONG_DIMENSION  | comes to a volume, and that with Coal.output to an energy
            sum: Town.withdrawal  atMost: 1 MW                      | WRONG_DIMENSION  | use a unit such as Mm3 or Mm3/year
            sum: Town.withdrawal  atMost: 1                         | WRONG_DIMENSION  | has no unit
            sum: Town.withdrawal  atMost: 1 Mm3  penalty: 1 $/t     | WRONG_DIMENSION  | use a unit such as $/m3
            sum: 1 t * Town.withdrawal  atMost: 0                   | WRONG_DIMENSION  | choose factors
            sum: Town.withdrawl  atMost: 1 Mm3                      | UNKNOWN_PROPERTY | withdrawal
            sum: Twon.withdrawal  atMost: 1 Mm3                     | UNKNOWN_ELEMENT  | Town
            sum: Intake.waterValue  atMost: 1 $/m3                  | WRONG_VALUE      | no linear function
            sum: Town.Farm.delivery  atMost: 1 Mm3                  | WRONG_VALUE      | write Town.delivery
            sum: Town  atMost: 1 Mm3                                | WRONG_VALUE      | a sum of results
            sum: Town.delivery 2 * Farm.delivery  atMost: 1 Mm3     | SYNTAX           | put + or -
            sum: Town.delivery * 2  atMost: 1 Mm3                   | SYNTAX           | each factor before its result
            sum: 2 * (Town.delivery + Farm.delivery)  atMost: 1 Mm3 | SYNTAX           | no brackets
            sum: Town.delivery <= 5 Mm3                             | SYNTAX           | atMost
            sum: Town.delivery                                      | MISSING_PROPERTY | atMost
            sum: Town.delivery  atMost: 1 Mm3  atLeast: 1 m3/s      | CONTRADICTION    | above its atMost
            sum: 1 EUR/m3 * Town.delivery  atMost: 1 M$             | MIXED_CURRENCY   | EUR
            """)
    void aFaultyRuleGetsOneMessage(String rule, String code, String words) {
        List<Problem> problems = Models.problems(Models.text(months(2), RIVER + GRID + "rule R { " + rule + " }"));
        assertEquals(List.of(code), problems.stream().map(Problem::code).toList(), problems::toString);
        assertTrue(problems.get(0).message().contains(words), problems::toString);
    }

    @Test
    void rulesOfDifferentUnitsShareATable(@TempDir Path folder) throws IOException {
        Path model = Models.write(folder, "m.basin", Models.text(months(1), RIVER + GRID + """
                rule Cap { sum: Town.withdrawal  atMost: 20 Mm3 }
                rule Co2 { sum: Coal.emissions  atMost: 30 kt }"""));
        Cli.run("run", model, "--out", folder.resolve("out")).exits(0);
        assertEquals(
                List.of(
                        "element,date,total (Mm3),total (t),shadowPrice ($/m3),shadowPrice ($/t)",
                        "Cap,2023-01,20,,0.5,",
                        "Co2,2023-01,,30000,,35"),
                Files.readString(folder.resolve("out/rule_by_step.csv"))
                        .replace("\ufeff", "")
                        .lines()
                        .toList());
    }
}
