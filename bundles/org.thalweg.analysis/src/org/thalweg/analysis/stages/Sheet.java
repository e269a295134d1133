package org.thalweg.analysis.stages;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.ProgramBuilder;

/** One step's programme under one outcome, as it is written into the step's layout. It takes SI units. */
final class Sheet {
    private final Layout layout;
    private final double gainUnit;
    private final ProgramBuilder matrix = new ProgramBuilder();
    private final List<double[]> columns = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();

    Sheet(Layout layout, double gainUnit) {
        this.layout = layout;
        this.gainUnit = gainUnit;
    }

    Layout layout() {
        return layout;
    }

    void column(int column, double least, double most, double gain) {
        double unit = layout.columns().get(column).unit();
        columns.add(new double[] {column, least / unit, most / unit, gain * unit / gainUnit});
    }

    void row(int row, double least, double most) {
        double unit = layout.rows().get(row).unit();
        rows.add(new double[] {row, least / unit, most / unit});
    }

    void term(int row, int column, double coefficient) {
        matrix.addTerm(
                row,
                column,
                coefficient
                        * layout.columns().get(column).unit()
                        / layout.rows().get(row).unit());
    }

    /** Call it once. A column that this outcome lacks stays at zero, and a row that it lacks has no bounds. */
    LinearProgram finish() {
        layout.columns().forEach(label -> matrix.addColumn(0, 0));
        layout.rows().forEach(label -> matrix.addRow(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        LinearProgram program = matrix.build();
        for (double[] column : columns) {
            program.lower()[(int) column[0]] = column[1];
            program.upper()[(int) column[0]] = column[2];
            program.gain()[(int) column[0]] = column[3];
        }
        for (double[] row : rows) {
            program.rowLower()[(int) row[0]] = row[1];
            program.rowUpper()[(int) row[0]] = row[2];
        }
        return program;
    }
}
