package org.thalweg.data.units;

import org.thalweg.data.Numbers;

/** One number with its unit. */
public record Quantity(double value, Unit unit) implements Measure {
    /** Reads a number and its unit, with a space between them. */
    public static Quantity parse(String text) {
        String[] parts = text.split(" ", 2);
        return new Quantity(Double.parseDouble(parts[0]), parts.length == 1 ? Unit.ONE : Unit.of(parts[1]));
    }

    public double inSi() {
        return value * unit.inSi();
    }

    @Override
    public Quantity times(double factor) {
        return new Quantity(value * factor, unit);
    }

    @Override
    public String toString() {
        return (Numbers.exact(value) + " " + unit.symbol()).strip();
    }
}
