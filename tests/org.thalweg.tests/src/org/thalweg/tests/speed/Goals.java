package org.thalweg.tests.speed;

import java.util.Locale;

/** Prints each figure beside its goal, and remembers a miss. */
final class Goals {
    private static final double TOLERANCE = 1e-7;

    private boolean missed;

    static void print(String format, Object... values) {
        System.out.printf(Locale.ROOT, format + "%n", values);
    }

    void agree(String what, double objective, double expected) {
        double error = Math.abs(objective / expected - 1);
        print("  the optimum of %s is off by %.0e; goal %.0e %s", what, error, TOLERANCE, verdict(error <= TOLERANCE));
    }

    /** The goal is a multiple of the baseline. */
    void atMost(String what, double found, double baseline, double goal) {
        print(
                "%-40s %6.2f, or %5.2f times %.2f; goal %.2f %s",
                what, found, found / baseline, baseline, goal, verdict(found <= goal * baseline));
    }

    private String verdict(boolean met) {
        missed |= !met;
        return met ? "met" : "MISSED";
    }

    void exit() {
        System.exit(missed ? 1 : 0);
    }
}
