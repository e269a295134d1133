package org.thalweg.tests.formulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.tests.formulation.Optimum.months;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.data.Problem;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Models;

/** DC power flow and cost curves, in one hour. At 100 kV, 100 ohm carry 100 MW for each radian. */
class GridTest {
    private static final String HOUR = "start: 2023-01-01T00:00  end: 2023-01-01T00:00  step: hour";
    private static final String ENDS = """
            powerMarket A
            powerMarket B { demand: 90 MW }
            plant Cheap { market: A  capacity: 200 MW  cost: 10 $/MWh }
            plant Dear { market: B  capacity: 200 MW  cost: 50 $/MWh }
            """;

    private static String line(String name, String more) {
        return "line " + name + " { from: A  to: B  voltage: 100 kV  " + more + " }\n";
    }

    @Test
    void anAngleLimitCapsTheFlowBelowTheCapacity() {
        Optimum.of(HOUR, ENDS + line("L", "reactance: 100 ohm  capacity: 80 MW  maxAngle: 0.3 rad"))
                .earns(-30 * 10 - 60 * 50)
                .has("L.flow", 30)
                .has("L.angle", Math.toDegrees(0.3))
                .has("L.atLimit", 100)
                .has("L.congestionRent", 30 * 40);
    }

    @Test
    void theLeastAngleHoldsAgainstTheLinesDirection() {
        Optimum.of(HOUR, ENDS + """
                        line L { from: B  to: A  voltage: 100 kV  reactance: 100 ohm  minAngle: -0.2 rad  maxAngle: 1 rad }""").has("L.flow", -20).has("L.congestionRent", 20 * 40);
    }

    @Test
    void parallelLinesShareByTheirSusceptanceAndTheFullOneHoldsBothBack() {
        Optimum.of(
                        HOUR,
                        ENDS
                                + line("Weak", "reactance: 200 ohm  capacity: 10 MW")
                                + line("Strong", "reactance: 100 ohm  capacity: 80 MW"))
                .has("Weak.flow", 10)
                .has("Strong.flow", 20)
                .has("Weak.atLimit", 100)
                .has("Strong.atLimit", 0)
                .has("Weak.congestionRent", 400)
                .has("Strong.congestionRent", 800)
                .binds("Weak.capacity", 120, "MW", 1200);
    }

    @Test
    void aSeriesCapacitorCarriesPowerAgainstTheAngle() {
        // 100 − 25 MW for each radian in all, and the capacitor's own limit allows 0.4 radians.
        Optimum.of(HOUR, ENDS + line("L", "reactance: 100 ohm") + line("C", "reactance: -400 ohm  maxAngle: 0.4 rad"))
                .has("L.flow", 40)
                .has("C.flow", -10)
                .has("C.atLimit", 100);
    }

    @Test
    void eachIslandHasItsOwnAnglesAndPrices() {
        Optimum.of(HOUR, ENDS + line("L", "reactance: 100 ohm") + """
                        powerMarket C
                        powerMarket D { demand: 5 MW }
                        plant Diesel { market: C  capacity: 9 MW  cost: 200 $/MWh }
                        line M { from: C  to: D  reactance: 7 ohm }""")
                .earns(-900 - 1000)
                .has("B.price", 10)
                .has("D.price", 200);
    }

    @Test
    void theTimeAtTheLimitCountsLoadSegmentsByTheirHours() {
        // The peak wants 180 MW for a quarter of 720 hours, and the rest 60 MW. Of 100 MW sent, 90 arrive.
        Optimum.of(months(1), ENDS + """
                        loadSegment Peak { hours: 25 %  demand: 50 % }
                        loadSegment Rest { hours: 75 %  demand: 50 % }
                        line L { from: A  to: B  capacity: 100 MW  loss: 10 %  cost: 1 $/MWh }""")
                .has("L.atLimit", 25)
                .has("L.congestionRent", 180 * (90 * 50 - 100 * 10 - 100 * 1));
    }

    @Test
    void quadraticCostsMeetAtOneMarginalCost() {
        // 2 + 0.2 P = 5 + 0.1 Q and P + Q = 90, so P = 40 and Q = 50 at 10 $/MWh. They cost 7 + 240 and 375 $.
        String text = Models.text(HOUR, """
                powerMarket A { demand: 90 MW }
                plant P { market: A  capacity: 173 MW  costCurve: polynomial [7, 2, 0.1] MW -> $/h }
                plant Q { market: A  capacity: 211 MW  cost: 5 $/MWh  costCurve: polynomial [0, 0, 0.05] MW -> $/h }""");
        for (SolverChoice solver : List.of(SolverChoice.OJALGO, SolverChoice.HIGHS)) {
            Results results = Models.solve(text, solver);
            assertEquals(-622, results.objective(), 622e-7);
            // The cost is flat at its least, so the outputs and the price are known to about the root of its error.
            assertEquals(40, results.find("P.output").orElseThrow().values()[0], 0.04);
            assertEquals(10, results.find("A.price").orElseThrow().values()[0], 0.01);
        }
    }

    @Test
    void aCostThatFlattensIsNotFilledFromItsCheapEnd() {
        // The first 50 MW cost 60 $/MWh, and the next 10. So 90 MW cost 3,400 $, and the other plant does it for 3,150.
        Optimum.of(HOUR, """
                        powerMarket A { demand: 90 MW }
                        plant P { market: A  capacity: 100 MW  costCurve: curve [0, 50, 100] MW -> [0, 3000, 3500] $/h }
                        plant Q { market: A  capacity: 100 MW  cost: 35 $/MWh }""").earns(-3150);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reactance: 0 ohm                                      | OUT_OF_RANGE
            maxAngle: 30 deg                                      | MISSING_PROPERTY
            reactance: 1 ohm  maxAngle: 5                         | WRONG_DIMENSION
            reactance: 1 ohm  maxAngle: 30                        | OUT_OF_RANGE
            reactance: 1 ohm  maxAngle: 10 deg  minAngle: 20 deg  | CONTRADICTION
            """)
    void aFaultyLineGetsOneMessage(String properties, String code) {
        List<Problem> problems = Models.problems(Models.text(HOUR, ENDS + line("L", properties)));
        assertEquals(List.of(code), problems.stream().map(Problem::code).toList(), problems::toString);
    }
}
