package org.thalweg.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.lp.Amendment;
import org.thalweg.lp.EditableProgram;
import org.thalweg.lp.HeldProgram;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.ProgramBuilder;
import org.thalweg.solver.SolverChoice;

/** Maximises 3x + 2y with x + y ≤ 4 and both at most 3, and then changes that in place. */
class HeldProgramTest {
    private static final int[] NO_PLACES = {};
    private static final double[] NONE = {};
    private static final List<EditableProgram.Extra> Y_AT_MOST_2 =
            List.of(new EditableProgram.Extra(new int[] {1}, new double[] {1}, 2));

    /** The row becomes 2x + y ≤ 4. */
    private static final Amendment DEARER = new Amendment(
            NO_PLACES, NONE, NONE, NO_PLACES, NONE, NO_PLACES, NONE, NONE, new int[] {0}, new int[] {0}, new double[] {2
            });

    private static LinearProgram program() {
        ProgramBuilder builder = new ProgramBuilder();
        int row = builder.addRow(Double.NEGATIVE_INFINITY, 4);
        for (double gain : new double[] {3, 2}) {
            int column = builder.addColumn(0, 3);
            builder.addGain(column, gain);
            builder.addTerm(row, column, 1);
        }
        return builder.build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"HIGHS", "OJALGO"})
    void eachChangeMovesTheOptimum(SolverChoice choice) {
        try (HeldProgram held = choice.pick(1, notice -> {}).hold(program())) {
            assertEquals(11, held.solve().orElseThrow().objective(), 1e-9);
            held.amend(DEARER);
            held.append(Y_AT_MOST_2);
            assertArrayEquals(
                    new double[] {1.5, 0.5}, held.solve().orElseThrow().duals(), 1e-9);
            held.remove(new int[] {1});
            assertEquals(7.5, held.solve().orElseThrow().objective(), 1e-9);
            held.bound(new int[] {1, 0}, new double[] {0, 1}, new double[] {1, 1});
            assertArrayEquals(new double[] {3, 2}, held.solve().orElseThrow().reducedGains(), 1e-9);
            held.bound(new int[] {0}, new double[] {3}, new double[] {3});
            assertTrue(held.solve().isEmpty());
        }
    }

    @Test
    void anAnswerThatHasDriftedIsNoticed() {
        var edited = new EditableProgram(program()) {
            boolean takes(double x, double y, double dual) {
                return isConsistent(new double[] {x, y}, new double[2], new double[] {dual, 0.5});
            }
        };
        edited.amend(DEARER);
        edited.append(Y_AT_MOST_2);
        assertTrue(edited.takes(1, 2, 1.5));
        assertFalse(edited.takes(1.00001, 2, 1.5), "its own row");
        assertFalse(edited.takes(0.9, 2.00001, 1.5), "the further row");
        assertFalse(edited.takes(1, 2, 1.50001), "a dual");
    }
}
