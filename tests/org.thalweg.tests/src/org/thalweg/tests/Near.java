package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;

/** Comparison of numbers to 1e-6 relative, and to 1e-9 around zero. */
public final class Near {
    private Near() {}

    public static void assertNear(double expected, double actual, String what) {
        assertEquals(expected, actual, Math.max(1e-6 * Math.abs(expected), 1e-9), what);
    }

    public static void assertNear(double[] actual, String what, double... expected) {
        String shown = what + " " + Arrays.toString(actual);
        assertEquals(expected.length, actual.length, "length of " + shown);
        for (int i = 0; i < expected.length; i++) {
            assertNear(expected[i], actual[i], shown + " at " + i);
        }
    }
}
