package org.thalweg.report.layout;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Collection;

/** A point on a diagram. The y axis points down. */
public record Spot(double x, double y) {
    public static final Spot ORIGIN = new Spot(0, 0);

    /** No stored position lies further from the origin along an axis. A river of 100,000 nodes is about so long. */
    public static final int FURTHEST = 10_000_000;

    public static Spot polar(double angle, double radius) {
        return new Spot(radius * Math.cos(angle), radius * Math.sin(angle));
    }

    public static Rectangle2D bounds(Collection<Spot> spots) {
        Spot first = spots.stream().findFirst().orElse(ORIGIN);
        Rectangle2D bounds = new Rectangle2D.Double(first.x, first.y, 0, 0);
        spots.forEach(spot -> bounds.add(spot.x, spot.y));
        return bounds;
    }

    public static Spot centre(Rectangle2D box) {
        return new Spot(box.getCenterX(), box.getCenterY());
    }

    /** False for NaN too. */
    public boolean isInRange() {
        return Math.abs(x) <= FURTHEST && Math.abs(y) <= FURTHEST;
    }

    public Spot plus(Spot other) {
        return new Spot(x + other.x, y + other.y);
    }

    public Spot minus(Spot other) {
        return new Spot(x - other.x, y - other.y);
    }

    public Spot times(double factor) {
        return new Spot(x * factor, y * factor);
    }

    public Spot towards(Spot other, double share) {
        return plus(other.minus(this).times(share));
    }

    public Spot snapped(double grid) {
        return new Spot(Math.rint(x / grid) * grid + 0.0, Math.rint(y / grid) * grid + 0.0);
    }

    public double distance(Spot other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    public double bearing(Spot other) {
        return Math.atan2(other.y - y, other.x - x);
    }

    public double distanceToSegment(Spot from, Spot to) {
        return Line2D.ptSegDist(from.x, from.y, to.x, to.y, x, y);
    }

    /** The square of this half-width round the point. */
    public Rectangle2D box(double radius) {
        return new Rectangle2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }
}
