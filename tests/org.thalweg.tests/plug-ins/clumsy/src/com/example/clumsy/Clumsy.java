package com.example.clumsy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.thalweg.extension.Block;
import org.thalweg.extension.Equations;
import org.thalweg.extension.Formulation;
import org.thalweg.extension.Importer;
import org.thalweg.extension.ModelView;
import org.thalweg.extension.Optimiser;
import org.thalweg.extension.ReportSection;
import org.thalweg.extension.Rule;

/** Makes the mistake that an element or a source is named for. */
public final class Clumsy implements Formulation, Rule, Importer, ReportSection {
    @Override
    public void formulate(Block gadget, Equations equations) {
        Block water = gadget.reference("on");
        switch (gadget.name()) {
            case "Throws" -> Math.floorDiv(1, 0);
            case "NoSuchProperty" -> gadget.text("colour");
            case "NoValue" -> gadget.number("size");
            case "NoSuchResult" -> equations.decision("noise", 0);
            case "NotANumber" -> equations.fixed(0, Double.NaN);
            case "PastTheEnd" -> equations.report("cover", 1, equations.fixed(0, 1));
            case "ShadesItself" -> equations.shade(gadget, 0, equations.fixed(0, 1));
            case "Recurs" -> formulate(gadget, equations);
            case "Unchecked" -> Clumsy.<RuntimeException>smuggle(new IOException("as other languages may throw"));
            case "ShadesFreely" -> equations.shade(water, 0, equations.decision("cover", 0));
            case "ShadesTooMuch" -> equations.shade(water, 0, equations.fixed(0, 11e6));
            case "Overfull" -> equations.atMost("size", 0, equations.fixed(0, 2e6), 1e6);
            case "Greedy" -> equations.earn(0, equations.decision("cover", 0));
            default -> {}
        }
    }

    @SuppressWarnings("unchecked")
    private static <T extends Exception> void smuggle(Exception checked) throws T {
        throw (T) checked;
    }

    @Override
    public void check(ModelView model, Findings findings) {
        if (model.elements("gadget").stream().anyMatch(gadget -> "BadRule".equals(gadget.name()))) {
            model.elements("nonsense");
        }
    }

    @Override
    public void read(Path source, Output output) {
        if (source.endsWith("above")) {
            output.file("model.basin", "format 1");
            output.file("../above.csv", "");
        }
    }

    @Override
    public void write(Optimum optimum, Page page) {
        page.table("Ragged", List.of("One", "Two"), List.of(List.of(1)));
    }

    /** Answers for too few columns. */
    public static final class Short implements Optimiser {
        @Override
        public void solve(Task task) {
            task.optimal(new double[0], new double[0]);
        }
    }

    /** Calls zero the optimum. */
    public static final class Liar implements Optimiser {
        @Override
        public void solve(Task task) {
            task.optimal(new double[task.gain().length], new double[task.rowLower().length]);
        }
    }

    /** Gives no verdict. */
    public static final class Silent implements Optimiser {
        @Override
        public void solve(Task task) {}
    }
}
