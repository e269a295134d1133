package org.thalweg.importers.draft;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.thalweg.data.Numbers;

/** Values as the language writes them. */
public final class Literals {
    private Literals() {}

    public static String amount(double value, String unit) {
        return (Numbers.result(value) + " " + unit).strip();
    }

    public static String percent(double share) {
        return amount(100 * share, "%");
    }

    /** A list of the given form, or a constant if all values are the same. */
    public static String series(String form, double[] values, String unit) {
        if (Arrays.stream(values).distinct().count() == 1) {
            return amount(values[0], unit);
        }
        String numbers = Arrays.stream(values).mapToObj(Numbers::result).collect(Collectors.joining(", "));
        return (form + " [" + numbers + "] " + unit).strip();
    }
}
