package org.thalweg.lp;

import java.util.Arrays;

/**
 * Gives each row and column a unit of its own, so that the entries lie as near 1 as they can: least squares on their
 * logarithms, after Curtis and Reid. The units are powers of two, which round nothing.
 */
final class Equilibration {
    private static final int SWEEPS = 20;

    private Equilibration() {}

    /** With {@code pull} above zero the bounds count too, so much for each entry. */
    static Rescaled of(LinearProgram program, double pull) {
        double[] rows = new double[program.rows()];
        double[] columns = new double[program.columns()];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Means forRows = new Means(program.rowLower(), program.rowUpper(), pull);
            Means forColumns = new Means(program.lower(), program.upper(), pull);
            for (int j = 0; j < columns.length; j++) {
                for (int k = program.starts()[j]; k < program.starts()[j + 1]; k++) {
                    forColumns.add(j, rows[program.entryRows()[k]] - log(program.entries()[k]), 1);
                }
                columns[j] = forColumns.of(j);
                for (int k = program.starts()[j]; k < program.starts()[j + 1]; k++) {
                    forRows.add(program.entryRows()[k], columns[j] + log(program.entries()[k]), 1);
                }
            }
            Arrays.setAll(rows, forRows::of);
        }
        return new Rescaled(program, units(rows), units(columns));
    }

    private static double log(double number) {
        return Math.log(Math.abs(number)) / Math.log(2);
    }

    private static double[] units(double[] exponents) {
        return Arrays.stream(exponents)
                .map(exponent -> Math.scalb(1.0, (int) Math.round(exponent)))
                .toArray();
    }

    private static final class Means {
        private final double[] sums;
        private final double[] weights;

        Means(double[] lower, double[] upper, double pull) {
            sums = new double[lower.length];
            weights = new double[lower.length];
            for (int i = 0; i < lower.length; i++) {
                double bound = Double.isFinite(log(upper[i])) ? log(upper[i]) : log(lower[i]);
                if (Double.isFinite(bound)) {
                    add(i, bound, pull);
                }
            }
        }

        void add(int index, double exponent, double weight) {
            sums[index] += weight * exponent;
            weights[index] += weight;
        }

        double of(int index) {
            return weights[index] == 0 ? 0 : sums[index] / weights[index];
        }
    }
}
