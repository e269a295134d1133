package org.thalweg.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.thalweg.lp.Basis;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.ProgramBuilder;
import org.thalweg.lp.Solution;
import org.thalweg.lp.highs.HighsSolver;
import org.thalweg.lp.ojalgo.OjAlgoSolver;
import org.thalweg.lp.split.Benders;
import org.thalweg.lp.split.Split;
import org.thalweg.solver.core.Labels;

/** Solving year by year, and carrying a basis to an edited programme. */
class BendersTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    /** A dam that sells its water in each step, and a plant whose capacity never shrinks. */
    private static final class Basin {
        private final ProgramBuilder builder = new ProgramBuilder();
        private final IntStream.Builder years = IntStream.builder();
        private int storage = -1;
        private int capacity = -1;

        int row(int year, double least, double most) {
            years.add(year);
            return builder.addRow(least, most);
        }

        int column(double least, double most, double gain) {
            int column = builder.addColumn(least, most);
            builder.addGain(column, gain);
            return column;
        }

        /** Returns the release. */
        int step(int year, double inflow, double least, double most, double price) {
            int balance = row(year, inflow, inflow);
            if (storage >= 0) {
                builder.addTerm(balance, storage, -1);
            }
            storage = column(0, 10, 0);
            int release = column(least, most, price);
            IntStream.of(storage, release, column(0, NO_LIMIT, 0)).forEach(j -> builder.addTerm(balance, j, 1));
            return release;
        }

        void expand(int year, double rent) {
            int earlier = capacity;
            capacity = column(0, NO_LIMIT, -rent);
            if (earlier >= 0) {
                int row = row(year, 0, NO_LIMIT);
                builder.addTerm(row, capacity, 1);
                builder.addTerm(row, earlier, -1);
            }
        }

        void serve(int year, int release, double demand, double value) {
            int output = column(0, NO_LIMIT, -1);
            int limit = row(year, -NO_LIMIT, 0);
            builder.addTerm(limit, output, 1);
            builder.addTerm(limit, capacity, -1);
            int market = row(year, -NO_LIMIT, 0);
            builder.addTerm(market, column(0, demand, value), 1);
            builder.addTerm(market, output, -1);
            builder.addTerm(market, release, -1);
        }

        Optional<Solution> solve(double nudge, Control control) {
            LinearProgram program = builder.build();
            double[] nudges =
                    IntStream.range(0, program.rows()).mapToDouble(row -> nudge).toArray();
            return Benders.solve(new Split(program, years.build().toArray()), new HighsSolver(""), nudges, control);
        }
    }

    @Property(tries = 40, seed = "9")
    void randomYearsReachTheOptimumOfAnotherSolver(@ForAll long seed) {
        Random random = new Random(seed);
        Basin basin = new Basin();
        for (int year = 0; year < 5; year++) {
            basin.expand(year, random.nextDouble(1, 12));
            for (int step = 0; step < 3; step++) {
                int release = basin.step(year, random.nextDouble(1, 9), 0.5, 8, 0);
                basin.serve(year, release, random.nextDouble(4, 14), random.nextDouble(2, 9));
            }
        }
        LinearProgram program = basin.builder.build();
        double expected =
                program.objective(((Solution.Optimal) new OjAlgoSolver().solve(program, Control.NONE)).values());
        Solution.Optimal found = (Solution.Optimal) basin.solve(0, Control.NONE).orElseThrow();
        assertEquals(expected, program.objective(found.values()), 1e-7 * expected);
    }

    /** The second year sells 8 at 5, the first the other 4 at 2; so one more unit is worth 2 in either. */
    @Test
    void storedWaterHasOneValueInBothYears() {
        Basin basin = new Basin();
        basin.step(0, 12, 0, 8, 2);
        basin.step(1, 0, 0, 8, 5);
        Solution.Optimal found = (Solution.Optimal) basin.solve(0, Control.NONE).orElseThrow();
        assertEquals(48, basin.builder.build().objective(found.values()), 1e-6);
        assertArrayEquals(new double[] {2, 2}, found.duals(), 1e-6);
    }

    /** With the turbines just full and nothing to store for, one more unit is worth nothing, though one less costs 3. */
    @Test
    void aPriceOnAKinkIsThatOfOneMoreUnit() {
        Basin basin = new Basin();
        basin.step(0, 30, 0, 8, 3);
        basin.storage = -1;
        basin.step(1, 8, 0, 8, 3);
        Solution.Optimal found =
                (Solution.Optimal) basin.solve(1e-5, Control.NONE).orElseThrow();
        assertEquals(0, found.duals()[1], 1e-9);
    }

    /** Each year alone could keep its release of 8, but the dam holds only 10 for the two. */
    @Test
    void yearsThatAreInfeasibleOnlyTogetherGiveNoAnswer() {
        Basin basin = new Basin();
        basin.step(0, 30, 0, 8, 1);
        basin.step(1, 0, 8, 8, 1);
        basin.step(2, 0, 8, 8, 1);
        assertTrue(basin.solve(0, Control.NONE).isEmpty());
    }

    @Test
    void aSolveCanBeCancelled() {
        Basin basin = new Basin();
        basin.step(0, 12, 0, 8, 2);
        basin.step(1, 0, 0, 8, 5);
        assertEquals(
                Optional.of(Solution.None.CANCELLED), basin.solve(0, new Control(NO_LIMIT, () -> true, step -> {})));
    }

    @Test
    void aBasisFollowsItsLabels() {
        Labels before = new Labels(new long[] {7, 8, 8, 9}, new long[] {1, 2});
        Labels after = new Labels(new long[] {5, 8, 8, 8, 7}, new long[] {2});
        Basis carried = before.carry(new Basis(new int[] {0, 1, 2, 3}, new int[] {1, 2}), after);
        assertArrayEquals(new int[] {Basis.NEW, 1, 2, Basis.NEW, 0}, carried.columns());
        assertArrayEquals(new int[] {2}, carried.rows());
    }
}
