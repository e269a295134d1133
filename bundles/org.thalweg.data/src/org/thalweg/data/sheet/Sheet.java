package org.thalweg.data.sheet;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;

/**
 * The rows of a text file or of one sheet of a workbook.
 *
 * @param name the sheet's, or the text file's
 * @param text how a text file was split; empty for a workbook
 */
public record Sheet(Path file, String name, List<Row> rows, Optional<DelimitedText> text) {
    /** A cell as a spreadsheet names it, such as {@code AB12}. Both numbers count from 1. */
    public static String address(int row, int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return letters.toString() + row;
    }

    /** A cell's text in quotes, cut to the length that a message can bear. */
    public static String quote(String cell) {
        return "'" + (cell.length() > 60 ? cell.substring(0, 60) + "..." : cell).replaceAll("\\p{Cntrl}", " ") + "'";
    }

    public boolean isSplitAt(Separator separator) {
        return text.isPresent() && text.get().separator() == separator;
    }

    /** The place's column is the cell's number in its row. */
    public BadInput fault(Code code, Row row, int column, String cause, String remedy) {
        String cell = text.isPresent() ? "" : "sheet " + name + ", cell " + address(row.line(), column + 1) + ": ";
        return new BadInput(code, new Place(file, row.line(), column + 1), cell + cause, remedy);
    }

    /** What a message calls it. */
    @Override
    public String toString() {
        return text.isPresent() ? name : "sheet " + name + " of " + file.getFileName();
    }
}
