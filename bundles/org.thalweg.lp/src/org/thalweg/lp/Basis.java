package org.thalweg.lp;

/**
 * Where a simplex solve ended, in a back end's own codes. Another programme of about the same shape can start there.
 *
 * @param columns a code for each column
 * @param rows a code for each row
 */
public record Basis(int[] columns, int[] rows) {
    /** In place of a code, for a column or row that the earlier programme lacked. */
    public static final int NEW = -1;
}
