package org.thalweg.lp.curved;

import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Solution;

/**
 * The trust region of one column. It narrows when the column turns back and widens when it presses on, so columns that
 * lie at a corner cost no iterations while those between corners close in on their place.
 */
final class Reach {
    private static final double NARROWING = 0.4;
    private static final double WIDENING = 1.6;

    /** Where the stand-ins hold, a narrow region only makes a column crawl. */
    private static final double BOLD_WIDENING = 3;

    /** In a rescaled programme, a typical bound. */
    private static final double USUAL_SPAN = 100;

    private final int column;
    private final double least;
    private final double most;
    private final double[] kinks;
    private double radius = Double.NaN;
    private double span;
    private double lastMove;
    private boolean upwards = true;
    private boolean turned;
    private int pressed;
    private double low;
    private double high;

    Reach(int column, LinearProgram program, double[] kinks) {
        this.column = column;
        this.kinks = kinks;
        least = program.lower()[column];
        most = program.upper()[column];
    }

    /** Which side of a kink it is about to try. */
    boolean upwards() {
        return upwards;
    }

    /** Sets its bounds round the point, with so many times its radius. */
    void confine(Redraft draft, double[] point, double factor) {
        double x = Math.max(least, Math.min(most, point[column]));
        if (Double.isNaN(radius)) {
            span = Double.isFinite(most - least) ? most - least : Math.max(USUAL_SPAN, 2 * Math.abs(x));
            radius = span;
        }
        double reach = Double.isInfinite(factor) ? factor : factor * radius;
        low = Math.max(least, x - reach);
        high = Math.min(most, x + reach);
        if (turned && factor <= 1) {
            // Within one piece a tangent is exact, and a column can come to rest on a kink.
            int piece = Shape.piece(kinks, x, upwards);
            double from = piece == 0 ? least : kinks[piece - 1];
            double to = piece == kinks.length ? most : kinks[piece];
            if (radius <= to - from) {
                low = Math.max(low, Math.min(x, from));
                high = Math.min(high, Math.max(x, to));
            }
        }
        draft.bound(column, low, high);
    }

    /** Holds it within so much of the point. */
    void hold(Redraft draft, double[] point, double leeway) {
        double x = Math.max(least, Math.min(most, point[column]));
        draft.bound(column, Math.max(least, x - leeway), Math.min(most, x + leeway));
    }

    /** Learns from a step, which gave much less than the stand-ins promised if they misled, or nearly all of it. */
    void moved(double[] from, LinearProgram program, Solution.Optimal to, boolean misled, boolean borneOut) {
        double x = to.values()[column];
        double move = x - from[column];
        double length = Math.abs(move);
        if (length > Shape.dust(x)) {
            if (move * lastMove < 0 || misled) {
                radius = Math.max(1e-7 * span, NARROWING * Math.min(radius, Math.max(length, radius / 4)));
                turned = true;
                pressed = 0;
            } else if (length >= 0.99 * radius && ++pressed > 1) {
                double wider = radius * (borneOut ? BOLD_WIDENING : WIDENING);
                radius = Math.min(wider, Double.isFinite(most - least) ? span : Double.MAX_VALUE);
            }
            lastMove = move;
            upwards = move > 0;
        }
        if (isOnKink(x)) {
            upwards = x >= high - Shape.dust(x) && program.reducedGain(column, to.duals()) >= 0
                    || x > low + Shape.dust(x) && upwards;
        }
    }

    /** Whether it rests where the slope on the other side is another. */
    boolean isOnKink(double[] point) {
        return isOnKink(point[column]);
    }

    private boolean isOnKink(double x) {
        return x > least + Shape.dust(x)
                && x < most - Shape.dust(x)
                && Shape.piece(kinks, x, true) != Shape.piece(kinks, x, false);
    }
}
