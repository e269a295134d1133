package org.thalweg.lp;

import java.util.Arrays;

/** Collects a programme in primitive arrays. Terms may come in any order, and those in one place add up. */
public final class ProgramBuilder {
    private static final int FIRST_SIZE = 64;

    private double[] gain = new double[FIRST_SIZE];
    private double[] lower = new double[FIRST_SIZE];
    private double[] upper = new double[FIRST_SIZE];
    private double[] rowLower = new double[FIRST_SIZE];
    private double[] rowUpper = new double[FIRST_SIZE];
    private int[] termRows = new int[FIRST_SIZE];
    private int[] termColumns = new int[FIRST_SIZE];
    private double[] terms = new double[FIRST_SIZE];
    private int columns;
    private int rows;
    private int termCount;

    public int addColumn(double least, double most) {
        if (columns == gain.length) {
            gain = Arrays.copyOf(gain, 2 * columns);
            lower = Arrays.copyOf(lower, 2 * columns);
            upper = Arrays.copyOf(upper, 2 * columns);
        }
        lower[columns] = checked(least);
        upper[columns] = checked(most);
        return columns++;
    }

    public int addRow(double least, double most) {
        if (rows == rowLower.length) {
            rowLower = Arrays.copyOf(rowLower, 2 * rows);
            rowUpper = Arrays.copyOf(rowUpper, 2 * rows);
        }
        rowLower[rows] = checked(least);
        rowUpper[rows] = checked(most);
        return rows++;
    }

    public void addTerm(int row, int column, double coefficient) {
        if (termCount == terms.length) {
            termRows = Arrays.copyOf(termRows, 2 * termCount);
            termColumns = Arrays.copyOf(termColumns, 2 * termCount);
            terms = Arrays.copyOf(terms, 2 * termCount);
        }
        termRows[termCount] = row;
        termColumns[termCount] = column;
        terms[termCount++] = checked(coefficient);
    }

    public void addGain(int column, double amount) {
        gain[column] += checked(amount);
    }

    public void shiftRow(int row, double amount) {
        rowLower[row] += checked(amount);
        rowUpper[row] += amount;
    }

    /** Narrows a column's bounds; a wider bound changes nothing. */
    public void tighten(int column, double least, double most) {
        lower[column] = Math.max(lower[column], checked(least));
        upper[column] = Math.min(upper[column], checked(most));
    }

    private static double checked(double number) {
        if (Double.isNaN(number)) {
            throw new IllegalArgumentException("A NaN reached the linear programme");
        }
        return number;
    }

    public LinearProgram build() {
        int[] ends = new int[columns + 1];
        for (int k = 0; k < termCount; k++) {
            ends[termColumns[k] + 1]++;
        }
        Arrays.parallelPrefix(ends, Integer::sum);
        int[] order = new int[termCount];
        for (int k = 0; k < termCount; k++) {
            order[ends[termColumns[k]]++] = k;
        }
        int[] starts = new int[columns + 1];
        int[] entryRows = new int[termCount];
        double[] entries = new double[termCount];
        double[] sums = new double[rows];
        double[] sizes = new double[rows];
        int count = 0;
        for (int j = 0; j < columns; j++) {
            int from = j == 0 ? 0 : ends[j - 1];
            for (int k = from; k < ends[j]; k++) {
                sums[termRows[order[k]]] += terms[order[k]];
                sizes[termRows[order[k]]] += Math.abs(terms[order[k]]);
            }
            for (int k = from; k < ends[j]; k++) {
                int row = termRows[order[k]];
                // Terms that cancel leave rounding dust, which a solver would take for a coefficient.
                if (Math.abs(sums[row]) > 1e-13 * sizes[row]) {
                    entryRows[count] = row;
                    entries[count++] = sums[row];
                }
                sums[row] = 0;
                sizes[row] = 0;
            }
            starts[j + 1] = count;
        }
        return new LinearProgram(
                Arrays.copyOf(gain, columns),
                Arrays.copyOf(lower, columns),
                Arrays.copyOf(upper, columns),
                Arrays.copyOf(rowLower, rows),
                Arrays.copyOf(rowUpper, rows),
                starts,
                Arrays.copyOf(entryRows, count),
                Arrays.copyOf(entries, count));
    }
}
