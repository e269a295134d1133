package org.thalweg.solver.core;

import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Solution;

/** The optimum, in SI units and discounted money. */
public record Solved(LinearProgram program, Solution.Optimal optimum) {
    public double value(Sum sum) {
        double value = sum.constant();
        double size = Math.abs(value);
        for (int i = 0; i < sum.size(); i++) {
            double term = sum.coefficient(i) * optimum.values()[sum.column(i)];
            value += term;
            size += Math.abs(term);
        }
        return withoutDust(value, size);
    }

    public double dual(int row) {
        return optimum.duals()[row];
    }

    public double reducedGain(int column) {
        return withoutDust(program.reducedGain(column, optimum.duals()), program.turnover(column, optimum.duals()));
    }

    /** What is left when terms cancel is rounding, not a small shortage or a small rent. */
    private static double withoutDust(double value, double size) {
        return Math.abs(value) < 1e-10 * size ? 0 : value;
    }
}
