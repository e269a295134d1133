package org.thalweg.importers.whatif;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;

/** A cell's stored value as text, and where it stands. Rows and columns count from 1. */
record Cell(Path file, String sheet, int row, int column, String text) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    boolean isNumber() {
        return NUMBER.matcher(text).matches();
    }

    double number() {
        if (!isNumber()) {
            throw fault(text.isEmpty() ? "it is empty" : "'" + text + "' is no number", "enter a number");
        }
        return Double.parseDouble(text);
    }

    BadInput fault(String cause, String remedy) {
        return fault(Code.WORKBOOK, cause, remedy);
    }

    BadInput fault(Code code, String cause, String remedy) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return new BadInput(
                code,
                new Place(file, row, column),
                "sheet " + sheet + ", cell " + letters + row + ": " + cause,
                remedy);
    }
}
