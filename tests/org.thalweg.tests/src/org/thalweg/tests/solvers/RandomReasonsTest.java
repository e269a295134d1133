package org.thalweg.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.thalweg.tests.Near.assertNear;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.thalweg.lp.Control;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.diagnosis.Diagnosis;
import org.thalweg.solver.explain.Explanation;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Models;

/** What must hold of every diagnosis and explanation. */
class RandomReasonsTest {
    private static final List<SolverChoice> SOLVERS = List.of(SolverChoice.OJALGO, SolverChoice.HIGHS);

    /** More than all the inflow and storage of any basin, in Mm3 a day. */
    private static final double TOO_MUCH = 100;

    private static Outcome outcome(String text, SolverChoice solver) {
        return Models.outcome(Models.ready(Models.open(text), ""), solver);
    }

    @Property(tries = 40, seed = "7", shrinking = ShrinkingMode.OFF)
    void everyChainAddsUpToItsPrice(@ForAll long seed) {
        int step = Math.floorMod(seed, RandomBasin.STEPS);
        for (SolverChoice solver : SOLVERS) {
            Outcome outcome = outcome(new RandomBasin(seed).text(0, 0, 0), solver);
            Results results = outcome.results().orElseThrow();
            for (String price : List.of("P0.waterValue", "P1.waterValue", "Hills.price", "City.price")) {
                Explanation told = outcome.explainer()
                        .orElseThrow()
                        .explain(price, step, Control.NONE)
                        .get(0);
                assertNear(
                        results.find(price).orElseThrow().values()[step],
                        told.chain().stream()
                                .mapToDouble(Explanation.Link::worth)
                                .sum(),
                        solver + " " + told);
            }
        }
    }

    @Property(tries = 30, seed = "11", shrinking = ShrinkingMode.OFF)
    void theRelaxationMendsTheModelAndALittleLessDoesNot(@ForAll long seed) {
        RandomBasin basin = new RandomBasin(seed);
        String text = basin.text(0, 0, 0).replace("initial:", "final: 0 Mm3  initial:") + "minimumFlow Delta { at: P"
                + basin.points.size() + "  flow: FLOW Mm3/day }";
        for (SolverChoice solver : SOLVERS) {
            Diagnosis diagnosis = outcome(text.replace("FLOW", Double.toString(TOO_MUCH)), solver)
                    .diagnosis();
            assertEquals(1, diagnosis.causes().size(), text);
            Diagnosis.Cause cause = diagnosis.causes().get(0);
            assertFalse(cause.worst().involved().isEmpty(), text);
            assertEquals(
                    Outcome.Status.OPTIMAL,
                    outcome(eased(text, cause, 1e-9), solver).status(),
                    text);
            assertEquals(
                    Outcome.Status.INFEASIBLE,
                    outcome(eased(text, cause, -1e-3), solver).status(),
                    text);
        }
    }

    private static String eased(String text, Diagnosis.Cause cause, double further) {
        double[] flow = new double[RandomBasin.STEPS];
        Arrays.fill(flow, TOO_MUCH);
        cause.episodes()
                .forEach(episode -> flow[episode.finding().step()] =
                        Math.max(0, TOO_MUCH - episode.finding().amount() - further));
        return text.replace("FLOW", Arrays.toString(flow));
    }
}
