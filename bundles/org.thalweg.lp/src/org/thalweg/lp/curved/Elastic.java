package org.thalweg.lp.curved;

import java.util.Arrays;
import java.util.List;
import org.thalweg.lp.LinearProgram;

/** A programme whose relations may be missed either way, and whose only aim is to miss them little. */
final class Elastic {
    private Elastic() {}

    /** Two columns for each relation come after the programme's own. */
    static LinearProgram of(LinearProgram program, List<Relation> relations) {
        int first = program.columns();
        int count = 2 * relations.size();
        double[] gain = new double[first + count];
        double[] upper = Arrays.copyOf(program.upper(), first + count);
        int[] starts = Arrays.copyOf(program.starts(), first + count + 1);
        int[] rows = Arrays.copyOf(program.entryRows(), program.nonzeros() + count);
        double[] entries = Arrays.copyOf(program.entries(), program.nonzeros() + count);
        for (int i = 0; i < count; i++) {
            gain[first + i] = -1;
            upper[first + i] = Double.POSITIVE_INFINITY;
            starts[first + i + 1] = program.nonzeros() + i + 1;
            rows[program.nonzeros() + i] = relations.get(i / 2).row();
            entries[program.nonzeros() + i] = -sign(i);
        }
        return new LinearProgram(
                gain,
                Arrays.copyOf(program.lower(), first + count),
                upper,
                program.rowLower(),
                program.rowUpper(),
                starts,
                rows,
                entries);
    }

    /** Puts those columns into rows that are written anew. */
    static void stretch(Redraft draft, LinearProgram elastic, List<Relation> relations) {
        int first = elastic.columns() - 2 * relations.size();
        for (int i = 0; i < 2 * relations.size(); i++) {
            draft.add(relations.get(i / 2).row(), first + i, sign(i));
        }
    }

    private static double sign(int column) {
        return column % 2 == 0 ? 1 : -1;
    }

    /** By how much the values miss a relation; nothing if they have only the programme's own columns. */
    static double miss(double[] values, int own, int relation) {
        return values.length == own ? 0 : values[own + 2 * relation] - values[own + 2 * relation + 1];
    }
}
