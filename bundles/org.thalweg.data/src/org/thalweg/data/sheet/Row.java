package org.thalweg.data.sheet;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A row that holds something. Its cells count from 0 and have no padding.
 *
 * @param line from 1
 * @param storedNumbers the cells that a workbook holds as numbers, whose point is certainly a decimal point
 */
public record Row(int line, List<String> cells, BitSet storedNumbers) {
    private static final BitSet NONE = new BitSet();
    private static final Pattern INVISIBLE = Pattern.compile("[\u200b\u200e\u200f\u2060\ufeff\\x1a]");

    public Row(int line, List<String> cells) {
        this(line, cells, NONE);
    }

    static String trim(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < ' ' || cell.charAt(i) > '~') {
                return INVISIBLE
                        .matcher(cell)
                        .replaceAll("")
                        .replace('\u00a0', ' ')
                        .strip();
            }
        }
        return cell.strip();
    }

    /** Empty beyond the row's ends. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** Up to the last cell that holds something. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public boolean isComment() {
        return cell(0).startsWith("#");
    }
}
