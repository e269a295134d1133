package org.thalweg.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A programme whose unknowns are changes in the columns of another. A rise and a fall are separate, so that both can be
 * charged for, which keeps out whatever need not move.
 */
final class Movement {
    private static final double NOISE = 1e-9;

    private final LinearProgram program;
    private final ProgramBuilder builder = new ProgramBuilder();
    private final int[] rows;
    private final List<Move> moves = new ArrayList<>();

    private record Move(int column, int sign) {}

    Movement(LinearProgram program) {
        this.program = program;
        rows = new int[program.rows()];
        Arrays.fill(rows, -1);
    }

    /** Limits the change in a row; the others may change freely. Rows come before columns. */
    void hold(int row, double least, double most) {
        rows[row] = builder.addRow(least, most);
    }

    void allow(int column, int sign, double most, double gain) {
        int move = builder.addColumn(0, most);
        moves.add(new Move(column, sign));
        builder.addGain(move, gain);
        for (int k = program.starts()[column]; k < program.starts()[column + 1]; k++) {
            if (rows[program.entryRows()[k]] >= 0) {
                builder.addTerm(rows[program.entryRows()[k]], move, sign * program.entries()[k]);
            }
        }
    }

    Solution solve(Solver solver, Control control) {
        return solver.solve(builder.build(), control);
    }

    /** The change in each column of the other programme; empty without an optimum. */
    Optional<double[]> change(Solution solution) {
        if (!(solution instanceof Solution.Optimal optimum)) {
            return Optional.empty();
        }
        double[] change = new double[program.columns()];
        for (int i = 0; i < moves.size(); i++) {
            change[moves.get(i).column()] += moves.get(i).sign() * optimum.values()[i];
        }
        return Optional.of(Arrays.stream(change)
                .map(amount -> Math.abs(amount) < NOISE ? 0 : amount)
                .toArray());
    }
}
