package org.thalweg.model.derived;

import org.thalweg.model.energy.Line;

/** The limits on the difference of the angles at a line's ends, in radians; infinite where there is none. */
public record AngleLimits(double least, double most) {
    public static AngleLimits of(Line line) {
        double most = line.getMaxAngle() == null
                ? Double.POSITIVE_INFINITY
                : line.getMaxAngle().inSi();
        return new AngleLimits(
                line.getMinAngle() == null ? -most : line.getMinAngle().inSi(), most);
    }
}
