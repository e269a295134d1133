package org.thalweg.lp;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * How far a solution misses the Karush-Kuhn-Tucker conditions, with each row and column judged against its own terms. A
 * solver's tolerances are absolute, so they pass a gain or an amount that is small only beside the others.
 */
public final class KktResiduals {
    /** A reduced gain below this share of its column's terms is rounding. */
    private static final double PRICE_TOLERANCE = 1e-10;

    private static final double PRECISION = 1e-14;

    /** A forgone gain is worth another solve above this share of its column's terms, or a thousandth of the least gain. */
    private static final double MATERIAL = 1e-6;

    /** A row is at its bound within this share of its terms. */
    private static final double AMOUNT_TOLERANCE = 1e-7;

    /** In the solver's units, where a typical bound is 100. */
    private static final double LEAST_AMOUNT = 1e-9;

    /** A solver that stops this near to a bound has the right price, and has rounded the amount. */
    private static final double NEAR_MISS = 1e-5;

    /** A fault that stops a run is so many times one that is only refined. */
    private static final double LENIENCY = 30;

    private final LinearProgram program;
    private final double[] values;
    private final double[] duals;
    private final double negligiblePrice;
    private final double[] activities;
    private final double[] rowPrices;
    private final double[] columnPrices;
    private final double[] rowTolerances;
    private final double[] columnTolerances;

    /** The programme is in the solver's units. */
    public KktResiduals(LinearProgram program, Solution.Optimal optimum) {
        this.program = program;
        values = optimum.values();
        duals = optimum.duals();
        negligiblePrice = program.negligiblePrice();
        activities = program.activities(values);
        rowPrices = new double[program.rows()];
        columnPrices = new double[program.columns()];
        rowTolerances = new double[program.rows()];
        columnTolerances = new double[program.columns()];
        findPrices();
        findTolerances();
    }

    private void findPrices() {
        // A huge price leaves its rounding in every price that is worked out from it.
        double spilt = PRECISION * Arrays.stream(duals).map(Math::abs).max().orElse(0);
        double floor = negligiblePrice / 10 + Math.min(spilt, 1000 * negligiblePrice);
        for (int j = 0; j < columnPrices.length; j++) {
            double rounding = floor + rounding(program.turnover(j, duals));
            double reduced = program.reducedGain(j, duals);
            columnPrices[j] = Math.abs(reduced) > rounding ? reduced : 0;
            for (int k = program.starts()[j]; k < program.starts()[j + 1]; k++) {
                int row = program.entryRows()[k];
                if (Math.abs(program.entries()[k] * duals[row]) > rounding) {
                    rowPrices[row] = duals[row];
                }
            }
        }
    }

    /** Between two huge prices, an ordinary gain is still no rounding as long as a double can hold it. */
    private double rounding(double turnover) {
        double ordinary = Math.max(1000 * negligiblePrice, PRECISION * turnover);
        return Math.min(PRICE_TOLERANCE * turnover, ordinary);
    }

    private void findTolerances() {
        Arrays.fill(rowTolerances, LEAST_AMOUNT);
        for (int j = 0; j < values.length; j++) {
            for (int k = program.starts()[j]; k < program.starts()[j + 1]; k++) {
                rowTolerances[program.entryRows()[k]] += AMOUNT_TOLERANCE * Math.abs(program.entries()[k] * values[j]);
            }
        }
        Arrays.setAll(columnTolerances, j -> LEAST_AMOUNT + AMOUNT_TOLERANCE * Math.abs(values[j]));
    }

    /** The row's dual, or zero if that is rounding in every column. */
    double rowPrice(int row) {
        return rowPrices[row];
    }

    /** The column's reduced gain, or zero if that is rounding. */
    public double columnPrice(int column) {
        return columnPrices[column];
    }

    double activity(int row) {
        return activities[row];
    }

    /**
     * The directions in which the solution can move: the programme in changes, with only the bounds that are reached. It
     * has the same optimal duals, and no other bound is near.
     */
    public LinearProgram tangentCone() {
        return new LinearProgram(
                program.gain(),
                reached(values, program.lower(), columnTolerances, -1),
                reached(values, program.upper(), columnTolerances, 1),
                reached(activities, program.rowLower(), rowTolerances, -1),
                reached(activities, program.rowUpper(), rowTolerances, 1),
                program.starts(),
                program.entryRows(),
                program.entries());
    }

    /** A trust region can be narrower than the tolerance, so this takes a hundredth of it. */
    private static double[] reached(double[] amounts, double[] bounds, double[] tolerances, int side) {
        double[] changes = new double[bounds.length];
        Arrays.setAll(
                changes,
                i -> side * (bounds[i] - amounts[i]) <= tolerances[i] / 100 ? 0 : side * Double.POSITIVE_INFINITY);
        return changes;
    }

    /** Whether nothing is missed by more than rounding. */
    public boolean isOptimal() {
        return primal() == 0 && dual() == 0;
    }

    /** The most by which a row or column breaks a bound, or just misses the one that its price points at; or 0. */
    double primal() {
        return Math.max(
                error(activities, rowPrices, program.rowLower(), program.rowUpper(), rowTolerances),
                error(values, columnPrices, program.lower(), program.upper(), columnTolerances));
    }

    private double error(double[] amounts, double[] prices, double[] lower, double[] upper, double[] tolerances) {
        double worst = 0;
        for (int i = 0; i < amounts.length; i++) {
            double beyond = Math.max(lower[i] - amounts[i], amounts[i] - upper[i]);
            double missed = prices[i] > 0 ? upper[i] - amounts[i] : amounts[i] - lower[i];
            if (Math.abs(prices[i]) > negligiblePrice && missed < NEAR_MISS) {
                beyond = Math.max(beyond, missed);
            }
            worst = beyond > tolerances[i] ? Math.max(worst, beyond) : worst;
        }
        return worst;
    }

    /** The greatest material price that points at a bound which is not reached; 0 if there is none. */
    double dual() {
        double worst = 0;
        for (int j = 0; j < columnPrices.length; j++) {
            double material = Math.min(MATERIAL * program.turnover(j, duals), 1000 * negligiblePrice);
            double own = forgoneByColumn(j, 1);
            worst = own > material ? Math.max(worst, own) : worst;
            for (int k = program.starts()[j]; k < program.starts()[j + 1]; k++) {
                double ofRow = forgoneByRow(program.entryRows()[k], 1);
                worst = ofRow * Math.abs(program.entries()[k]) > material ? Math.max(worst, ofRow) : worst;
            }
        }
        return worst;
    }

    private double forgoneByRow(int i, double leniency) {
        return forgone(
                rowPrices[i], activities[i], program.rowLower()[i], program.rowUpper()[i], leniency * rowTolerances[i]);
    }

    private double forgoneByColumn(int j, double leniency) {
        return forgone(
                columnPrices[j], values[j], program.lower()[j], program.upper()[j], leniency * columnTolerances[j]);
    }

    private double forgone(double price, double amount, double least, double most, double tolerance) {
        boolean free = least < most && (price > 0 ? most - amount : amount - least) > tolerance;
        return free && Math.abs(price) > negligiblePrice ? Math.abs(price) : 0;
    }

    /** The first column that could move and gain more than this share of its terms. */
    public OptionalInt mispricedColumn(double share) {
        return IntStream.range(0, values.length)
                .filter(j ->
                        forgoneByColumn(j, LENIENCY) > share * program.turnover(j, duals) + LENIENCY * negligiblePrice)
                .findFirst();
    }

    /** The first row that has room to spare, and yet a dual of more than this share of some column's terms. */
    public OptionalInt mispricedRow(double share) {
        return IntStream.range(0, values.length)
                .flatMap(j -> program.rowsOf(j)
                        .filter(i -> forgoneByRow(i, LENIENCY) > 0
                                && forgoneByRow(i, LENIENCY) * Math.abs(program.entry(i, j))
                                        > share * program.turnover(j, duals) + LENIENCY * negligiblePrice))
                .findFirst();
    }
}
