package org.thalweg.solver.core;

import java.util.Arrays;
import org.thalweg.lp.curved.Linear;

/** A linear expression over columns. */
public final class Sum {
    private int[] columns = new int[2];
    private double[] coefficients = new double[2];
    private int size;
    private double constant;

    public static Sum constant(double value) {
        Sum sum = new Sum();
        sum.constant = value;
        return sum;
    }

    /** An empty sum for each step, slot or year. */
    public static Sum[] array(int length) {
        Sum[] sums = new Sum[length];
        Arrays.setAll(sums, i -> new Sum());
        return sums;
    }

    /** Changes this sum, and returns it. */
    public Sum add(Sum other, double factor) {
        for (int i = 0, count = factor == 0 ? 0 : other.size; i < count; i++) {
            add(other.columns[i], other.coefficients[i] * factor);
        }
        constant += other.constant * factor;
        return this;
    }

    Sum add(int column, double coefficient) {
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, 2 * size);
            coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        columns[size] = column;
        coefficients[size++] = coefficient;
        return this;
    }

    /** A new sum. */
    public Sum times(double factor) {
        return new Sum().add(this, factor);
    }

    /** The number of terms with a column. */
    public int size() {
        return size;
    }

    /** Whether it could fall below zero although no column does. */
    public boolean canBeNegative() {
        return constant < 0 || Arrays.stream(coefficients, 0, size).anyMatch(coefficient -> coefficient < 0);
    }

    /** The column of one of its terms. */
    public int column(int term) {
        return columns[term];
    }

    public double coefficient(int term) {
        return coefficients[term];
    }

    Linear linear() {
        return new Linear(Arrays.copyOf(columns, size), Arrays.copyOf(coefficients, size), constant);
    }

    public double constant() {
        return constant;
    }
}
