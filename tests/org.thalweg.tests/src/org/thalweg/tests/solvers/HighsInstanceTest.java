package org.thalweg.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.thalweg.lp.HeldProgram;
import org.thalweg.lp.ProgramBuilder;
import org.thalweg.lp.highs.HighsSolver;

class HighsInstanceTest {
    @Test
    void closingTwiceIsHarmlessAndUseAfterClosingThrows() {
        ProgramBuilder builder = new ProgramBuilder();
        int column = builder.addColumn(0, 5);
        builder.addGain(column, 2);
        builder.addTerm(builder.addRow(0, 3), column, 1);
        HeldProgram held = new HighsSolver("").hold(builder.build());
        assertEquals(6, held.solve().orElseThrow().objective(), 1e-9);

        held.close();
        held.close();

        assertThrows(IllegalStateException.class, held::solve);
        assertThrows(IllegalStateException.class, () -> held.bound(new int[] {0}, new double[] {0}, new double[] {1}));
    }
}
