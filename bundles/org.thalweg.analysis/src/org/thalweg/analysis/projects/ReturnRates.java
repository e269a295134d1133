package org.thalweg.analysis.projects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The internal rates of return of a cash flow: every rate above −100 % at which its present value is zero. */
public final class ReturnRates {
    private static final double ROUNDING = 1e-12;

    private ReturnRates() {}

    /** In rising order, as shares; the flows are a year apart. A flow that is zero throughout has none. */
    public static List<Double> of(double... flows) {
        double[] reversed = new double[flows.length];
        Arrays.setAll(reversed, i -> flows[flows.length - 1 - i]);
        // The present value is a polynomial in 1 / (1 + rate). Below a rate of zero its powers could overflow, so there
        // it is read backwards, as the value at the end, which is a polynomial in 1 + rate.
        return Stream.concat(
                        roots(reversed).stream().map(x -> x - 1),
                        roots(flows).stream().map(x -> 1 / x - 1))
                .distinct()
                .sorted()
                .toList();
    }

    /** The roots above 0 and up to 1. Between two roots of its derivative a polynomial has at most one. */
    private static List<Double> roots(double[] coefficients) {
        List<double[]> derivatives = new ArrayList<>();
        double[] last = normalised(coefficients);
        derivatives.add(last);
        // By Descartes' rule of signs, one change of sign means just one positive root.
        while (signChanges(last) > 1) {
            double[] above = last;
            last = normalised(IntStream.range(1, above.length)
                    .mapToDouble(power -> power * above[power])
                    .toArray());
            derivatives.add(last);
        }
        Collections.reverse(derivatives);
        List<Double> roots = List.of();
        for (double[] polynomial : derivatives) {
            roots = polynomial.length == 0 ? List.of() : between(polynomial, roots);
        }
        return roots;
    }

    /** With the same positive roots, but none at zero, and no coefficient above 1. */
    private static double[] normalised(double[] polynomial) {
        double greatest = Arrays.stream(polynomial).map(Math::abs).max().orElse(0);
        return Arrays.stream(polynomial)
                .dropWhile(coefficient -> coefficient == 0)
                .map(coefficient -> coefficient / greatest)
                .toArray();
    }

    private static long signChanges(double[] polynomial) {
        double[] terms = Arrays.stream(polynomial).filter(term -> term != 0).toArray();
        return IntStream.range(1, terms.length)
                .filter(i -> terms[i] > 0 != terms[i - 1] > 0)
                .count();
    }

    private static List<Double> between(double[] polynomial, List<Double> turns) {
        List<Double> roots = new ArrayList<>();
        double low = 0;
        for (double high :
                Stream.concat(turns.stream(), Stream.of(1.0)).distinct().toList()) {
            int sign = sign(polynomial, high, ROUNDING);
            if (sign == 0) {
                roots.add(high);
            } else if (sign(polynomial, low, ROUNDING) == -sign) {
                roots.add(bisect(polynomial, low, high, sign));
            }
            low = high;
        }
        return roots;
    }

    private static double bisect(double[] polynomial, double from, double to, int signAtEnd) {
        double low = from;
        double high = to;
        for (double middle = (low + high) / 2; middle > low && middle < high; middle = (low + high) / 2) {
            if (sign(polynomial, middle, 0) == -signAtEnd) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Zero if the terms cancel to within that share of their size. */
    private static int sign(double[] polynomial, double x, double tolerance) {
        double value = 0;
        double size = 0;
        for (int power = polynomial.length - 1; power >= 0; power--) {
            value = value * x + polynomial[power];
            size = size * x + Math.abs(polynomial[power]);
        }
        return Math.abs(value) <= tolerance * size ? 0 : (int) Math.signum(value);
    }
}
