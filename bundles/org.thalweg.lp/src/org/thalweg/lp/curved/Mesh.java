package org.thalweg.lp.curved;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.lp.Solution;

/** The knots of a smooth curve's chords. They gather round the optimum, so a few segments become as good as many. */
final class Mesh {
    /** As a share of the stretch between two kinks. The error of the objective is about the square of this. */
    private static final double FINE = 2e-5;

    /** In a rescaled programme; well above the solvers' tolerances. */
    private static final double NARROWEST = 1e-5;

    private static final double NARROWING = 5;

    private final Relation.Chords curve;
    private final int pieces;
    private double share = FINE;
    private double finest;
    private double[] knots;
    private double width;
    private double centre = Double.NaN;

    Mesh(Relation.Chords curve) {
        this.curve = curve;
        knots = curve.knots();
        pieces = knots.length - 1;
        width = (knots[pieces] - knots[0]) / pieces;
        finest = finestAt(knots[0]);
    }

    /** A long level tail beyond a kink must not make the chords of the bend before it coarse. */
    private double finestAt(double x) {
        double[] kinks = curve.shape().kinks();
        double from = Arrays.stream(kinks).filter(kink -> kink < x).reduce(knots[0], Math::max);
        double to =
                Arrays.stream(kinks).filter(kink -> kink >= x && kink > from).reduce(knots[pieces], Math::min);
        return Math.max(NARROWEST, share * (to - from));
    }

    /** By duality, no more than this is lost to the chords. */
    double loss(Solution.Optimal optimum) {
        return Math.abs(optimum.duals()[curve.row()])
                * beside(optimum.values())
                        .mapToDouble(k -> curve.shape().sag(knots[k], knots[k + 1]))
                        .max()
                        .orElse(0);
    }

    /** Whether the argument and its price are as exact as they can be made. */
    boolean isFine(Solution.Optimal optimum) {
        return loss(optimum) == 0 || beside(optimum.values()).allMatch(k -> knots[k + 1] - knots[k] <= 1.5 * finest);
    }

    /** For a range so much wider than its optimum that a share of it is still coarse. False if it can be no finer. */
    boolean sharpen() {
        double before = finest;
        share /= NARROWING;
        finest = Math.max(NARROWEST, finest / NARROWING);
        return finest < before;
    }

    private IntStream beside(double[] values) {
        double x = curve.argument(values);
        return IntStream.range(0, pieces).filter(k -> knots[k] <= x + finest / 10 && knots[k + 1] >= x - finest / 10);
    }

    /** The point stays a knot, so the next optimum is no worse. */
    void gather(double[] values) {
        double x = curve.argument(values);
        finest = finestAt(x);
        double low = knots[0];
        double high = knots[pieces];
        x = x - low < finest / 2 ? low : high - x < finest / 2 ? high : x;
        double move = Double.isNaN(centre) ? 0 : Math.abs(x - centre);
        width = Math.max(finest, Math.max(width, move) / NARROWING);
        centre = x;
        int below = x == low ? 0 : x == high ? pieces : pieces / 2;
        knots = new double[pieces + 1];
        for (int k = 0; k <= pieces; k++) {
            knots[k] = k < below
                    ? x - distance(below - k, below, x - low)
                    : x + distance(k - below, pieces - below, high - x);
        }
        knots[0] = low;
        knots[pieces] = high;
    }

    /** Segments grow by one factor, from the width beside the centre. */
    private double distance(int knot, int count, double length) {
        if (knot == 0) {
            return 0;
        }
        return length <= width * count
                ? length * knot / count
                : width * Math.pow(length / width, (knot - 1.0) / (count - 1));
    }

    void write(Redraft draft) {
        draft.define(curve.row(), curve.result(), curve.shape().at(knots[0]));
        for (int k = 0; k < pieces; k++) {
            draft.add(curve.row(), curve.first() + k, curve.shape().chord(knots[k], knots[k + 1]));
            draft.bound(curve.first() + k, 0, knots[k + 1] - knots[k]);
        }
    }
}
