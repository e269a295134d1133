package org.thalweg.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.thalweg.tests.Near.assertNear;

import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.ProgramBuilder;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.lp.SolverFailure;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;

/** Synthetic models whose numbers span many magnitudes. */
class ScalingTest {
    /** Each number after a tilde is scaled at random. */
    private static final String MODEL = """
            node Source { inflow: [~50, ~50, ~50] Mm3/month  to: Dam }
            reservoir Dam { capacity: ~50 Mm3  initial: 0 Mm3  to: Weir }
            node Weir { inflow: ~5 Mm3/month  to: Sea }
            outlet Sea
            user Town { at: Weir  demand: ~10 Mm3/month  value: ~0.5 $/m3  energyUse: ~0.2 kWh/m3  powerFrom: Hills }
            user Farm { at: Source  demand: ~10 Mm3/month  value: ~0.1 $/m3  returnFlow: 30 % }
            hydropower Turbine { at: Dam  market: Hills  capacity: ~100 MW  yield: ~0.5 kWh/m3 }
            plant Coal { market: City  capacity: ~100 MW  cost: ~50 $/MWh }
            powerMarket Hills { demand: ~30 MW  value: ~240 $/MWh }
            powerMarket City { demand: ~30 MW  value: ~240 $/MWh }
            line Link { from: Hills  to: City  capacity: ~30 MW  loss: 3 % }
            minimumFlow Delta { at: Weir  flow: ~0.1 Mm3/month }
            """;

    @Test
    void bothSolversAgreeWhenEveryNumberIsOffByUpToAHundredThousandTimes() {
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            String elements = Pattern.compile("~([0-9.]+)")
                    .matcher(MODEL)
                    .replaceAll(number -> String.format(
                            Locale.ROOT,
                            "%.3e",
                            Double.parseDouble(number.group(1)) * Math.pow(10, random.nextDouble(-5, 5))));
            Case study = Models.ready(Models.open(Models.text("start: 2023-01  end: 2023-03", elements)), "");
            Outcome highs = Models.outcome(study, SolverChoice.HIGHS);
            Outcome ojAlgo = Models.outcome(study, SolverChoice.OJALGO);
            assertNotEquals(Outcome.Status.LIMIT, ojAlgo.status(), ojAlgo.message() + "\n" + elements);
            assertEquals(highs.status(), ojAlgo.status(), elements);
            highs.results()
                    .ifPresent(results -> assertNear(
                            results.objective(), ojAlgo.results().orElseThrow().objective(), elements));
        }
    }

    @Test
    void anOptimumThatBreaksARowIsNeverReturned() {
        ProgramBuilder builder = new ProgramBuilder();
        builder.addGain(builder.addColumn(0, 10), 1);
        builder.addTerm(builder.addRow(0, 4), 0, 1);
        Solver careless = new Solver() {
            @Override
            public String name() {
                return "careless";
            }

            @Override
            protected Solution optimise(LinearProgram program, double[] nudge, Control control) {
                return new Solution.Optimal(program.upper(), new double[program.rows()]);
            }
        };
        assertEquals(
                "careless gave an answer that fails the check: row 0 breaks a bound, or its dual does",
                assertThrows(SolverFailure.class, () -> careless.solve(builder.build(), Control.NONE))
                        .getMessage());
    }
}
