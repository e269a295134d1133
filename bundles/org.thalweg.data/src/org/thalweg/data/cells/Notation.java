package org.thalweg.data.cells;

import java.util.List;
import java.util.Optional;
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
    private static final Pattern OPEN = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");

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
        if (!isDigitsAroundMark(text) && !plain.matcher(text).matches()) {
            if (!grouped.matcher(text).matches()) {
                return Double.NaN;
            }
            text = thousandsMarks.matcher(text).replaceAll("");
        }
        double value = Double.parseDouble(text.replace(decimalMark, '.'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Nearly every cell is like this, and a pattern takes several times as long to say so. */
    private boolean isDigitsAroundMark(String text) {
        int mark = text.indexOf(decimalMark);
        for (int i = 0; i < text.length(); i++) {
            if ((text.charAt(i) < '0' || text.charAt(i) > '9') && (i != mark || i == 0)) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    public boolean hasDecimalMark(String cell) {
        return cell.indexOf(decimalMark) >= 0;
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(POINT.read(cell)) || !Double.isNaN(COMMA.read(cell));
    }

    /** The value of a cell that can be read in only one way; NaN for {@code 1,234} and for what is no number. */
    public static double readIfPlain(String cell) {
        return isOpen(cell) ? Double.NaN : neededBy(cell).orElse(POINT).read(cell);
    }

    /** Whether the cell is like {@code 1,234}: a number in both notations, a thousand times larger in one. */
    public static boolean isOpen(String cell) {
        int mark = cell.length() - 4;
        return mark > 0
                && (cell.charAt(mark) == '.' || cell.charAt(mark) == ',')
                && OPEN.matcher(cell).matches();
    }

    /** The one notation in which the cell is a number. */
    public static Optional<Notation> neededBy(String cell) {
        if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0 || isOpen(cell)) {
            return Optional.empty();
        }
        Notation likely = cell.lastIndexOf('.') > cell.lastIndexOf(',') ? POINT : COMMA;
        if (!Double.isNaN(likely.read(cell))) {
            return Optional.of(likely);
        }
        return Optional.of(likely == POINT ? COMMA : POINT).filter(other -> !Double.isNaN(other.read(cell)));
    }

    /** The notation that some of the cells need, unless others need the other. */
    public static Optional<Notation> provenBy(Stream<String> cells) {
        List<Notation> needed = cells.map(Notation::neededBy)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        return needed.size() == 1 ? Optional.of(needed.get(0)) : Optional.empty();
    }
}
