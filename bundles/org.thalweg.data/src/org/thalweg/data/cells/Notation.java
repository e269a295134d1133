package org.thalweg.data.cells;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The two ways to write a number. In both, spaces and apostrophes may mark thousands too. */
public enum Notation {
    /** 1,234.5 */
    POINT('.', ','),
    /** 1.234,5 */
    COMMA(',', '.');

    private static final int LONGEST = 400;
    private static final String SPACERS = " '\u2019\u00a0\u2009\u202f";

    private final char decimalMark;
    private final Pattern plain;
    private final Pattern grouped;
    private final Pattern thousandsMarks;

    Notation(char decimalMark, char thousandsMark) {
        this.decimalMark = decimalMark;
        String point = "[" + decimalMark + "]";
        String marks = "[" + thousandsMark + SPACERS + "]";
        plain = Pattern.compile("[-+]?(?:\\d++(?:" + point + "\\d*+)?|" + point + "\\d++)(?:[eE][-+]?\\d++)?");
        // South Asia groups by two above the first thousand: 12,34,567.
        String groups =
                "(?:[1-9]\\d{0,2}(" + marks + ")\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(" + marks + ")(?:\\d\\d\\2)+\\d{3})";
        grouped = Pattern.compile("[-+]?" + groups + "(?:" + point + "\\d*+)?");
        thousandsMarks = Pattern.compile(marks);
    }

    /** The cell's value, or NaN if it is no finite number in this notation. */
    public double read(String cell) {
        String text = cell.replace('\u2212', '-');
        if (text.length() > LONGEST) {
            return Double.NaN;
        }
        if (!plain.matcher(text).matches()) {
            if (!grouped.matcher(text).matches()) {
                return Double.NaN;
            }
            text = thousandsMarks.matcher(text).replaceAll("");
        }
        double value = Double.parseDouble(text.replace(decimalMark, '.'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(POINT.read(cell)) || !Double.isNaN(COMMA.read(cell));
    }

    /** The value of a cell that can be read in only one way; NaN for {@code 1,234} and for what is no number. */
    public static double readIfPlain(String cell) {
        double point = POINT.read(cell);
        if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
            return point;
        }
        double comma = COMMA.read(cell);
        if (Double.isNaN(point)) {
            return comma;
        }
        return Double.isNaN(comma) || comma == point ? point : Double.NaN;
    }

    /** The notation that some of the cells need, unless others need the other. */
    public static Optional<Notation> provenBy(Stream<String> cells) {
        Set<Notation> needed = EnumSet.noneOf(Notation.class);
        cells.forEach(cell -> {
            boolean point = !Double.isNaN(POINT.read(cell));
            if (point == Double.isNaN(COMMA.read(cell))) {
                needed.add(point ? POINT : COMMA);
            }
        });
        return needed.size() == 1 ? needed.stream().findFirst() : Optional.empty();
    }
}
