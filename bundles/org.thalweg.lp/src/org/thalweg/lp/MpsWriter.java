package org.thalweg.lp;

import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** Writes free MPS, as a maximisation. */
public final class MpsWriter {
    private static final String OBJECTIVE = "benefit";

    private final LinearProgram program;
    private final Writer out;
    private final String[] rowNames;
    private final String[] columnNames;

    /** Names are made unique and free of what MPS readers stumble over. */
    public MpsWriter(LinearProgram program, IntFunction<String> rowName, IntFunction<String> columnName, Writer out) {
        this.program = program;
        this.out = out;
        rowNames = names(program.rows(), rowName);
        columnNames = names(program.columns(), columnName);
    }

    private static String[] names(int count, IntFunction<String> name) {
        Set<String> taken = new HashSet<>(Set.of(OBJECTIVE));
        String[] names = new String[count];
        for (int i = 0; i < count; i++) {
            String safe = safe(name.apply(i));
            names[i] = taken.add(safe) ? safe : safe + "#" + i;
        }
        return names;
    }

    private static String safe(String name) {
        char[] letters = name.substring(0, Math.min(name.length(), 200)).toCharArray();
        for (int i = 0; i < letters.length; i++) {
            char c = letters[i];
            letters[i] = c < 128 && Character.isLetterOrDigit(c) || i > 0 && (c == '.' || c == '-') ? c : '_';
        }
        return new String(letters);
    }

    /** Gains are multiplied by {@code gainUnit}, so that the file's optimum is in the caller's money. */
    public void write(String title, List<String> comments, double gainUnit) throws IOException {
        for (String comment : comments) {
            out.write("* " + comment + "\n");
        }
        out.write("NAME " + safe(title) + "\nOBJSENSE\n    MAX\nROWS\n N " + OBJECTIVE + "\n");
        for (int i = 0; i < program.rows(); i++) {
            out.write(" " + sense(i) + " " + rowNames[i] + "\n");
        }
        out.write("COLUMNS\n");
        for (int j = 0; j < program.columns(); j++) {
            if (program.gain()[j] != 0 || program.starts()[j] == program.starts()[j + 1]) {
                line(columnNames[j], OBJECTIVE, program.gain()[j] * gainUnit);
            }
            for (int k = program.starts()[j]; k < program.starts()[j + 1]; k++) {
                line(columnNames[j], rowNames[program.entryRows()[k]], program.entries()[k]);
            }
        }
        writeRowBounds();
        writeColumnBounds();
        out.write("ENDATA\n");
    }

    private char sense(int row) {
        double least = program.rowLower()[row];
        double most = program.rowUpper()[row];
        return least == most ? 'E' : Double.isFinite(most) ? 'L' : Double.isFinite(least) ? 'G' : 'N';
    }

    private void writeRowBounds() throws IOException {
        out.write("RHS\n");
        for (int i = 0; i < program.rows(); i++) {
            double bound = sense(i) == 'G' ? program.rowLower()[i] : program.rowUpper()[i];
            if (bound != 0 && Double.isFinite(bound)) {
                line("RHS", rowNames[i], bound);
            }
        }
        out.write("RANGES\n");
        for (int i = 0; i < program.rows(); i++) {
            if (sense(i) == 'L' && Double.isFinite(program.rowLower()[i])) {
                line("RNG", rowNames[i], program.rowUpper()[i] - program.rowLower()[i]);
            }
        }
    }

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
            } else if (least != 0) {
                line("LO BND", columnNames[j], least);
            }
            if (Double.isFinite(most)) {
                line("UP BND", columnNames[j], most);
            }
        }
    }

    private void line(String first, String second, double number) throws IOException {
        out.write(" " + first + " " + second + " " + number + "\n");
    }
}
