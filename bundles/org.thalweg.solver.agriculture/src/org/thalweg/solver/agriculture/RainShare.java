package org.thalweg.solver.agriculture;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Shares out the rain among phases: the greatest {@code ky · w} with {@code needs · w ≤ rain} and {@code 0 ≤ w ≤ 1}. A
 * basin has thousands of these, each of about four columns, so a bare simplex tableau beats a call to a solver.
 */
public final class RainShare {
    private static final double TINY = 1e-12;

    private RainShare() {}

    /** No rain is negative, so watering nothing is a feasible start. */
    public static double best(double[] ky, double[][] needs, double[] rain) {
        int phases = ky.length;
        int rows = rain.length + phases;
        double[][] tableau = new double[rows + 1][phases + 1];
        for (int i = 0; i < rain.length; i++) {
            System.arraycopy(needs[i], 0, tableau[i], 0, phases);
            tableau[i][phases] = rain[i];
        }
        for (int p = 0; p < phases; p++) {
            tableau[rain.length + p][p] = 1;
            tableau[rain.length + p][phases] = 1;
            tableau[rows][p] = -ky[p];
        }
        int[] outside = IntStream.range(0, phases).toArray();
        int[] inside = IntStream.range(phases, phases + rows).toArray();
        for (int column = entering(tableau[rows], outside); column >= 0; column = entering(tableau[rows], outside)) {
            int row = leaving(tableau, column, inside);
            pivot(tableau, row, column);
            int entered = outside[column];
            outside[column] = inside[row];
            inside[row] = entered;
        }
        return tableau[rows][phases];
    }

    /** Bland's rule, here and below: a month without rain makes the problem degenerate. */
    private static int entering(double[] costs, int[] outside) {
        int best = -1;
        for (int j = 0; j < outside.length; j++) {
            if (costs[j] < -TINY && (best < 0 || outside[j] < outside[best])) {
                best = j;
            }
        }
        return best;
    }

    private static int leaving(double[][] tableau, int column, int[] inside) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < inside.length; i++) {
            if (tableau[i][column] > TINY) {
                double ratio = Math.max(0, tableau[i][tableau[i].length - 1]) / tableau[i][column];
                if (ratio < least || ratio == least && inside[i] < inside[best]) {
                    least = ratio;
                    best = i;
                }
            }
        }
        return best;
    }

    private static void pivot(double[][] tableau, int row, int column) {
        double[] pivotRow = tableau[row];
        double pivot = pivotRow[column];
        pivotRow[column] = 1;
        Arrays.setAll(pivotRow, j -> pivotRow[j] / pivot);
        for (double[] other : tableau) {
            if (other != pivotRow) {
                double factor = other[column];
                other[column] = 0;
                Arrays.setAll(other, j -> other[j] - factor * pivotRow[j]);
            }
        }
    }
}
