package org.thalweg.solver.core;

import java.util.Arrays;

/** A bound on an expression, whether it became a row or a column's bound. */
@FunctionalInterface
public interface Limit {
    /** Where there is no limit, easing it gains nothing. */
    Limit NONE = solved -> 0;

    /** The gain from easing it by one SI unit; never negative. */
    double worth(Solved solved);

    static Limit[] array(int length) {
        Limit[] limits = new Limit[length];
        Arrays.fill(limits, NONE);
        return limits;
    }
}
