package org.thalweg.lp;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Maximise {@code gain · x}, with each column and each row between its bounds. The matrix is stored column by column.
 * Arrays are shared, not copied, and nobody changes them.
 *
 * @param starts where each column's entries begin, and at the end their number
 */
public record LinearProgram(
        double[] gain,
        double[] lower,
        double[] upper,
        double[] rowLower,
        double[] rowUpper,
        int[] starts,
        int[] entryRows,
        double[] entries) {

    public int columns() {
        return gain.length;
    }

    public int rows() {
        return rowLower.length;
    }

    public int nonzeros() {
        return entries.length;
    }

    public double objective(double[] values) {
        return IntStream.range(0, columns())
                .mapToDouble(j -> gain[j] * values[j])
                .sum();
    }

    public double[] activities(double[] values) {
        double[] activities = new double[rows()];
        for (int j = 0; j < columns(); j++) {
            for (int k = starts[j]; k < starts[j + 1]; k++) {
                activities[entryRows[k]] += entries[k] * values[j];
            }
        }
        return activities;
    }

    /** What one more unit of the column gains, after paying for what it takes from the rows. */
    public double reducedGain(int column, double[] duals) {
        double reduced = gain[column];
        for (int k = starts[column]; k < starts[column + 1]; k++) {
            reduced -= entries[k] * duals[entryRows[k]];
        }
        return reduced;
    }

    /** The size of the terms that make up the reduced gain, against which its rounding is measured. */
    public double turnover(int column, double[] duals) {
        double size = Math.abs(gain[column]);
        for (int k = starts[column]; k < starts[column + 1]; k++) {
            size += Math.abs(entries[k] * duals[entryRows[k]]);
        }
        return size;
    }

    /** In the solver's units, a price below this is noise: far under the solvers' tolerances, and under every gain. */
    double leastPrice() {
        return Math.min(1e-11, negligiblePrice());
    }

    /** A price that is a millionth of the least gain matters to nothing. */
    double negligiblePrice() {
        double least = 1;
        for (double one : gain) {
            least = one == 0 ? least : Math.min(least, Math.abs(one));
        }
        return 1e-6 * least;
    }

    /** The rows in which the column has an entry. */
    public IntStream rowsOf(int column) {
        return Arrays.stream(entryRows, starts[column], starts[column + 1]);
    }

    /** Whether only gains and bounds differ. */
    public boolean hasMatrixOf(LinearProgram other) {
        return rows() == other.rows()
                && Arrays.equals(starts, other.starts)
                && Arrays.equals(entryRows, other.entryRows)
                && Arrays.equals(entries, other.entries);
    }

    public LinearProgram withGain(double[] other) {
        return new LinearProgram(other, lower, upper, rowLower, rowUpper, starts, entryRows, entries);
    }

    /** The same programme with other bounds on its columns. */
    public LinearProgram within(double[] least, double[] most) {
        return new LinearProgram(gain, least, most, rowLower, rowUpper, starts, entryRows, entries);
    }

    /** The same programme with no bounds on some rows. */
    public LinearProgram freeing(IntPredicate row) {
        double[] low = new double[rows()];
        double[] high = new double[rows()];
        Arrays.setAll(low, i -> row.test(i) ? Double.NEGATIVE_INFINITY : rowLower[i]);
        Arrays.setAll(high, i -> row.test(i) ? Double.POSITIVE_INFINITY : rowUpper[i]);
        return new LinearProgram(gain, lower, upper, low, high, starts, entryRows, entries);
    }

    /** The same programme with both bounds of each row moved. */
    public LinearProgram shifted(double[] byRow) {
        double[] low = new double[rows()];
        double[] high = new double[rows()];
        Arrays.setAll(low, i -> rowLower[i] + byRow[i]);
        Arrays.setAll(high, i -> rowUpper[i] + byRow[i]);
        return new LinearProgram(gain, lower, upper, low, high, starts, entryRows, entries);
    }

    /** Zero where the matrix has none. */
    public double entry(int row, int column) {
        for (int k = starts[column]; k < starts[column + 1]; k++) {
            if (entryRows[k] == row) {
                return entries[k];
            }
        }
        return 0;
    }
}
