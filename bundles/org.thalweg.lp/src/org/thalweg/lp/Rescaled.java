package org.thalweg.lp;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A programme in units that suit a solver, without the columns that can only be zero. */
public final class Rescaled {
    private final LinearProgram original;
    private final double[] rowUnits;
    private final double[] columnUnits;
    private final int[] kept;
    private final double gainUnit;
    private final LinearProgram program;

    public Rescaled(LinearProgram original, double[] rowUnits, double[] columnUnits) {
        this.original = original;
        this.rowUnits = rowUnits;
        this.columnUnits = columnUnits;
        kept = IntStream.range(0, original.columns())
                .filter(j -> original.lower()[j] != 0 || original.upper()[j] != 0)
                .toArray();
        double[] gains = byColumn(j -> original.gain()[j] * columnUnits[j]);
        gainUnit = typical(Arrays.stream(gains));
        int[] starts = new int[kept.length + 1];
        int[] rows = new int[original.nonzeros()];
        double[] entries = new double[original.nonzeros()];
        int count = 0;
        for (int i = 0; i < kept.length; i++) {
            int j = kept[i];
            for (int k = original.starts()[j]; k < original.starts()[j + 1]; k++) {
                rows[count] = original.entryRows()[k];
                entries[count] = original.entries()[k] * (columnUnits[j] / rowUnits[rows[count]]);
                count++;
            }
            starts[i + 1] = count;
        }
        program = new LinearProgram(
                Arrays.stream(gains).map(gain -> gain / gainUnit).toArray(),
                byColumn(j -> original.lower()[j] / columnUnits[j]),
                byColumn(j -> original.upper()[j] / columnUnits[j]),
                byRow(original.rowLower()),
                byRow(original.rowUpper()),
                starts,
                Arrays.copyOf(rows, count),
                Arrays.copyOf(entries, count));
    }

    /** The power of ten nearest to the geometric mean of the sizes that are neither zero nor infinite; else 1. */
    public static double typical(DoubleStream sizes) {
        double exponent = sizes.filter(size -> size != 0 && Double.isFinite(size))
                .map(size -> Math.log10(Math.abs(size)))
                .average()
                .orElse(0);
        return Math.pow(10, Math.round(exponent));
    }

    private double[] byColumn(IntToDoubleFunction value) {
        return Arrays.stream(kept).mapToDouble(value).toArray();
    }

    private double[] byRow(double[] bounds) {
        return IntStream.range(0, bounds.length)
                .mapToDouble(i -> bounds[i] / rowUnits[i])
                .toArray();
    }

    public LinearProgram program() {
        return program;
    }

    /** What one unit of the rescaled objective is in the original one. */
    public double gainUnit() {
        return gainUnit;
    }

    public int originalColumn(int column) {
        return kept[column];
    }

    public double columnUnit(int column) {
        return columnUnits[kept[column]];
    }

    public double rowUnit(int row) {
        return rowUnits[row];
    }

    /** Another programme with the same rows and columns, in the same units. */
    public Rescaled alike(LinearProgram other) {
        return new Rescaled(other, rowUnits, columnUnits);
    }

    /** The same solution, for the original programme. */
    public Solution.Optimal restore(Solution.Optimal scaled) {
        double[] values = new double[original.columns()];
        for (int i = 0; i < kept.length; i++) {
            double reach = 1;
            for (int k = program.starts()[i]; k < program.starts()[i + 1]; k++) {
                reach = Math.max(reach, Math.abs(program.entries()[k]));
            }
            values[kept[i]] = withoutDust(scaled.values()[i], reach) * columnUnits[kept[i]];
        }
        double[] duals = new double[original.rows()];
        Arrays.setAll(duals, i -> withoutDust(scaled.duals()[i], 1) * gainUnit / rowUnits[i]);
        return new Solution.Optimal(values, duals);
    }

    /**
     * Far below the solvers' tolerances a number is noise, and would be shown as a tiny flow or price; unless a large
     * entry, its {@code reach}, makes it count in a row.
     */
    private static double withoutDust(double scaled, double reach) {
        return Math.abs(scaled) * reach < 1e-11 ? 0 : scaled;
    }
}
