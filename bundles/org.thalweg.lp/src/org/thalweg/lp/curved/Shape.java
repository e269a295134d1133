package org.thalweg.lp.curved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A function of one variable.
 *
 * @param kinks in rising order
 * @param straight whether it is a straight line between its kinks
 */
public record Shape(DoubleUnaryOperator function, double[] kinks, boolean straight) {
    private static final double DIFFERENCE = 1e-6;

    public static Shape smooth(DoubleUnaryOperator function) {
        return new Shape(function, new double[0], false);
    }

    public double at(double x) {
        return function.applyAsDouble(x);
    }

    /** At a kink, the slope above it if {@code upwards} and otherwise that below. */
    double slope(double x, boolean upwards) {
        if (straight) {
            int piece = piece(kinks, x, upwards);
            double reach = 1 + Math.abs(x);
            double from = piece == 0 ? Math.min(x, kinks.length == 0 ? x : kinks[0]) - reach : kinks[piece - 1];
            return chord(from, piece == kinks.length ? Math.max(x, from) + reach : kinks[piece]);
        }
        double step = DIFFERENCE * (1 + Math.abs(x));
        return DoubleStream.of(chord(x - step, x + step), chord(x, x + step), chord(x - step, x))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(0);
    }

    /** How many kinks lie below. One that only rounding tells from {@code x} counts if {@code upwards}. */
    static int piece(double[] kinks, double x, boolean upwards) {
        int found = Arrays.binarySearch(kinks, x + (upwards ? 1 : -1) * dust(x));
        return found < 0 ? -found - 1 : found;
    }

    static double dust(double x) {
        return 1e-8 * (1 + Math.abs(x));
    }

    public double chord(double from, double to) {
        return (at(to) - at(from)) / (to - from);
    }

    /** How far it lies from its chord, halfway. */
    double sag(double from, double to) {
        return Math.abs(at((from + to) / 2) - (at(from) + at(to)) / 2);
    }

    /** The function {@code x → factor · this(scale · x + offset)}. */
    public Shape of(double scale, double offset, double factor) {
        return new Shape(
                x -> factor * at(scale * x + offset),
                Arrays.stream(kinks)
                        .map(kink -> (kink - offset) / scale)
                        .sorted()
                        .toArray(),
                straight);
    }

    /** The ends and the kinks between them; unless it is straight, more where it bends most, up to so many pieces. */
    public double[] knots(double low, double high, int pieces) {
        List<Double> knots = new ArrayList<>(List.of(low));
        double least = 1e-9 * (high - low);
        Arrays.stream(kinks)
                .filter(kink -> kink > low + least && kink < high - least)
                .forEach(knots::add);
        knots.add(high);
        while (!straight && knots.size() <= pieces) {
            // The width counts too, since an S may cross its chord just halfway.
            double range = Math.abs(at(high) - at(low)) / (high - low);
            int worst = IntStream.range(1, knots.size())
                    .boxed()
                    .max(Comparator.comparingDouble(i -> {
                        double width = knots.get(i) - knots.get(i - 1);
                        return (sag(knots.get(i - 1), knots.get(i)) + 0.01 * range * width + Double.MIN_NORMAL) * width;
                    }))
                    .orElseThrow();
            knots.add(worst, (knots.get(worst - 1) + knots.get(worst)) / 2);
        }
        return knots.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
