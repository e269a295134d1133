package org.thalweg.lp.curved;

import java.util.HashSet;
import java.util.Set;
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

    /** Shares of the span. In a narrower region a solver takes the column as fixed, and its duals say nothing. */
    private static final double NARROWEST = 1e-8;

    private static final double FIRST_SHARE = 1e-3;

    private final int column;
    private final double least;
    private final double most;
    private final double[] kinks;
    private final Set<Boolean> sidesTried = new HashSet<>();
    private double radius = Double.NaN;
    private double span;
    private double lastMove;
    private double kink = Double.NaN;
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

    int column() {
        return column;
    }

    /** Its range or, where that is far more than it uses, a few times its value. */
    double span() {
        return span;
    }

    /** The first step from a known optimum is short, so that it stays on that optimum's hill. */
    void startNear(double x) {
        span = spanAround(x);
        radius = FIRST_SHARE * span;
        turned = true;
    }

    private double spanAround(double x) {
        double unlimited = Math.max(USUAL_SPAN, 2 * Math.abs(x));
        return most - least < 100 * unlimited ? most - least : unlimited;
    }

    /** Which side of a kink it is about to try. */
    boolean upwards() {
        return upwards;
    }

    /** Sets its bounds round the point, with so many times its radius. */
    void confine(Redraft draft, double[] point, double factor) {
        double x = Math.max(least, Math.min(most, point[column]));
        if (Double.isNaN(radius)) {
            span = spanAround(x);
            radius = span;
        }
        double reach = Double.isInfinite(factor) ? factor : Math.max(factor * radius, NARROWEST * span);
        low = Math.max(least, x - reach);
        high = Math.min(most, x + reach);
        if (factor < 1 || turned && factor == 1) {
            // Within one piece a tangent is exact, and a column can come to rest on a kink.
            int piece = Shape.piece(kinks, x, upwards);
            double from = piece == 0 ? least : kinks[piece - 1];
            double to = piece == kinks.length ? most : kinks[piece];
            if (reach <= to - from) {
                low = Math.max(low, Math.min(x, from));
                high = Math.min(high, Math.max(x, to));
            }
        }
        draft.bound(column, low, high);
    }

    /**
     * Learns from a step, which gave much less than the stand-ins promised if they misled, or nearly all of it. All columns
     * that rest on a kink try the same side next, upwards if {@code rise}, since they may be able to move only together.
     */
    void moved(
            double[] from, LinearProgram program, Solution.Optimal to, boolean misled, boolean borneOut, boolean rise) {
        double x = to.values()[column];
        double move = x - from[column];
        double length = Math.abs(move);
        if (length > Shape.dust(x)) {
            if (move * lastMove < 0 || misled) {
                radius = Math.max(1e-7 * span, NARROWING * Math.min(radius, Math.max(length, radius / 4)));
                turned = true;
                pressed = 0;
            } else if (length >= 0.99 * radius && ++pressed > 1) {
                radius = Math.min(Math.max(radius, length) * (borneOut ? BOLD_WIDENING : WIDENING), most - least);
            }
            lastMove = move;
            upwards = move > 0;
        }
        boolean rests = isOnKink(x) && length <= Shape.dust(x);
        if (!rests) {
            sidesTried.clear();
            kink = x;
        }
        if (rests) {
            sidesTried.add(upwards);
            upwards = rise;
        } else if (isOnKink(x)) {
            upwards = x >= high - Shape.dust(x) && program.reducedGain(column, to.duals()) >= 0
                    || x > low + Shape.dust(x) && upwards;
        }
    }

    /** Whether it lies on a kink from which neither side's tangent has drawn it away. */
    boolean isHeldByKink(double[] point) {
        double x = point[column];
        return Math.abs(x - kink) <= 2 * Shape.dust(x) && sidesTried.contains(!upwards);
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
