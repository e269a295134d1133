package org.thalweg.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.thalweg.tests.Near.assertNear;

import org.junit.jupiter.api.Test;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Lookout;
import org.thalweg.lp.ProgramBuilder;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.lp.highs.HighsSolver;

/** The search for a feasible point beside the solve. */
class LookoutTest {
    /** The most of x, between {@code least} and 4. */
    private static Solution solve(Solver solver, double least, Control control) {
        ProgramBuilder builder = new ProgramBuilder();
        builder.addGain(builder.addColumn(0, 4), 1);
        builder.addTerm(builder.addRow(least, 100), 0, 1);
        return Lookout.solve(solver, builder.build(), new double[1], control);
    }

    /** HiGHS, except that it works until it is stopped on the programme with an objective, or on the one without. */
    private static Solver stalling(boolean withObjective) {
        return new Solver() {
            @Override
            public String name() {
                return "stalling";
            }

            @Override
            protected Solution optimise(LinearProgram program, double[] nudge, Control control) {
                if (program.gain()[0] != 0 != withObjective) {
                    return new HighsSolver("").solve(program, nudge, control);
                }
                while (!control.cancelled().getAsBoolean()) {
                    Thread.yield();
                }
                return Solution.None.CANCELLED;
            }
        };
    }

    @Test
    void endsASolveThatHasNoFeasiblePoint() {
        assertEquals(Solution.None.INFEASIBLE, solve(stalling(true), 5, Control.NONE));
    }

    @Test
    void endsWithTheSolve() {
        Solution solution = solve(stalling(false), 3, Control.NONE);
        assertNear(assertInstanceOf(Solution.Optimal.class, solution).values(), "values", 4);
    }

    @Test
    void leavesCancellingToTheCaller() {
        assertEquals(Solution.None.CANCELLED, solve(stalling(true), 3, new Control(9, () -> true, progress -> {})));
    }
}
