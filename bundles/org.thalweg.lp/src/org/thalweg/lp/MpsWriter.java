package org.thalweg.lp;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** Writes free MPS. */
public final class MpsWriter {
    /** CBC's reader overruns its buffers on longer lines. */
    private static final int LONGEST_COMMENT = 160;

    private final LinearProgram program;
    private final BitSet whole = new BitSet();
    private final Sense sense;
    private final Writer out;
    private final String[] rowNames;
    private final String[] columnNames;

    /** The direction of the file's objective. */
    public enum Sense {
        /** The gain, under OBJSENSE MAX. That section is an extension, which GLPK refuses and CBC ignores. */
        MAXIMISE("benefit", 1, "\nOBJSENSE\n    MAX", 200),
        /** Minus the gain, as plain MPS has it. CBC needs the word FREE to be sure of the layout, and shorter names. */
        MINIMISE("cost", -1, " FREE", 140);

        private final String objective;
        private final int sign;
        private final String afterTitle;
        private final int longestName;

        Sense(String objective, int sign, String afterTitle, int longestName) {
            this.objective = objective;
            this.sign = sign;
            this.afterTitle = afterTitle;
            this.longestName = longestName;
        }
    }

    /**
     * Names are made unique and free of what MPS readers stumble over.
     *
     * @param whole the columns that must be whole numbers
     */
    public MpsWriter(
            LinearProgram program,
            int[] whole,
            Sense sense,
            IntFunction<String> rowName,
            IntFunction<String> columnName,
            Writer out) {
        this.program = program;
        Arrays.stream(whole).forEach(this.whole::set);
        this.sense = sense;
        this.out = out;
        rowNames = names(program.rows(), rowName);
        columnNames = names(program.columns(), columnName);
    }

    private String[] names(int count, IntFunction<String> name) {
        Set<String> taken = new HashSet<>(Set.of(sense.objective));
        String[] names = new String[count];
        for (int i = 0; i < count; i++) {
            String safe = safe(name.apply(i));
            names[i] = taken.add(safe) ? safe : safe + "#" + i;
        }
        return names;
    }

    private String safe(String name) {
        char[] letters =
                name.substring(0, Math.min(name.length(), sense.longestName)).toCharArray();
        for (int i = 0; i < letters.length; i++) {
            char c = letters[i];
            letters[i] = c < 128 && Character.isLetterOrDigit(c) || i > 0 && (c == '.' || c == '-') ? c : '_';
        }
        return new String(letters);
    }

    /** Gains are multiplied by {@code gainUnit}, so that the file's optimum is in the caller's money. */
    public void write(String title, List<String> comments, double gainUnit) throws IOException {
        for (String comment : comments) {
            String plain = comment.replaceAll("\\p{Cntrl}", " ");
            for (int from = 0; from < plain.length(); from += LONGEST_COMMENT) {
                out.write("* " + plain.substring(from, Math.min(plain.length(), from + LONGEST_COMMENT)) + "\n");
            }
        }
        out.write("NAME " + safe(title) + sense.afterTitle + "\nROWS\n N " + sense.objective + "\n");
        for (int i = 0; i < program.rows(); i++) {
            out.write(" " + rowType(i) + " " + rowNames[i] + "\n");
        }
        writeColumns(gainUnit * sense.sign);
        writeRowBounds();
        writeColumnBounds();
        out.write("ENDATA\n");
    }

    private void writeColumns(double factor) throws IOException {
        out.write("COLUMNS\n");
        for (int j = 0; j < program.columns(); j++) {
            if (whole.get(j) && (j == 0 || !whole.get(j - 1))) {
                out.write(" MARKER 'MARKER' 'INTORG'\n");
            }
            if (program.gain()[j] != 0 || program.starts()[j] == program.starts()[j + 1]) {
                line(columnNames[j], sense.objective, program.gain()[j] * factor + 0.0);
            }
            for (int k = program.starts()[j]; k < program.starts()[j + 1]; k++) {
                line(columnNames[j], rowNames[program.entryRows()[k]], program.entries()[k]);
            }
            if (whole.get(j) && !whole.get(j + 1)) {
                out.write(" MARKER 'MARKER' 'INTEND'\n");
            }
        }
    }

    private char rowType(int row) {
        double least = program.rowLower()[row];
        double most = program.rowUpper()[row];
        return least == most ? 'E' : Double.isFinite(most) ? 'L' : Double.isFinite(least) ? 'G' : 'N';
    }

    private void writeRowBounds() throws IOException {
        out.write("RHS\n");
        for (int i = 0; i < program.rows(); i++) {
            double bound = rowType(i) == 'G' ? program.rowLower()[i] : program.rowUpper()[i];
            if (bound != 0 && Double.isFinite(bound)) {
                line("RHS", rowNames[i], bound);
            }
        }
        out.write("RANGES\n");
        for (int i = 0; i < program.rows(); i++) {
            if (rowType(i) == 'L' && Double.isFinite(program.rowLower()[i])) {
                line("RNG", rowNames[i], program.rowUpper()[i] - program.rowLower()[i]);
            }
        }
    }

    /** Readers differ on the bounds of a whole column that gives none, and on a negative upper bound that stands alone. */
    private void writeColumnBounds() throws IOException {
        out.write("BOUNDS\n");
        for (int j = 0; j < program.columns(); j++) {
            double least = program.lower()[j];
            double most = program.upper()[j];
            if (least == most) {
                line("FX BND", columnNames[j], least);
                continue;
            }
            if (Double.isInfinite(least)) {
                out.write((Double.isInfinite(most) ? " FR BND " : " MI BND ") + columnNames[j] + "\n");
            } else if (least != 0 || most < 0 || whole.get(j)) {
                line("LO BND", columnNames[j], least);
            }
            if (Double.isFinite(most)) {
                line("UP BND", columnNames[j], most);
            } else if (whole.get(j) && Double.isFinite(least)) {
                out.write(" PL BND " + columnNames[j] + "\n");
            }
        }
    }

    private void line(String first, String second, double number) throws IOException {
        out.write(" " + first + " " + second + " " + number + "\n");
    }
}
