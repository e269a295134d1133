package org.thalweg.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.ProgramBuilder;
import org.thalweg.lp.Search;
import org.thalweg.lp.Solver;
import org.thalweg.solver.SolverChoice;

/** Whole-numbered columns, on knapsacks whose best is found by trying every subset. */
class SearchTest {
    private static final int ITEMS = 9;

    @ParameterizedTest
    @CsvSource({"OJALGO, 0", "HIGHS, 0", "OJALGO, 0.1", "HIGHS, 0.1"})
    void theBestLiesBetweenThePointAndTheBound(SolverChoice choice, double gap) {
        Solver solver = choice.pick(ITEMS, notice -> {});
        Random random = new Random(7);
        for (int round = 0; round < 8; round++) {
            int[] weights = random.ints(ITEMS, 5, 40).toArray();
            int[] worths = random.ints(ITEMS, 5, 40).toArray();
            int best = IntStream.range(0, 1 << ITEMS)
                    .filter(subset -> total(weights, subset) <= 70)
                    .map(subset -> total(worths, subset))
                    .max()
                    .orElseThrow();
            ProgramBuilder builder = new ProgramBuilder();
            int sack = builder.addRow(Double.NEGATIVE_INFINITY, 70);
            for (int item = 0; item < ITEMS; item++) {
                builder.addTerm(sack, builder.addColumn(0, 1), weights[item]);
                builder.addGain(item, worths[item]);
            }
            LinearProgram program = builder.build();
            Search search = solver.search(program, IntStream.range(0, ITEMS).toArray(), gap, Control.NONE);
            double[] point =
                    Arrays.stream(search.best().orElseThrow()).map(Math::rint).toArray();
            assertTrue(program.activities(point)[sack] <= 70);
            assertTrue(search.bound() >= best - 1e-6, "the bound cuts off the best");
            assertTrue(search.bound() <= program.objective(point) * (1 + gap) + 1e-6, "the gap is too wide");
        }
    }

    private static int total(int[] amounts, int subset) {
        return IntStream.range(0, ITEMS)
                .map(item -> (subset >> item & 1) * amounts[item])
                .sum();
    }
}
