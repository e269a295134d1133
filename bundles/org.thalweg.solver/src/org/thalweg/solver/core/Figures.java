package org.thalweg.solver.core;

import org.thalweg.data.Numbers;

/** Numbers in sentences. */
public final class Figures {
    private Figures() {}

    /** Four significant digits however small it is, so that a shortfall never reads as zero. */
    public static String of(double value) {
        return Math.abs(value) >= 999.95 ? Numbers.readable(value) : Numbers.significant(value, 4);
    }
}
