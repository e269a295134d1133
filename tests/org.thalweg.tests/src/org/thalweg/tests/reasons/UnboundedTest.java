package org.thalweg.tests.reasons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.tests.reasons.Sketches.sentences;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.thalweg.solver.Outcome;

/** The elements that earn without limit. */
class UnboundedTest {
    private static void assertAt(int step, String basin, String elements, String... expected) {
        for (Outcome outcome : Sketches.outcomes(basin, elements)) {
            assertEquals(Outcome.Status.UNBOUNDED, outcome.status(), outcome.solver());
            assertEquals(List.of(expected), sentences(outcome.diagnosis().at(step)), outcome.solver());
        }
    }

    @Test
    void namesTheTradeBetweenFixedPricesButNoBystander() {
        assertAt(
                1,
                Sketches.THREE_MONTHS,
                """
                powerMarket North { price: [30, 40, 30] $/MWh }
                powerMarket South { price: 30 $/MWh }
                powerMarket West { price: 30 $/MWh }
                powerMarket East { price: 90 $/MWh }
                line Link { from: North  to: South }
                line Idle { from: South  to: West  oneWay: true }
                line Thin { from: South  to: East  capacity: 5 MW }
                """,
                "South, Link and North earn without limit in 2023-02",
                "buying in South at 30 $/MWh",
                "over Link towards North",
                "selling in North at 40 $/MWh");
    }

    @Test
    void namesAProcessThatRunsAtANegativeCost() {
        assertAt(
                0,
                Sketches.ONE_MONTH,
                """
                powerMarket Grid { price: 30 $/MWh }
                process Smelter { market: Grid  energyUsed: 1 MWh  cost: -50 $ }
                """,
                "Grid and Smelter earn without limit in 2023-01",
                "buying in Grid at 30 $/MWh",
                "running Smelter at 50 $/unit");
    }

    @Test
    void namesAPerpetualMotionOfWater() {
        for (Outcome outcome : Sketches.outcomes(Sketches.THREE_MONTHS, """
                node Top { to: Foot }
                outlet Foot
                transfer Lift { from: Foot  to: Top  cost: -0.01 $/m3 }
                """)) {
            assertEquals(
                    "Top and Lift earn without limit from 2023-01 to 2023-03; mend a price, or limit what can be bought, sent or made",
                    outcome.message());
        }
    }

    @Test
    void aModelThatIsInfeasibleTooIsCalledInfeasible() {
        for (Outcome outcome : Sketches.outcomes(Sketches.ONE_MONTH, """
                powerMarket Grid { price: 30 $/MWh }
                process Smelter { market: Grid  energyUsed: 1 MWh  cost: -50 $ }
                outlet Sea { inflow: 5 Mm3/month }
                minimumFlow Delta { at: Sea  flow: 8 Mm3/month }
                """)) {
            assertEquals(Outcome.Status.INFEASIBLE, outcome.status(), outcome.solver());
            assertEquals("Delta", outcome.diagnosis().at(0).get(0).element());
        }
    }
}
