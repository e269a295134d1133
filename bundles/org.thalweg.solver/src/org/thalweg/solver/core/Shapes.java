package org.thalweg.solver.core;

import org.thalweg.data.units.Curve;
import org.thalweg.lp.curved.Shape;

/** The model's curves as functions in SI units. */
public final class Shapes {
    private Shapes() {}

    public static Shape of(Curve curve) {
        return new Shape(curve::at, curve.kinksInSi(), curve.isStraight() || !curve.isPolynomial());
    }
}
