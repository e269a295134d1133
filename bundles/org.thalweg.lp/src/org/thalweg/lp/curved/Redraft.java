package org.thalweg.lp.curved;

import java.util.BitSet;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.ProgramBuilder;

/** A programme with some rows written anew and some bounds changed. */
final class Redraft {
    private final LinearProgram base;
    private final ProgramBuilder builder = new ProgramBuilder();
    private final BitSet rewritten = new BitSet();
    private final double[] constants;
    private final double[] lower;
    private final double[] upper;

    Redraft(LinearProgram base) {
        this.base = base;
        constants = new double[base.rows()];
        lower = base.lower().clone();
        upper = base.upper().clone();
    }

    /** Empties a row, which then reads {@code result = constant}. */
    void define(int row, int result, double constant) {
        rewritten.set(row);
        constants[row] = constant;
        builder.addTerm(row, result, 1);
    }

    /** Adds to the right of a defined row. */
    void add(int row, int column, double coefficient) {
        // Smaller entries only disturb a factorisation, and HiGHS would drop them unasked.
        if (Math.abs(coefficient) > 2e-9) {
            builder.addTerm(row, column, -coefficient);
        }
    }

    /** Adds {@code slope · (column − from)}. */
    void addMove(int row, int column, double slope, double from) {
        if (Math.abs(slope) > 2e-9) {
            add(row, column, slope);
            constants[row] -= slope * from;
        }
    }

    void bound(int column, double least, double most) {
        lower[column] = least;
        upper[column] = most;
    }

    LinearProgram build() {
        for (int i = 0; i < base.rows(); i++) {
            boolean anew = rewritten.get(i);
            builder.addRow(anew ? constants[i] : base.rowLower()[i], anew ? constants[i] : base.rowUpper()[i]);
        }
        for (int j = 0; j < base.columns(); j++) {
            builder.addGain(builder.addColumn(lower[j], upper[j]), base.gain()[j]);
            for (int k = base.starts()[j]; k < base.starts()[j + 1]; k++) {
                if (!rewritten.get(base.entryRows()[k])) {
                    builder.addTerm(base.entryRows()[k], j, base.entries()[k]);
                }
            }
        }
        return builder.build();
    }
}
