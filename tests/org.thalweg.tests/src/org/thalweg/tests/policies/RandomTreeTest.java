package org.thalweg.tests.policies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.thalweg.analysis.pieces.Halt;
import org.thalweg.analysis.policy.Simulation;
import org.thalweg.analysis.sddp.Sddp;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;

/** What must hold of SDDP on any small tree. */
class RandomTreeTest {
    @Property(tries = 60, seed = "1991", shrinking = ShrinkingMode.OFF)
    void sddpEqualsTheExtensiveFormAndNeverBeatsPerfectForesight(@ForAll long seed) {
        RandomTree tree = new RandomTree(seed);
        Case study = Models.ready(Models.open(tree.text()), "");
        OptionalDouble optimum = tree.optimum();
        Statistics.collect(optimum.isPresent());
        Statistics.coverage(seen ->
                List.of(true, false).forEach(feasible -> seen.check(feasible).count(count -> count >= 3)));
        if (optimum.isEmpty()) {
            Halt halt = assertThrows(Halt.class, () -> Policies.find(study, tree.aversion(), 0), tree.text());
            assertEquals(Outcome.Status.INFEASIBLE, halt.outcome().status(), tree.text());
            return;
        }
        Sddp sddp = Policies.find(study, tree.aversion(), 0);
        assertNear(optimum.getAsDouble(), sddp.training().bound(), "bound of\n" + tree.text());
        assertNear(optimum.getAsDouble(), sddp.training().exact().orElseThrow(), "policy of\n" + tree.text());
        Simulation simulation = sddp.operation().simulation();
        assertEquals(Map.of(), simulation.misses(), tree.text());
        for (Results path : simulation.results().subList(0, 4)) {
            double perfect = Models.solve(path.study(), SolverChoice.HIGHS).objective();
            assertTrue(
                    path.objective() <= perfect + 1e-7 * Math.abs(perfect),
                    path.objective() + " beats " + perfect + " in\n" + tree.text());
        }
    }
}
