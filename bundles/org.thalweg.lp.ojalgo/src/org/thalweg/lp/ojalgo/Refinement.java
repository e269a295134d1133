package org.thalweg.lp.ojalgo;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thalweg.lp.LinearProgram;

/**
 * Iterative refinement. ojAlgo's way to the optimum passes bounds that may be far larger than the answer, and the answer
 * keeps their rounding. So what it misses is solved for again, magnified, in a neighbourhood without such bounds.
 */
final class Refinement {
    private static final int ROUNDS = 3;
    private static final double EXACT = 1e-11;

    /** The neighbourhood, in multiples of the error. */
    private static final double REACH = 1e6;

    private Refinement() {}

    /** {@code optimum} solves a programme, if it can. */
    static double[] of(LinearProgram program, double[] rough, Function<LinearProgram, Optional<double[]>> optimum) {
        double[] values = rough.clone();
        for (int round = 0; round < ROUNDS; round++) {
            double[] activities = program.activities(values);
            double error = Math.max(
                    violation(values, program.lower(), program.upper()),
                    violation(activities, program.rowLower(), program.rowUpper()));
            if (error == 0) {
                break;
            }
            Optional<double[]> step = optimum.apply(new LinearProgram(
                    program.gain(),
                    around(program.lower(), values, error),
                    around(program.upper(), values, error),
                    around(program.rowLower(), activities, error),
                    around(program.rowUpper(), activities, error),
                    program.starts(),
                    program.entryRows(),
                    program.entries()));
            if (step.isEmpty()) {
                break;
            }
            Arrays.setAll(values, j -> values[j] + error * step.get()[j]);
        }
        return values;
    }

    /** The greatest, or 0 if all are negligible. */
    private static double violation(double[] values, double[] lower, double[] upper) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> {
                    double beyond = Math.max(lower[i] - values[i], values[i] - upper[i]);
                    return beyond > EXACT * (1 + Math.abs(values[i])) ? beyond : 0;
                })
                .max()
                .orElse(0);
    }

    private static double[] around(double[] bounds, double[] centre, double error) {
        double[] near = new double[bounds.length];
        Arrays.setAll(
                near,
                i -> Double.isInfinite(bounds[i])
                        ? bounds[i]
                        : Math.max(-REACH, Math.min(REACH, (bounds[i] - centre[i]) / error)));
        return near;
    }
}
