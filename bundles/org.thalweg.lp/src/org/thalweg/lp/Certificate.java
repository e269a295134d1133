package org.thalweg.lp;

import java.util.Optional;

/**
 * Checks an optimum without trusting the solver: the values are feasible, and the duals allow nothing better. It works in
 * the solver's units; {@link KktResiduals} finds what is too small to show in those.
 */
public final class Certificate {
    private static final double FEASIBILITY = 1e-6;
    private static final double GAP = 1e-8;

    private Certificate() {}

    /** What is wrong with it, if anything. */
    public static Optional<String> fault(LinearProgram program, Solution.Optimal optimum) {
        double[] values = optimum.values();
        double[] duals = optimum.duals();
        double[] activities = program.activities(values);
        double gap = 0;
        double size = 1;
        for (int i = 0; i < program.rows(); i++) {
            double regret = regret(activities[i], program.rowLower()[i], program.rowUpper()[i], duals[i]);
            if (Double.isNaN(regret)) {
                return Optional.of("row " + i + " breaks a bound, or its dual does");
            }
            gap += regret;
        }
        for (int j = 0; j < program.columns(); j++) {
            double regret = regret(values[j], program.lower()[j], program.upper()[j], price(program, j, duals));
            if (Double.isNaN(regret)) {
                return Optional.of("column " + j + " breaks a bound, or its reduced cost does");
            }
            gap += regret;
            size += Math.abs(program.gain()[j] * values[j]);
        }
        return gap <= GAP * size + FEASIBILITY
                ? Optional.empty()
                : Optional.of("its duals leave a gap of " + gap / size);
    }

    /** Large terms that cancel leave more rounding than any fixed tolerance. */
    private static double price(LinearProgram program, int column, double[] duals) {
        double reduced = program.reducedGain(column, duals);
        return Math.abs(reduced) > FEASIBILITY && Math.abs(reduced) < 1e-11 * program.turnover(column, duals)
                ? 0
                : reduced;
    }

    /** What moving to the bound that the price points at would gain; NaN if out of bounds, or there is no such bound. */
    private static double regret(double value, double least, double most, double price) {
        double slack = FEASIBILITY * (1 + Math.abs(value));
        if (!(value >= least - slack && value <= most + slack)) {
            return Double.NaN;
        }
        double bound = price > 0 ? most : least;
        if (Math.abs(price) <= FEASIBILITY) {
            return 0;
        }
        return Double.isInfinite(bound) ? Double.NaN : price * (bound - value);
    }
}
