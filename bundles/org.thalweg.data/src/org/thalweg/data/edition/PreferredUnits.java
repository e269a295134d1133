package org.thalweg.data.edition;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.data.BadInput;
import org.thalweg.data.units.Unit;

/** The units in which an edition shows results, at most one for each dimension. {@code $} is any model's money. */
public record PreferredUnits(List<Unit> units) {
    static final PreferredUnits NONE = new PreferredUnits(List.of());

    private static final Pattern PER_CALENDAR = Pattern.compile("(.*?)((?:/(?:year|yr|month))?)");

    /** A unit's symbol, and what a value must be multiplied by to be in it. */
    public record Conversion(String symbol, double factor) {
        public double[] of(double[] values) {
            return factor == 1
                    ? values
                    : Arrays.stream(values).map(value -> value * factor).toArray();
        }
    }

    /** How to show values that are in the given unit. What is no unit, or has no preferred one, stays as it is. */
    public Conversion from(String symbol) {
        Conversion none = new Conversion(symbol, 1);
        Matcher parts = PER_CALENDAR.matcher(symbol);
        if (units.isEmpty() || !parts.matches()) {
            return none;
        }
        Unit own;
        try {
            own = Unit.of(parts.group(1));
        } catch (BadInput noUnit) {
            return none;
        }
        return units.stream()
                .filter(unit -> unit.dimension().equals(own.dimension()) && own.months() == 0 && own.years() == 0)
                .findFirst()
                .map(unit ->
                        new Conversion(unit.symbolIn(own.currency()) + parts.group(2), own.factor() / unit.factor()))
                .orElse(none);
    }
}
