package org.thalweg.analysis.pieces;

import java.util.function.IntPredicate;
import org.thalweg.solver.OpenProgramme;

/**
 * A part of a programme to solve by itself. The other columns keep the values that they have.
 *
 * @param name such as {@code the plan of 2023-04}
 * @param rows those that must hold, as far as they have a column of the piece
 * @param gain for each column of the whole
 * @param anchored columns that keep their values unless a change pays
 * @param now if something must be missed, then rather after this step
 */
public record Piece(
        String name,
        IntPredicate columns,
        IntPredicate rows,
        double[] gain,
        IntPredicate anchored,
        int now,
        Leftover leftover) {
    /** A share of the typical gain that breaks ties: above the solvers' tolerances, and far below any real price. */
    private static final double TIE_BREAK = 1e-5;

    public Piece(String name, IntPredicate columns, IntPredicate rows, double[] gain, IntPredicate anchored, int now) {
        this(name, columns, rows, gain, anchored, now, Leftover.NONE);
    }

    public Piece leaving(Leftover worth) {
        return new Piece(name, columns, rows, gain, anchored, now, worth);
    }

    /** Under every row, and with no anchor. */
    public Piece(String name, IntPredicate columns, double[] gain, int now) {
        this(name, columns, row -> true, gain, column -> false, now);
    }

    /** A gain for one SI unit of the column that decides only between equals. */
    public static double tieBreak(OpenProgramme whole, int column) {
        return TIE_BREAK * whole.gainUnit() / whole.unit(whole.column(column));
    }
}
