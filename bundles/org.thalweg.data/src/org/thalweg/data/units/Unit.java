package org.thalweg.data.units;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit as the user wrote it. Months and years have no one length, so their powers stand apart from the factor until
 * a date is known.
 *
 * @param currency the label of its money, or empty
 */
public record Unit(String symbol, Dimension dimension, double factor, int months, int years, String currency) {
    public static final Unit ONE = new Unit("", Dimension.NONE, 1, 0, 0, "");
    public static final double MEAN_YEAR_SECONDS = 365.25 * 86_400;

    private static final Pattern TERM = Pattern.compile("([*/]?)([^*/]+)");
    private static final Map<String, Unit> PARSED = new ConcurrentHashMap<>();

    /** Reads a product such as {@code $/kW/year}; each {@code /} divides by the one symbol after it. */
    public static Unit of(String text) {
        return PARSED.computeIfAbsent(text, Unit::parse);
    }

    private static Unit parse(String text) {
        String symbol = text.replaceAll("\\s+", "");
        Unit product = ONE;
        Matcher term = TERM.matcher(symbol);
        while (term.find()) {
            Unit next = UnitTable.find(term.group(2));
            int sign = "/".equals(term.group(1)) ? -1 : 1;
            product = new Unit(
                    symbol,
                    product.dimension.times(next.dimension.power(sign)),
                    sign > 0 ? product.factor * next.factor : product.factor / next.factor,
                    product.months + sign * next.months,
                    product.years + sign * next.years,
                    product.currency.isEmpty() ? next.currency : product.currency);
        }
        return product;
    }

    /** The size of this unit in SI units, in a month and a year of the given lengths. */
    public double inSi(double monthSeconds, double yearSeconds) {
        return months == 0 && years == 0
                ? factor
                : factor * Math.pow(monthSeconds, months) * Math.pow(yearSeconds, years);
    }

    /** The size of this unit in SI units, with months and years of mean length. */
    public double inSi() {
        return inSi(MEAN_YEAR_SECONDS / 12, MEAN_YEAR_SECONDS);
    }

    /** The symbol with the model's currency for {@code $}. */
    public String symbolIn(String modelCurrency) {
        return symbol.replace("$", modelCurrency);
    }

    /** Whether two labels, such as {@code $} and {@code USD}, mean the same money. */
    public static boolean sameCurrency(String one, String other) {
        return UnitTable.currencyCode(one).equals(UnitTable.currencyCode(other));
    }

    public static boolean isCurrency(String label) {
        return UnitTable.isCurrency(label);
    }

    /** Every symbol other than money, by what it measures. */
    public static Map<Dimension, List<String>> symbols() {
        return UnitTable.symbols();
    }
}
