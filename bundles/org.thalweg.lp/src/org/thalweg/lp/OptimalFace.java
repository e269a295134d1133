package org.thalweg.lp;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * All the optima of a programme. By complementary slackness they are the feasible points that leave every column and row
 * with a price where it is, so one optimum's duals hold for each of them.
 */
public final class OptimalFace {
    private final LinearProgram program;
    private final Solution.Optimal optimum;
    private final KktResiduals residuals;
    private final BitSet movable = new BitSet();

    public OptimalFace(LinearProgram program, Solution.Optimal optimum) {
        this.program = program;
        this.optimum = optimum;
        residuals = new KktResiduals(program, optimum);
        IntStream.range(0, program.columns())
                .filter(j -> program.lower()[j] < program.upper()[j] && residuals.columnPrice(j) == 0)
                .forEach(movable::set);
        fixSingletons();
    }

    private boolean isHeld(int row) {
        return program.rowLower()[row] == program.rowUpper()[row] || residuals.rowPrice(row) != 0;
    }

    /** The only movable column of a row that is held cannot move either. This settles most of a river. */
    private void fixSingletons() {
        int[] counts = new int[program.rows()];
        // With one column left in a row, the exclusive or of their numbers is that column.
        int[] members = new int[program.rows()];
        movable.stream().forEach(j -> program.rowsOf(j).forEach(i -> {
            counts[i]++;
            members[i] ^= j;
        }));
        Deque<Integer> singletons = new ArrayDeque<>();
        IntStream.range(0, counts.length).filter(i -> counts[i] == 1).forEach(singletons::add);
        for (Integer row = singletons.poll(); row != null; row = singletons.poll()) {
            if (counts[row] == 1 && isHeld(row)) {
                int column = members[row];
                movable.clear(column);
                program.rowsOf(column).forEach(i -> {
                    members[i] ^= column;
                    if (--counts[i] == 1) {
                        singletons.add(i);
                    }
                });
            }
        }
    }

    /**
     * The optimum with the greatest {@code preference · x}, and the same duals; or none, if the solve is stopped. Columns
     * beyond the end of the preference count for nothing. After numerical trouble the first optimum stands.
     */
    public Solution preferring(double[] preference, Solver solver, Control control) {
        Linkage linkage = new Linkage(program, row -> true, movable::get);
        BitSet groups = new BitSet();
        movable.stream()
                .filter(j -> j < preference.length && preference[j] != 0)
                .forEach(j -> groups.set(linkage.ofColumn(j)));
        int[] columns =
                movable.stream().filter(j -> groups.get(linkage.ofColumn(j))).toArray();
        if (columns.length == 0) {
            return optimum;
        }
        Solution solution;
        try {
            solution = solver.cold().solve(changes(columns, preference), control);
        } catch (SolverFailure trouble) {
            return optimum;
        }
        if (!(solution instanceof Solution.Optimal changes)) {
            return solution.isStopped() ? solution : optimum;
        }
        double[] values = optimum.values().clone();
        for (int k = 0; k < columns.length; k++) {
            values[columns[k]] = moved(columns[k], changes.values()[k]);
        }
        Solution.Optimal preferred = new Solution.Optimal(values, optimum.duals());
        return Certificate.fault(program, preferred).isEmpty() ? preferred : optimum;
    }

    /** The unknowns are changes, so that no change at all is feasible whatever the first optimum's rounding. */
    private LinearProgram changes(int[] columns, double[] preference) {
        ProgramBuilder builder = new ProgramBuilder();
        int[] rows = new int[program.rows()];
        Arrays.fill(rows, -1);
        for (int j : columns) {
            double value = optimum.values()[j];
            int change =
                    builder.addColumn(Math.min(0, program.lower()[j] - value), Math.max(0, program.upper()[j] - value));
            builder.addGain(change, j < preference.length ? preference[j] : 0);
            for (int k = program.starts()[j]; k < program.starts()[j + 1]; k++) {
                int i = program.entryRows()[k];
                if (rows[i] < 0) {
                    rows[i] = isHeld(i)
                            ? builder.addRow(0, 0)
                            : builder.addRow(
                                    Math.min(0, program.rowLower()[i] - residuals.activity(i)),
                                    Math.max(0, program.rowUpper()[i] - residuals.activity(i)));
                }
                builder.addTerm(rows[i], change, program.entries()[k]);
            }
        }
        return builder.build();
    }

    /** A column that reaches a bound lands on it exactly. */
    private double moved(int column, double change) {
        double value = optimum.values()[column] + change;
        double rounding = 1e-13 * (Math.abs(value) + Math.abs(change));
        if (Math.abs(value - program.lower()[column]) <= rounding) {
            return program.lower()[column];
        }
        return Math.abs(value - program.upper()[column]) <= rounding ? program.upper()[column] : value;
    }
}
