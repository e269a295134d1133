package org.thalweg.tests.policies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.inflows.Uncertainty;
import org.thalweg.analysis.stages.Stage;
import org.thalweg.analysis.stages.Stages;
import org.thalweg.analysis.stages.Steering;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.solver.SolverChoice;
import org.thalweg.validation.Case;

/** A steering answers from its earlier solves where they prove the benefit. That must never change an answer. */
class SteeringTest {
    private static final int QUESTIONS = 400;

    private static final class Counting extends Solver {
        private final Solver real = SolverChoice.HIGHS.pick(0, notice -> {});
        private int solves;

        @Override
        public String name() {
            return real.name();
        }

        @Override
        protected Solution optimise(LinearProgram program, double[] nudge, Control control) {
            solves++;
            return real.solve(program, nudge, control);
        }
    }

    /** The middle one of three, with storages at both ends. */
    private static Stage stage(String elements) {
        Case study = Policies.model("start: 2023-01  end: 2023-03", "outlet Sea\n" + elements);
        return Stages.of(Uncertainty.of(study), Batch.silent()).get(1);
    }

    private static double miss(Steering.Course course, double[] aim) {
        return IntStream.range(0, aim.length)
                .mapToDouble(i -> Math.abs(course.next()[i] - aim[i]))
                .sum();
    }

    /** The first 30 Mm3 earn 2 $/m3, the next 20 earn 1, and the rest nothing. */
    @Test
    void aStraightPieceIsSolvedOnlyAtItsEnds() {
        Stage stage = stage("""
                reservoir Dam { capacity: 100 Mm3  initial: 50 Mm3  final: 0 Mm3  to: Weir }
                node Weir { to: Sea }
                user Town { at: Weir  demand: 30 Mm3/month  value: 2 $/m3 }
                user Farm { at: Weir  demand: 20 Mm3/month  value: 1 $/m3 }
                """);
        Counting solver = new Counting();
        // Storage, release, benefit, and the solves so far.
        double[][] questions = {
            {90, 5, 10, 1},
            {90, 25, 50, 2},
            {60, 12, 24, 2},
            {90, 45, 75, 3},
            {90, 35, 65, 4},
            {70, 41, 71, 4},
            {55, 45, 75, 4},
            {90, 70, 80, 5}
        };
        try (Steering steering = new Steering(stage, solver)) {
            for (double[] one : questions) {
                Steering.Course course = steering.steer(
                        0, new double[] {one[0] * 1e6}, new double[] {(one[0] - one[1]) * 1e6}, List.of());
                assertNear(one[2] * 1e6, course.benefit(), "a release of " + one[1]);
                assertEquals(one[3], solver.solves, "solves after a release of " + one[1]);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "user Mill { at: Weir  demand: oneOf [5, 25] Mm3/month  value: oneOf [0.5, 3] $/m3 }",
                "reservoir Upper { capacity: 100 Mm3  initial: 5 Mm3  final: 0 Mm3  inflow: oneOf [0, 20] Mm3/month  to: Dam }\n"
                        + "user Mill { at: Upper  demand: 10 Mm3/month  value: 1.5 $/m3 }"
            })
    void whatIsKnownIsWhatAFreshSolveGives(String more) {
        Stage stage = stage("""
                reservoir Dam { capacity: 100 Mm3  initial: 50 Mm3  final: 0 Mm3  inflow: oneOf [0, 10, 40] Mm3/month  to: Weir }
                node Weir { to: Sea }
                user Town { at: Weir  demand: 33 Mm3/month  value: 2 $/m3 }
                user Farm { at: Weir  demand: 17 Mm3/month  value: 1 $/m3 }
                """ + more);
        Random random = new Random(1990);
        Supplier<double[]> storages = () -> random.ints(stage.incoming().size(), 0, 11)
                .mapToDouble(level -> level * 1e7)
                .toArray();
        Counting solver = new Counting();
        try (Steering steering = new Steering(stage, solver)) {
            for (int i = 0; i < QUESTIONS; i++) {
                int outcome = stage.branches()
                        .get(random.nextInt(stage.branches().size()))
                        .outcome();
                double[] states = storages.get();
                double[] aim = storages.get();
                try (Steering fresh = new Steering(stage, solver.real)) {
                    Steering.Course solved = fresh.steer(outcome, states, aim, List.of());
                    Steering.Course known = steering.steer(outcome, states, aim, List.of());
                    assertEquals(solved.benefit(), known.benefit(), 1, "question " + i);
                    // Two dams that cannot both reach their aims may share the miss in any way.
                    assertEquals(miss(solved, aim), miss(known, aim), 1, "question " + i);
                }
            }
        }
        assertTrue(solver.solves < 0.9 * QUESTIONS, "few solves were spared: " + solver.solves);
    }
}
