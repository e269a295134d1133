package org.thalweg.lp;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Splits some rows and columns of a programme into the groups that their entries tie together. */
public final class Linkage {
    private final int rows;
    private final int[] parents;

    /** A row or column that is not chosen stays in a group of its own. */
    public Linkage(LinearProgram program, IntPredicate chosenRow, IntPredicate chosenColumn) {
        rows = program.rows();
        parents = IntStream.range(0, rows + program.columns()).toArray();
        for (int j = 0; j < program.columns(); j++) {
            if (chosenColumn.test(j)) {
                for (int row : program.rowsOf(j).filter(chosenRow).toArray()) {
                    parents[ofRow(row)] = ofColumn(j);
                }
            }
        }
    }

    public int ofRow(int row) {
        return root(row);
    }

    public int ofColumn(int column) {
        return root(rows + column);
    }

    private int root(int member) {
        int root = member;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
