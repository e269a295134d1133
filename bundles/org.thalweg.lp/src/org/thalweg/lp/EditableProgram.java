package org.thalweg.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A programme whose numbers change in place, and that takes further rows after its own. */
public class EditableProgram {
    private static final double ROUNDING = 5e-7;

    private final LinearProgram first;
    private final double[] gain;
    private final double[] lower;
    private final double[] upper;
    private final double[] rowLower;
    private final double[] rowUpper;
    private final Map<Spot, Double> entries = new LinkedHashMap<>();
    private final List<Extra> extras = new ArrayList<>();

    private record Spot(int row, int column) {}

    /** A further row: {@code coefficients · columns ≤ most}. */
    public record Extra(int[] columns, double[] coefficients, double most) {}

    public EditableProgram(LinearProgram program) {
        first = program;
        gain = program.gain().clone();
        lower = program.lower().clone();
        upper = program.upper().clone();
        rowLower = program.rowLower().clone();
        rowUpper = program.rowUpper().clone();
    }

    public final int columns() {
        return gain.length;
    }

    public final int rows() {
        return rowLower.length + extras.size();
    }

    public void amend(Amendment change) {
        put(lower, change.bounded(), change.lower());
        put(upper, change.bounded(), change.upper());
        put(gain, change.priced(), change.gain());
        put(rowLower, change.rows(), change.rowLower());
        put(rowUpper, change.rows(), change.rowUpper());
        for (int k = 0; k < change.entries().length; k++) {
            entries.put(new Spot(change.entryRows()[k], change.entryColumns()[k]), change.entries()[k]);
        }
    }

    /** The columns may come in any order, each once. */
    public void bound(int[] columns, double[] least, double[] most) {
        put(lower, columns, least);
        put(upper, columns, most);
    }

    private static void put(double[] numbers, int[] places, double[] values) {
        for (int k = 0; k < places.length; k++) {
            numbers[places[k]] = values[k];
        }
    }

    public void append(List<Extra> rows) {
        extras.addAll(rows);
    }

    /** Takes appended rows away, given in rising order; the later ones move up. */
    public void remove(int[] rows) {
        for (int k = rows.length - 1; k >= 0; k--) {
            extras.remove(rows[k] - rowLower.length);
        }
    }

    /**
     * Whether the values keep every row, and the reduced gains follow from the duals. That is all that a basis can lose
     * by rounding, and it is far quicker to check than a {@link Certificate}.
     */
    protected final boolean isConsistent(double[] values, double[] reducedGains, double[] duals) {
        double[] activities = first.activities(values);
        double[] priced = new double[gain.length];
        Arrays.setAll(priced, j -> first.gain()[j] - first.reducedGain(j, duals));
        entries.forEach((spot, entry) -> {
            double more = entry - first.entry(spot.row(), spot.column());
            activities[spot.row()] += more * values[spot.column()];
            priced[spot.column()] += more * duals[spot.row()];
        });
        boolean holds = true;
        for (int i = 0; i < activities.length; i++) {
            holds &= isWithin(activities[i], rowLower[i], rowUpper[i]);
        }
        int row = activities.length;
        for (Extra extra : extras) {
            double activity = 0;
            for (int k = 0; k < extra.columns().length; k++) {
                activity += extra.coefficients()[k] * values[extra.columns()[k]];
                priced[extra.columns()[k]] += extra.coefficients()[k] * duals[row];
            }
            holds &= isWithin(activity, Double.NEGATIVE_INFINITY, extra.most());
            row++;
        }
        for (int j = 0; j < priced.length; j++) {
            holds &= isWithin(priced[j], gain[j] - reducedGains[j], gain[j] - reducedGains[j]);
        }
        return holds;
    }

    private static boolean isWithin(double value, double least, double most) {
        double slack = ROUNDING * (1 + Math.abs(value));
        return value >= least - slack && value <= most + slack;
    }

    /** As it stands now. */
    public final LinearProgram program() {
        return builder().build();
    }

    /** The same, for a caller who wants to add to it. */
    public final ProgramBuilder builder() {
        ProgramBuilder builder = new ProgramBuilder();
        for (int j = 0; j < gain.length; j++) {
            builder.addGain(builder.addColumn(lower[j], upper[j]), gain[j]);
            for (int k = first.starts()[j]; k < first.starts()[j + 1]; k++) {
                if (entries.isEmpty() || !entries.containsKey(new Spot(first.entryRows()[k], j))) {
                    builder.addTerm(first.entryRows()[k], j, first.entries()[k]);
                }
            }
        }
        entries.forEach((spot, entry) -> builder.addTerm(spot.row(), spot.column(), entry));
        for (int i = 0; i < rowLower.length; i++) {
            builder.addRow(rowLower[i], rowUpper[i]);
        }
        for (Extra extra : extras) {
            int row = builder.addRow(Double.NEGATIVE_INFINITY, extra.most());
            for (int k = 0; k < extra.columns().length; k++) {
                builder.addTerm(row, extra.columns()[k], extra.coefficients()[k]);
            }
        }
        return builder;
    }
}
