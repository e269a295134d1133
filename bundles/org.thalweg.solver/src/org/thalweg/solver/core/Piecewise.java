package org.thalweg.solver.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.units.Unit;
import org.thalweg.lp.curved.Relation;
import org.thalweg.lp.curved.Shape;
import org.thalweg.model.Origin;

/** One benefit curve in segments. Where a later segment pays better than an earlier one, whole numbers keep the order. */
final class Piecewise {
    private static final int CHORDS = 20;
    private static final int STEPS = 10;

    /** So many pieces are looked at to tell whether a smooth curve is concave. */
    private static final int PROBES = 48;

    /** In customary units a month. Over a wider range the money at any real amount would be lost in rounding. */
    private static final double WIDEST = 2e8;

    private final Nonlinear nonlinear;
    private final Family family;
    private final int index;

    Piecewise(Nonlinear nonlinear, Family family, int index) {
        this.nonlinear = nonlinear;
        this.family = family;
        this.index = index;
    }

    Sum benefit(Sum x, Shape money, double low, double high) {
        if (x.size() == 0 || high <= low) {
            family.equal(index, x, x.size() == 0 ? Math.max(low, Math.min(high, x.constant())) : low);
            // The ledger takes no constant, so the money goes on a column that is 1.
            Sum one = family.measuring(Commodity.DECISION).column(index);
            family.measuring(Commodity.DECISION).equal(index, one, 1);
            return one.times(money.at(x.size() == 0 ? x.constant() : low));
        }
        double months = family.clock().seconds(index) / (Unit.MEAN_YEAR_SECONDS / 12);
        if (high - low > WIDEST * months * family.commodity().customary().inSi()) {
            throw new BadInput(
                    Code.WRONG_VALUE,
                    Origin.of(family.owner()).place(),
                    "a curve of money of " + family.owner().getName() + " would have to span "
                            + Figures.of((high - low)
                                    / family.commodity().customary().inSi()) + " "
                            + family.commodity().customary().symbol() + ", and no segments can follow it so far",
                    "give the capacity or the demand the size that it really has");
        }
        double[] probes = probes(money, low, high);
        double swing = IntStream.range(1, probes.length)
                .mapToDouble(k -> Math.abs(money.at(probes[k]) - money.at(probes[k - 1])))
                .sum();
        // In units of the argument, the result suits the solver's scaling.
        double unit = swing > 0 ? swing / (high - low) : 1;
        Shape shape = money.of(1, 0, 1 / unit);
        Sum result = family.freeColumn(index);
        if (IntStream.range(1, probes.length - 1).noneMatch(k -> steepens(shape, probes, k))) {
            chords(x, result, shape, shape.knots(low, high, CHORDS));
        } else {
            steps(x, result, shape, shape.knots(low, high, STEPS));
        }
        return result.times(unit);
    }

    private static double[] probes(Shape shape, double low, double high) {
        double[] kinks = shape.knots(low, high, 0);
        int each = shape.straight() ? 1 : Math.max(4, PROBES / (kinks.length - 1));
        double[] probes = new double[each * (kinks.length - 1) + 1];
        Arrays.setAll(
                probes,
                k -> k % each == 0
                        ? kinks[k / each]
                        : kinks[k / each] + (kinks[k / each + 1] - kinks[k / each]) * (k % each) / each);
        return probes;
    }

    private static boolean steepens(Shape shape, double[] knots, int k) {
        return shape.chord(knots[k], knots[k + 1]) > shape.chord(knots[k - 1], knots[k]) + 1e-7;
    }

    private void chords(Sum x, Sum result, Shape shape, double[] knots) {
        Sum filled = Sum.constant(knots[0]);
        Sum earned = Sum.constant(shape.at(knots[0]));
        for (int k = 0; k < knots.length - 1; k++) {
            Sum segment = family.column(index);
            family.programme().builder().tighten(segment.column(0), 0, knots[k + 1] - knots[k]);
            filled.add(segment, 1);
            earned.add(segment, shape.chord(knots[k], knots[k + 1]));
        }
        nonlinear.define(family, index, x, filled);
        int row = nonlinear.define(family, index, result, earned);
        if (!shape.straight()) {
            nonlinear.note(family, Nonlinear.Kind.CHORDS);
        }
        // Straight ones too: an objective that ignores money fills segments in any order, and the result is made true.
        nonlinear.add(new Relation.Chords(row, result.column(0), filled.column(0), knots, shape));
    }

    private void steps(Sum x, Sum result, Shape shape, double[] knots) {
        Family shares = family.measuring(Commodity.DECISION);
        Sum filled = Sum.constant(knots[0]);
        Sum earned = Sum.constant(shape.at(knots[0]));
        List<Sum> segments = new ArrayList<>();
        for (int k = 0; k < knots.length - 1; k++) {
            Sum share = shares.column(index);
            shares.atMost(index, share, 1);
            filled.add(share, knots[k + 1] - knots[k]);
            earned.add(share, shape.at(knots[k + 1]) - shape.at(knots[k]));
            segments.add(share);
        }
        for (int k = 1; k < segments.size(); k++) {
            Sum passed = shares.column(index);
            shares.atMost(index, passed, 1);
            nonlinear.makeWhole(passed);
            shares.atMost(index, segments.get(k).times(1).add(passed, -1), 0);
            shares.atLeast(index, segments.get(k - 1).times(1).add(passed, -1), 0);
        }
        Sum argument = family.freeColumn(index);
        nonlinear.define(family, index, argument, x);
        int argumentRow = nonlinear.define(family, index, argument, filled);
        int row = nonlinear.define(family, index, result, earned);
        nonlinear.note(family, Nonlinear.Kind.INTEGER_SEGMENTS);
        if (!shape.straight()) {
            nonlinear.add(new Relation.Steps(
                    row, result.column(0), argumentRow, argument.column(0), filled.column(0), knots, shape));
        }
    }
}
