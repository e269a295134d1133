package org.thalweg.lp;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Solves again, magnified, for what a solver's absolute tolerances let pass (Gleixner, Steffy and Wolter 2016). It stops
 * when {@link KktResiduals} finds nothing, when a round mends nothing, or after eight rounds.
 */
final class IterativeRefinement {
    private static final int ROUNDS = 8;

    /** A bound or a price beyond so many times the error takes no part in mending it. */
    private static final double NEIGHBOURHOOD = 1e5;

    /** What is left of two numbers that cancel, as a share of them. */
    private static final double ROUNDING = 1e-12;

    private final LinearProgram program;
    private final Solver solver;
    private final double[] nudge;
    private final Control control;
    private final long start = System.nanoTime();

    IterativeRefinement(LinearProgram program, Solver solver, double[] nudge, Control control) {
        this.program = program;
        this.solver = solver;
        this.nudge = nudge;
        this.control = control;
    }

    /** The refined optimum; or none, if the solve is stopped, or a gain that was overlooked has no limit. */
    Solution of(Solution.Optimal rough) {
        Solution.Optimal best = rough;
        double lastPrimal = Double.POSITIVE_INFINITY;
        double lastDual = Double.POSITIVE_INFINITY;
        double leastLarge = 0;
        for (int round = 0; round < ROUNDS; round++) {
            KktResiduals residuals = new KktResiduals(program, best);
            double primal = residuals.primal();
            double dual = residuals.dual();
            Solution next;
            // Mending the values can leave new errors in the prices, so the later rounds are for those alone.
            if (round < ROUNDS / 2 && primal > 0 && primal < lastPrimal / 2) {
                lastPrimal = primal;
                next = mendValues(best, residuals, primal);
            } else if (dual > 0 && dual != lastDual) {
                // A greater error than the last is a price that was taken as large, and has changed its sign.
                leastLarge = dual > lastDual ? Math.max(leastLarge, 10 * dual) : leastLarge;
                lastDual = dual;
                next = mendPrices(best, residuals, dual, Math.max(leastLarge, NEIGHBOURHOOD * dual));
            } else {
                break;
            }
            if (next instanceof Solution.Optimal nearer) {
                boolean spoilt = Certificate.fault(program, nearer).isPresent()
                        && Certificate.fault(program, best).isEmpty();
                best = spoilt ? best : nearer;
            } else if (next.isStopped() || next == Solution.None.UNBOUNDED && hasOpenColumn() && gainsWithoutLimit()) {
                return next;
            }
        }
        return best;
    }

    /** A magnified programme may run away on rounding alone, or for want of a bound that was left out. */
    private boolean gainsWithoutLimit() {
        return Ray.of(program, solver.cold(), remaining())
                .filter(ray -> program.objective(ray)
                        > 1e-9
                                * IntStream.range(0, ray.length)
                                        .mapToDouble(j -> Math.abs(program.gain()[j] * ray[j]))
                                        .sum())
                .isPresent();
    }

    /** The search for a ray has none, and so starts no further search. */
    private boolean hasOpenColumn() {
        return IntStream.range(0, program.columns())
                .anyMatch(j -> Double.isInfinite(program.upper()[j] - program.lower()[j]));
    }

    private Control remaining() {
        return control.after((System.nanoTime() - start) / 1e9);
    }

    /** The unknowns are the changes, in multiples of the error. */
    private Solution mendValues(Solution.Optimal rough, KktResiduals residuals, double error) {
        double[] values = rough.values();
        double[] activities = new double[program.rows()];
        Arrays.setAll(activities, residuals::activity);
        Solution solution = solve(new LinearProgram(
                program.gain(),
                magnified(program.lower(), values, error, -1),
                magnified(program.upper(), values, error, 1),
                magnified(program.rowLower(), activities, error, -1),
                magnified(program.rowUpper(), activities, error, 1),
                program.starts(),
                program.entryRows(),
                program.entries()));
        if (!(solution instanceof Solution.Optimal step)) {
            return solution;
        }
        double[] mended = new double[values.length];
        Arrays.setAll(mended, j -> sum(values[j], error * step.values()[j]));
        return new Solution.Optimal(mended, step.duals());
    }

    private static double[] magnified(double[] bounds, double[] centre, double error, int side) {
        double[] near = new double[bounds.length];
        Arrays.setAll(near, i -> {
            double distance = sum(bounds[i], -centre[i]) / error;
            return side * distance > NEIGHBOURHOOD ? side * Double.POSITIVE_INFINITY : distance;
        });
        return near;
    }

    /** What has a large price stays at its bound, and the small gains that are left are magnified. */
    private Solution mendPrices(Solution.Optimal rough, KktResiduals residuals, double error, double large) {
        double[] kept = new double[program.rows()];
        double[] rowLower = program.rowLower().clone();
        double[] rowUpper = program.rowUpper().clone();
        for (int i = 0; i < kept.length; i++) {
            if (rowLower[i] == rowUpper[i] || Math.abs(residuals.rowPrice(i)) > large) {
                kept[i] = rough.duals()[i];
                rowLower[i] = kept[i] > 0 ? rowUpper[i] : rowLower[i];
                rowUpper[i] = rowLower[i];
            }
        }
        double[] gain = new double[program.columns()];
        double[] lower = program.lower().clone();
        double[] upper = program.upper().clone();
        for (int j = 0; j < gain.length; j++) {
            double reduced = program.reducedGain(j, kept);
            if (lower[j] == upper[j] || Math.abs(residuals.columnPrice(j)) > large) {
                lower[j] = reduced > 0 ? upper[j] : lower[j];
                upper[j] = lower[j];
            } else if (Math.abs(reduced) > ROUNDING / 1000 * program.turnover(j, kept)) {
                gain[j] = reduced / error;
            }
        }
        Solution solution = solve(new LinearProgram(
                gain, lower, upper, rowLower, rowUpper, program.starts(), program.entryRows(), program.entries()));
        if (!(solution instanceof Solution.Optimal step)) {
            return solution;
        }
        double[] duals = new double[kept.length];
        Arrays.setAll(duals, i -> sum(kept[i], error * step.duals()[i]));
        return new Solution.Optimal(step.values(), duals);
    }

    private static double sum(double one, double other) {
        return Math.abs(one + other) < ROUNDING * Math.abs(one) ? 0 : one + other;
    }

    /** After numerical trouble the rough optimum stands, and whoever shows it checks it. */
    private Solution solve(LinearProgram magnified) {
        try {
            return solver.solveCertified(magnified, nudge, remaining(), rough -> rough);
        } catch (SolverFailure trouble) {
            return Solution.None.INFEASIBLE;
        }
    }
}
