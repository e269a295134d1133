package org.thalweg.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.ProgramBuilder;
import org.thalweg.lp.Solution;
import org.thalweg.lp.WarmSolver;
import org.thalweg.lp.highs.HighsSolver;
import org.thalweg.lp.ojalgo.OjAlgoSolver;

/** Whatever changes between two programmes, a warm solve finds what another back end finds cold. */
class WarmSolverTest {
    @Property(tries = 40, seed = "7")
    void aWarmSolveEqualsAColdOne(@ForAll long seed) {
        Random random = new Random(seed);
        LinearProgram program = random(new Random(seed), 8, 6);
        try (WarmSolver warm = new HighsSolver("").warm()) {
            for (int change = 0; change < 12; change++) {
                Solution cold = new OjAlgoSolver().solve(program, Control.NONE);
                Solution found = solve(warm, program, random.nextInt(4));
                if (cold instanceof Solution.Optimal expected) {
                    assertEquals(
                            program.objective(expected.values()),
                            program.objective(assertInstanceOf(Solution.Optimal.class, found)
                                    .values()),
                            1e-6);
                } else {
                    assertEquals(cold, found);
                }
                if (random.nextInt(4) == 0) {
                    warm.basis().ifPresent(warm::startFrom);
                }
                program = switch (random.nextInt(4)) {
                    case 0 ->
                        program.withGain(
                                random.doubles(program.columns(), -1, 2).toArray());
                    case 1 ->
                        program.shifted(random.doubles(program.rows(), -4, 3).toArray());
                    case 2 ->
                        program.within(
                                program.lower(),
                                random.doubles(program.columns(), 0, 9).toArray());
                    default -> random(random, 5 + random.nextInt(6), 4 + random.nextInt(5));
                };
            }
        }
    }

    private static Solution solve(WarmSolver warm, LinearProgram program, int pivots) {
        return pivots == 0
                ? warm.solve(program, Control.NONE)
                : warm.solveNearby(program, new double[program.rows()], Control.NONE, pivots)
                        .orElseGet(() -> warm.solve(program, Control.NONE));
    }

    @Test
    void aWarmStartThatRunsOutOfPivotsIsGivenUp() {
        LinearProgram near = random(new Random(1), 60, 40);
        LinearProgram far = random(new Random(2), 60, 40);
        double[] nudge = new double[near.rows()];
        try (WarmSolver warm = new HighsSolver("").warm()) {
            assertEquals(Optional.empty(), warm.solveNearby(near, nudge, Control.NONE, 1000), "there is no basis");
            warm.solve(near, Control.NONE);
            assertInstanceOf(
                    Solution.Optimal.class,
                    warm.solveNearby(near, nudge, Control.NONE, 2).orElseThrow());
            assertEquals(Optional.empty(), warm.solveNearby(far, nudge, Control.NONE, 2));
            assertEquals(Optional.empty(), warm.basis());
            assertInstanceOf(Solution.Optimal.class, warm.solve(far, Control.NONE));
        }
    }

    private static LinearProgram random(Random random, int columns, int rows) {
        ProgramBuilder builder = new ProgramBuilder();
        IntStream.range(0, rows).forEach(i -> builder.addRow(Double.NEGATIVE_INFINITY, 1 + random.nextInt(9)));
        for (int j = 0; j < columns; j++) {
            builder.addGain(builder.addColumn(0, 1 + random.nextInt(9)), random.nextDouble());
            for (int i = 0; i < rows; i++) {
                builder.addTerm(i, j, random.nextInt(5) - 1);
            }
        }
        return builder.build();
    }
}
