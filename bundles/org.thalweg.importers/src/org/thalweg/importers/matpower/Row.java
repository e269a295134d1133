package org.thalweg.importers.matpower;

import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Place;

/** One row of a case's table. Columns count from 1, as in MATPOWER's manual. */
record Row(String table, Place place, double[] cells) {
    double at(int column, String meaning) {
        if (column > cells.length) {
            throw fault(
                    "has " + Numbers.count(cells.length, "column") + ", and " + meaning + " stands in column " + column,
                    "complete the row");
        }
        return cells[column - 1];
    }

    /** For a value that cannot be Inf. */
    double finite(int column, String meaning) {
        double value = at(column, meaning);
        if (!(Math.abs(value) <= 1e15)) {
            throw fault(
                    "has " + Numbers.exact(value) + " for " + meaning + " in column " + column, "give a finite number");
        }
        return value;
    }

    long whole(int column, String meaning) {
        double value = finite(column, meaning);
        if (value != Math.rint(value) || value < 0) {
            throw fault(
                    "has " + Numbers.exact(value) + " for " + meaning + " in column " + column, "give a whole number");
        }
        return (long) value;
    }

    /** Older files end their rows before the optional columns. */
    double optional(int column, String meaning) {
        return column > cells.length ? 0 : finite(column, meaning);
    }

    BadInput fault(String cause, String remedy) {
        return new BadInput(Code.CASE_FILE, place, "this row of mpc." + table + " " + cause, remedy);
    }
}
