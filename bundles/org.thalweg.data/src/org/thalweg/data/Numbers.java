package org.thalweg.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final MathContext RESULT_DIGITS = new MathContext(12);

    private static final String[] PREFIXES = {"", "k", "M", "bn "};

    /** Those that a double holds exactly. */
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private Numbers() {}

    /** The shortest text that reads back as the same number. */
    public static String exact(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        return Double.isFinite(value) ? text(BigDecimal.valueOf(value)) : Double.toString(value);
    }

    /** Drops the last digits, which hold only the noise of unit conversions. */
    public static double clean(double value) {
        return value == 0 || !Double.isFinite(value) ? value + 0.0 : new BigDecimal(value, RESULT_DIGITS).doubleValue();
    }

    /** Twelve significant digits. */
    public static String result(double value) {
        return significant(value, RESULT_DIGITS.getPrecision());
    }

    public static String significant(double value, int digits) {
        return value == 0 || !Double.isFinite(value) ? exact(value) : text(rounded(value, digits));
    }

    /** A table has a million numbers, and only those near a half need the exact arithmetic. */
    private static BigDecimal rounded(double value, int digits) {
        int scale = digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        if (digits <= RESULT_DIGITS.getPrecision() && scale >= 0 && scale < POWERS_OF_TEN.length) {
            double scaled = value * POWERS_OF_TEN[scale];
            if (Math.abs(scaled - Math.rint(scaled)) < 0.49) {
                return BigDecimal.valueOf((long) Math.rint(scaled), scale);
            }
        }
        return new BigDecimal(value, new MathContext(digits));
    }

    /** Three significant digits, or whole numbers with thousands marks from 100 on. */
    public static String readable(double value) {
        if (Math.abs(value) >= 100 || !Double.isFinite(value)) {
            return String.format(Locale.ROOT, "%,.0f", value);
        }
        return significant(value, 3);
    }

    /** An amount such as {@code 23.7 M$}. */
    public static String money(double value, String currency) {
        int power = 0;
        double scaled = value;
        while (power < PREFIXES.length - 1 && Math.abs(scaled) >= 1000) {
            scaled /= 1000;
            power++;
        }
        return readable(scaled) + " " + PREFIXES[power] + currency;
    }

    /** A count with its noun, such as {@code 1 step} or {@code 1,200 steps}. */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    private static String text(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale();
        return exponent > -7 && exponent < 16
                ? stripped.toPlainString()
                : stripped.toString().replace("E+", "e").replace('E', 'e');
    }
}
