package org.thalweg.data.cells;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.thalweg.data.Numbers;

/** The marks that agencies, spreadsheets and statistics programs put where there is no value. */
public final class Missing {
    private static final Set<String> WORDS = Set.of(
            "na",
            "n/a",
            "n.a.",
            "#n/a",
            "#nv",
            "<na>",
            "\\n",
            "nan",
            "null",
            "none",
            "nd",
            "n.d.",
            "n/d",
            "s/d",
            "m",
            "missing",
            "gap",
            "nodata",
            "no data",
            "l\u00fccke",
            "luecke",
            "fehlt",
            "lacune",
            "ice",
            "eqp",
            "ssn",
            "bkw");
    private static final Pattern SIGNS = Pattern.compile("[-\u2013\u2014.*?]*+");
    private static final Pattern NINES = Pattern.compile("[-\u2212](?:9{2,}+(?:[.,]9*+0*+)?|3276[78])");
    private static final Pattern DECLARED = Pattern.compile(
            "(?i)(?:RINVAL|(?:missing|no[ _]?data|fill_?value|fehlwert|fehlkennung)[^\\d\\n]{0,40}?(?=-\\d|999))"
                    + "(-?\\d++(?:[.,]\\d++)?)");

    private Missing() {}

    /** The numbers that the titles of a file declare to be marks, as in {@code missing value: -1}. */
    public static List<String> declaredIn(String titles) {
        return DECLARED.matcher(titles).results().map(found -> found.group(1)).toList();
    }

    /** For a number whose thousands marks hid it from {@link #isMark(String)}. */
    public static boolean isMark(double value) {
        return value < -999 && isMark(Numbers.exact(value));
    }

    /** Positive nines are not among them: 999 may well be a flow. */
    public static boolean isMark(String cell) {
        if (!cell.isEmpty() && Character.isDigit(cell.charAt(0))) {
            return false;
        }
        return SIGNS.matcher(cell).matches()
                || NINES.matcher(cell).matches()
                || WORDS.contains(cell.toLowerCase(Locale.ROOT));
    }
}
