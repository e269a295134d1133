package org.thalweg.lp;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How an optimum would shift if a row had one unit more. Only columns without a reduced gain may move, and rows with a
 * dual stay at their bounds. By complementary slackness every such shift gains exactly the row's dual; this finds the
 * shortest.
 */
public final class Margin {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final double AT_BOUND = 1e-7;
    private static final double NO_GAIN = 1e-9;

    private final LinearProgram program;
    private final Solution.Optimal optimum;
    private final double[] activities;
    private final Linkage linkage;

    /** For which changes of the row a shift is possible. They differ only where the optimum sits on a kink. */
    public enum Side {
        MORE,
        /** The shift is the reverse of what one unit less would cause. */
        LESS,
        /** The dual lies between the gain from more and the loss from less, and its shift runs into a bound. */
        BETWEEN,
        /** Nothing at the margin can take up a change, so the shift is zero. */
        NEITHER
    }

    /** The change in each column for each unit more. */
    public record Shift(Side side, double[] change) {}

    public Margin(LinearProgram program, Solution.Optimal optimum) {
        this.program = program;
        this.optimum = optimum;
        activities = program.activities(optimum.values());
        linkage = new Linkage(program, this::isTight, this::isIndifferent);
    }

    public boolean isTight(int row) {
        return isAt(activities[row], program.rowLower()[row]) || isAt(activities[row], program.rowUpper()[row]);
    }

    private static boolean isAt(double value, double bound) {
        return Math.abs(value - bound) <= AT_BOUND * (1 + Math.abs(value));
    }

    private boolean isIndifferent(int column) {
        return program.lower()[column] < program.upper()[column]
                && Math.abs(program.reducedGain(column, optimum.duals()))
                        <= NO_GAIN * (1 + program.turnover(column, optimum.duals()));
    }

    /** Empty if the search was stopped. */
    public Optional<Shift> at(int row, Solver solver, Control control) {
        for (Side side : List.of(Side.MORE, Side.LESS, Side.BETWEEN)) {
            Movement movement = movement(row, side);
            Solution solution = movement.solve(solver, control);
            if (solution != Solution.None.INFEASIBLE) {
                return movement.change(solution).map(change -> new Shift(side, change));
            }
        }
        return Optional.of(new Shift(Side.NEITHER, new double[program.columns()]));
    }

    private Movement movement(int source, Side side) {
        Movement movement = new Movement(program);
        int group = linkage.ofRow(source);
        IntStream.range(0, program.rows())
                .filter(i -> linkage.ofRow(i) == group && isTight(i))
                .forEach(i -> {
                    double change = i == source ? 1 : 0;
                    boolean fixed =
                            program.rowLower()[i] == program.rowUpper()[i] || Math.abs(optimum.duals()[i]) > NO_GAIN;
                    double low = program.rowLower()[i];
                    double high = program.rowUpper()[i];
                    movement.hold(
                            i,
                            !fixed && canMove(activities[i], low, high, -1, side) ? -NO_LIMIT : change,
                            !fixed && canMove(activities[i], low, high, 1, side) ? NO_LIMIT : change);
                });
        for (int j = 0; j < program.columns(); j++) {
            for (int sign = -1; sign <= 1 && linkage.ofColumn(j) == group; sign += 2) {
                if (canMove(optimum.values()[j], program.lower()[j], program.upper()[j], sign, side)) {
                    movement.allow(j, sign, NO_LIMIT, -1);
                }
            }
        }
        return movement;
    }

    private static boolean canMove(double value, double least, double most, int sign, Side side) {
        return side == Side.BETWEEN || !isAt(value, sign > 0 == (side == Side.MORE) ? most : least);
    }
}
