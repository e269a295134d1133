package org.thalweg.lp;

/**
 * New numbers for some places of a programme. Each list of places is in rising order.
 *
 * @param bounded the columns that get {@code lower} and {@code upper}
 * @param priced the columns that get {@code gain}
 */
public record Amendment(
        int[] bounded,
        double[] lower,
        double[] upper,
        int[] priced,
        double[] gain,
        int[] rows,
        double[] rowLower,
        double[] rowUpper,
        int[] entryRows,
        int[] entryColumns,
        double[] entries) {}
