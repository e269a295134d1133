package org.thalweg.data.units;

import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;

/**
 * A piecewise linear function through points whose arguments rise; with one point it is a constant. Without arguments it
 * is a polynomial, whose values are its coefficients from the constant upwards.
 */
public record Curve(List<Double> arguments, Unit argumentUnit, List<Double> values, Unit unit) implements Measure {
    public Curve {
        arguments = List.copyOf(arguments);
        values = List.copyOf(values);
        if (!arguments.isEmpty() && arguments.size() != values.size() || values.isEmpty()) {
            throw new BadInput(
                    Code.SERIES_LENGTH,
                    "the curve has " + arguments.size() + " numbers before -> and " + values.size() + " after it",
                    "give as many on each side, and at least one");
        }
        for (int i = 1; i < arguments.size(); i++) {
            if (arguments.get(i) <= arguments.get(i - 1)) {
                throw new BadInput(
                        Code.OUT_OF_RANGE,
                        "the curve's " + Numbers.exact(arguments.get(i)) + " follows "
                                + Numbers.exact(arguments.get(i - 1)),
                        "list the numbers before -> in rising order");
            }
        }
    }

    /** The value in SI units. Past its ends the curve goes on straight. */
    public double at(double argumentInSi) {
        if (values.size() == 1) {
            return values.get(0) * unit.inSi();
        }
        double x = argumentInSi / argumentUnit.inSi();
        if (isPolynomial()) {
            double sum = 0;
            for (int power = values.size() - 1; power >= 0; power--) {
                sum = sum * x + values.get(power);
            }
            return sum * unit.inSi();
        }
        int i = 1;
        while (i < arguments.size() - 1 && x > arguments.get(i)) {
            i++;
        }
        double along = (x - arguments.get(i - 1)) / (arguments.get(i) - arguments.get(i - 1));
        return (values.get(i - 1) + along * (values.get(i) - values.get(i - 1))) * unit.inSi();
    }

    public boolean isPolynomial() {
        return arguments.isEmpty();
    }

    /** Whether it is one straight line. */
    public boolean isStraight() {
        return isPolynomial() ? values.stream().skip(2).allMatch(value -> value == 0) : kinksInSi().length == 0;
    }

    /** The arguments at which its slope changes. */
    public double[] kinksInSi() {
        return IntStream.range(1, arguments.size() - 1)
                .filter(i -> Math.abs(slope(i) - slope(i + 1)) > 1e-12 * Math.abs(slope(i)))
                .mapToDouble(i -> arguments.get(i) * argumentUnit.inSi())
                .toArray();
    }

    private double slope(int end) {
        return (values.get(end) - values.get(end - 1)) / (arguments.get(end) - arguments.get(end - 1));
    }

    /** Not for a polynomial. */
    public double lastArgumentInSi() {
        return arguments.get(arguments.size() - 1) * argumentUnit.inSi();
    }

    @Override
    public Curve times(double factor) {
        return new Curve(
                arguments, argumentUnit, values.stream().map(v -> v * factor).toList(), unit);
    }
}
