package org.thalweg.lp;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A programme in units that suit a solver, without the columns that can only be zero. */
public final class Rescaled {
    /** The least gain is kept this far above the solvers' tolerances, as long as the greatest stays below the next. */
    private static final double LEAST_GAIN = 1e-4;

    private static final double GREATEST_GAIN = 1e7;

    /** In the solver's units, a bound from here on means no limit, as it does to HiGHS. */
    private static final double UNLIMITED = 1e20;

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
        gainUnit = gainUnit(gains);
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
                byColumn(j -> bound(original.lower()[j] / columnUnits[j], -1)),
                byColumn(j -> bound(original.upper()[j] / columnUnits[j], 1)),
                byRow(original.rowLower(), -1),
                byRow(original.rowUpper(), 1),
                starts,
                Arrays.copyOf(rows, count),
                Arrays.copyOf(entries, count));
    }

    private Rescaled(Rescaled like, LinearProgram original, LinearProgram program) {
        this.original = original;
        this.program = program;
        rowUnits = like.rowUnits;
        columnUnits = like.columnUnits;
        kept = like.kept;
        gainUnit = like.gainUnit;
    }

    /** Takes a changed rescaled programme and what {@link #restore(LinearProgram)} makes of it. */
    public Rescaled with(LinearProgram restored, LinearProgram changed) {
        return new Rescaled(this, restored, changed);
    }

    /** The power of ten nearest to the geometric mean of the sizes that are neither zero nor infinite; else 1. */
    public static double typical(DoubleStream sizes) {
        double exponent = sizes.filter(size -> size != 0 && Double.isFinite(size))
                .map(size -> Math.log10(Math.abs(size)))
                .average()
                .orElse(0);
        return Math.pow(10, Math.round(exponent));
    }

    private static double gainUnit(double[] gains) {
        DoubleSummaryStatistics sizes =
                Arrays.stream(gains).filter(gain -> gain != 0).map(Math::abs).summaryStatistics();
        double unit = Math.min(typical(Arrays.stream(gains)), sizes.getMin() / LEAST_GAIN);
        return typical(DoubleStream.of(Math.max(unit, sizes.getMax() / GREATEST_GAIN)));
    }

    /** The side is 1 for an upper bound and −1 for a lower one. */
    private static double bound(double scaled, int side) {
        return side * scaled >= UNLIMITED ? side * Double.POSITIVE_INFINITY : scaled;
    }

    private double[] byColumn(IntToDoubleFunction value) {
        return Arrays.stream(kept).mapToDouble(value).toArray();
    }

    private double[] byRow(double[] bounds, int side) {
        return IntStream.range(0, bounds.length)
                .mapToDouble(i -> bound(bounds[i] / rowUnits[i], side))
                .toArray();
    }

    public LinearProgram program() {
        return program;
    }

    /** What one unit of the rescaled objective is in the original one. */
    public double gainUnit() {
        return gainUnit;
    }

    public int originalColumns() {
        return original.columns();
    }

    public int originalColumn(int column) {
        return kept[column];
    }

    /** Where an original column is; negative if it can only be zero. */
    public int column(int original) {
        return Arrays.binarySearch(kept, original);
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

    /** The original programme with the entries and column bounds of a changed rescaled one, less what that added. */
    public LinearProgram restore(LinearProgram changed) {
        if (changed == program) {
            return original;
        }
        ProgramBuilder builder = new ProgramBuilder();
        for (int i = 0; i < original.rows(); i++) {
            builder.addRow(
                    restored(changed.rowLower()[i], program.rowLower()[i], original.rowLower()[i], rowUnits[i]),
                    restored(changed.rowUpper()[i], program.rowUpper()[i], original.rowUpper()[i], rowUnits[i]));
        }
        for (int j = 0; j < original.columns(); j++) {
            int at = column(j);
            if (at < 0) {
                builder.addGain(builder.addColumn(0, 0), original.gain()[j]);
                for (int k = original.starts()[j]; k < original.starts()[j + 1]; k++) {
                    builder.addTerm(original.entryRows()[k], j, original.entries()[k]);
                }
                continue;
            }
            builder.addColumn(
                    restored(changed.lower()[at], program.lower()[at], original.lower()[j], columnUnits[j]),
                    restored(changed.upper()[at], program.upper()[at], original.upper()[j], columnUnits[j]));
            builder.addGain(
                    j, restored(changed.gain()[at], program.gain()[at], original.gain()[j], gainUnit / columnUnits[j]));
            for (int k = changed.starts()[at]; k < changed.starts()[at + 1]; k++) {
                int row = changed.entryRows()[k];
                if (row < original.rows()) {
                    builder.addTerm(row, j, changed.entries()[k] * rowUnits[row] / columnUnits[j]);
                }
            }
        }
        return builder.build();
    }

    /** What did not change keeps its last bit, since limits are told by comparing bounds. */
    private static double restored(double now, double before, double given, double unit) {
        return now == before ? given : now * unit;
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
        double least = program.leastPrice();
        Arrays.setAll(duals, i -> Math.abs(scaled.duals()[i]) < least ? 0 : scaled.duals()[i] * gainUnit / rowUnits[i]);
        return new Solution.Optimal(values, duals);
    }

    /**
     * Far below the solvers' tolerances a number is noise, and would be shown as a tiny flow; unless a large
     * entry, its {@code reach}, makes it count in a row.
     */
    private static double withoutDust(double scaled, double reach) {
        return Math.abs(scaled) * reach < 1e-11 ? 0 : scaled;
    }
}
