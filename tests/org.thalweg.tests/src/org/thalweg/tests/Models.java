package org.thalweg.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.thalweg.data.Problem;
import org.thalweg.lp.Control;
import org.thalweg.solver.Optimisation;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** Models given as text. */
public final class Models {
    private Models() {}

    /** Puts the format line and a basin with these properties before the elements, which begin on line 3. */
    public static String text(String basin, String elements) {
        return "format 1\nbasin Test { " + basin + " }\n" + elements;
    }

    public static Path write(Path folder, String name, String text) {
        Path file = folder.resolve(name);
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For a model that needs no other file. */
    public static Study open(String text) {
        try {
            Path file = Files.createTempFile("model", ".basin");
            try {
                return Study.open(Files.writeString(file, text));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Problem> problems(String text) {
        return open(text).checkAll(Window.WHOLE);
    }

    /** Fails if the scenario has an error; an empty name is the model as written. */
    public static Case ready(Study study, String scenario) {
        Study.Checked checked = study.check(scenario, Window.WHOLE);
        return checked.ready().orElseThrow(() -> new AssertionError("invalid model: " + checked.problems()));
    }

    /** Fails if another solver had to step in. */
    public static Outcome outcome(Case study, SolverChoice solver) {
        Control unlimited = new Control(Double.POSITIVE_INFINITY, () -> false, progress -> {});
        return new Optimisation(study).solve(solver, unlimited, notice -> {
            throw new AssertionError(notice);
        });
    }

    /** Fails unless there is an optimum. */
    public static Results solve(Case study, SolverChoice solver) {
        Outcome outcome = outcome(study, solver);
        return outcome.results()
                .orElseThrow(() -> new AssertionError(solver + ": " + outcome.status() + ": " + outcome.message()));
    }

    public static Results solve(String text, SolverChoice solver) {
        return solve(ready(open(text), ""), solver);
    }
}
