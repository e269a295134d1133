package org.thalweg.data.cells;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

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
            "lacune");
    private static final Pattern SIGNS = Pattern.compile("[-\u2013\u2014.*?]*+");
    private static final Pattern NINES = Pattern.compile("[-\u2212](?:9{3,}+(?:[.,](?:0*+|9++0*+))?|99[.,]9++0*+)");

    private Missing() {}

    /** Positive nines are not among them: 999 may well be a flow. */
    public static boolean isMark(String cell) {
        return SIGNS.matcher(cell).matches()
                || NINES.matcher(cell).matches()
                || WORDS.contains(cell.toLowerCase(Locale.ROOT));
    }
}
