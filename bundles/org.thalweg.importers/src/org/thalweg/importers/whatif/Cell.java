package org.thalweg.importers.whatif;

import java.nio.file.Path;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.cells.Notation;
import org.thalweg.data.sheet.Sheet;

/** A cell's stored value as text, and where it stands. Rows and columns count from 1. */
record Cell(Path file, String sheet, int row, int column, String text) {
    boolean isNumber() {
        return !Double.isNaN(value());
    }

    double number() {
        if (!isNumber()) {
            String cause = Notation.isNumber(text) ? " may hold a decimal mark or a thousands mark" : " is no number";
            throw fault(text.isEmpty() ? "it is empty" : Sheet.quote(text) + cause, "enter a number");
        }
        return value();
    }

    /** A point is a decimal point, as it is to WHAT-IF. A number typed with commas must allow only one reading. */
    private double value() {
        return text.contains(",") ? Notation.readIfPlain(text) : Notation.POINT.read(text);
    }

    BadInput fault(String cause, String remedy) {
        return fault(Code.WORKBOOK, cause, remedy);
    }

    BadInput fault(Code code, String cause, String remedy) {
        return new BadInput(
                code,
                new Place(file, row, column),
                "sheet " + sheet + ", cell " + Sheet.address(row, column) + ": " + cause,
                remedy);
    }
}
