package org.thalweg.tests.policies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.analysis.pieces.Halt;
import org.thalweg.analysis.sddp.Aversion;
import org.thalweg.analysis.sddp.Sddp;
import org.thalweg.data.BadInput;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;

/** Whatever links steps is a state, or is refused by name. */
class StatesTest {
    private static final String QUARTER = "start: 2023-01  end: 2023-03";

    /** The town may take 10 Mm3 in all. Each month it values water at 1 or at 3 $/m3. */
    private static final String LICENCE = """
            node River { inflow: 10 Mm3/month  to: Sea }
            outlet Sea
            user Town { at: River  demand: 10 Mm3/month  value: oneOf [1, 3] $/m3 }
            rule Licence { sum: Town.withdrawal  over: %s  atMost: 10 Mm3  %s }
            """;

    private static final String FARM = """
            crop Maize
            culture Early { crop: Maize  phase Growing { share: [0.5, 0.5, 0]  kc: 1  ky: 1 } }
            node River { inflow: oneOf [0, 2] Mm3/month  initialInflow: 2 Mm3/month  to: Sea }
            outlet Sea
            farmZone Farm { at: River  land: 1000 ha  evaporation: 200 mm/month  rationing: deficit
              grows Early { yield: 5 t/ha  price: %s $/t  cost: %s $/ha }
            }
            """;

    private static final String WELL = """
            aquifer Ground { area: 10 km2  specificYield: 10 %%  bottom: 20 m  initialDepth: 10 m  final: 0 Mm3 }
            user Town { aquifer: Ground  demand: 10 Mm3/month  value: oneOf [1, 3] $/m3  %s }
            """;

    /** It waits for a 3, and takes what comes in the last month: 10 · (3 · 7/8 + 1/8). */
    @ParameterizedTest
    @CsvSource({"2023-01, 2023-03, year", "2023-11, 2024-01, horizon"})
    void aRuleHandsOnWhatIsUsedSoFar(String start, String end, String over) {
        assertNear(27.5e6, Policies.optimum("start: " + start + "  end: " + end, LICENCE.formatted(over, "")), over);
    }

    /**
     * Beyond the licence a 3 still earns 1. With the licence unused, two months are worth (3 + 0.5 + 2) / 2 = 2.75, and
     * three (3 + 1 + 2.75) / 2 = 3.375.
     */
    @Test
    void thePenaltyOfARuleOverYearsIsSettledAtTheirEnd() {
        assertNear(
                33.75e6,
                Policies.optimum("start: 2023-12  end: 2024-02", LICENCE.formatted("horizon", "penalty: 2 $/m3")),
                "benefit");
    }

    /**
     * February is dry every other time, and then half of the harvest is lost: a hectare earns 750 $ on average. One who
     * knew would sow at 800 $/ha in the wet years.
     */
    @ParameterizedTest
    @CsvSource({"600, 150000", "800, 0"})
    void landIsSownBeforeTheSeasonsInflowIsKnown(int cost, double benefit) {
        assertEquals(benefit, Policies.optimum(QUARTER, FARM.formatted(200, cost)), 1e-3);
    }

    /**
     * A megawatt costs 5,000 $ a month, and earns 7,200 $ in a month that needs it. The first 10 are always needed. The
     * next 10 are in every other month, and even where January needs them they earn only 14,400 $ of their 15,000.
     */
    @Test
    void capacityWithoutALimitIsBuiltBeforeTheDemandIsKnown() {
        assertNear(10 * 3 * 2200, Policies.optimum(QUARTER + "  monthLength: 30 day", """
                powerMarket Grid { demand: oneOf [10, 20] MW  value: 10 $/MWh }
                plant Sun { market: Grid  capitalCost: 600 $/kW  lifetime: 10 year }
                """), "benefit");
    }

    @ParameterizedTest
    @CsvSource({"storage", "triangle", "four-reservoirs", "calendar"})
    void withNothingUncertainItIsTheOptimumOfARun(String name) {
        Case study = Models.ready(Study.open(Checkout.acceptance(name)), "");
        Sddp sddp = Policies.find(study);
        double optimum = Models.solve(study, SolverChoice.HIGHS).objective();
        assertNear(optimum, sddp.training().bound(), "bound");
        assertNear(optimum, sddp.operation().simulation().benefit().mean(), "simulation");
    }

    @Test
    void whatNeedsForesightIsRefusedByName() {
        String dam =
                "outlet Sea  reservoir Dam { capacity: 9 Mm3  initial: 0 Mm3  inflow: oneOf [1, 2] m3/s  to: Sea  %s }\n";
        assertRefused("UNSTAGEABLE: Dam is cyclic", Policies.refusal(QUARTER, dam.formatted("cyclic: true")));
        assertRefused(
                "UNSTAGEABLE: Delta is eased in the driest years",
                Policies.refusal(
                        QUARTER, dam.formatted("") + "minimumFlow Delta { at: Sea  flow: 1 m3/s  reliability: 80 % }"));
        assertRefused(
                "UNSTAGEABLE: Farm has a figure for a season or a year",
                Policies.refusal(QUARTER, FARM.formatted("oneOf [100, 300]", 600)));
        Case licensed = Policies.model(QUARTER, LICENCE.formatted("horizon", ""));
        assertRefused(
                "Licence holds over the horizon",
                String.valueOf(assertThrows(BadInput.class, () -> Policies.find(licensed, Aversion.NONE, 1))
                        .getMessage()));
    }

    /** A well takes the aquifer's 10 Mm3 in a month that pays 3 $/m3, or else in the last: 10 · (3 · 7/8 + 1/8). */
    @Test
    void anAquiferIsAStateLikeADam() {
        assertNear(27.5e6, Policies.optimum(QUARTER, WELL.formatted("")), "benefit");
    }

    /** The benefit is level from 10 Mm3 on, so a month earns 0.4 or 1 M$, however high the flood. */
    @Test
    void anEcosystemEarnsByEachStepsOwnFlow() {
        assertNear(3 * 0.7e6, Policies.optimum(QUARTER, """
                node River { inflow: oneOf [4, 900] Mm3/month  to: Sea }
                outlet Sea
                ecosystem Marsh { at: River  benefit: curve [0, 10] Mm3/month -> [0, 1] M$/month }
                """), "benefit");
    }

    @Test
    void whatIsNotConvexIsRefusedByName() {
        assertRefused("of Sun, which is not convex", Policies.refusal(QUARTER, """
                powerMarket Grid { demand: oneOf [10, 20] MW  value: 10 $/MWh }
                plant Sun { market: Grid  capitalCost: 600 $/kW  lifetime: 10 year
                  costSize: 10 MW  costExponent: 0.7  maxNewCapacity: 30 MW }
                """));
    }

    private static void assertRefused(String expected, String problem) {
        assertTrue(problem.contains(expected), problem);
    }

    /** On the mean inflow the dam fills; after three dry months it cannot. */
    @Test
    void aRequirementThatSomeDrawsPutOutOfReachIsNamed() {
        Case study = Policies.model(
                QUARTER,
                "outlet Sea  reservoir Dam { capacity: 9 Mm3  initial: 0 Mm3  final: 4 Mm3  inflow: oneOf [1, 5] Mm3/month  to: Sea }");
        Outcome outcome = assertThrows(Halt.class, () -> Policies.find(study)).outcome();
        assertEquals(Outcome.Status.INFEASIBLE, outcome.status());
        assertEquals(
                "no policy keeps Dam's final storage in 2023-03 under every sequence of draws: it is missed by about 1 Mm3 if Dam.inflow draws 1 Mm3/month in each step from 2023-01 to 2023-03; set a lower Dam.final, or make it soft with Dam.finalPenalty",
                outcome.message());
    }
}
