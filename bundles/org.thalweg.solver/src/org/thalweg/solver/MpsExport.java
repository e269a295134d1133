package org.thalweg.solver;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.thalweg.data.Numbers;
import org.thalweg.data.units.Quantity;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.MpsWriter;
import org.thalweg.lp.Rescaled;
import org.thalweg.lp.Search;
import org.thalweg.lp.Solution;
import org.thalweg.lp.SolverFailure;
import org.thalweg.lp.curved.Answer;
import org.thalweg.lp.curved.Relation;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Clock;
import org.thalweg.solver.core.Programme;
import org.thalweg.solver.results.Results;

/** The programme that a run solves, as an MPS file for another solver. */
public final class MpsExport {
    /** Whole numbers are freed if no other choice of them gains more than this share of the optimum. */
    private static final double SAME_OPTIMUM = 1e-7;

    private final Build build;
    private final Programme.Finished finished;
    private final LinearProgram program;
    private final int[] whole;
    private final Content content;
    private final Optional<Outcome> outcome;
    private final List<String> notes;

    /** What the file holds. */
    public enum Content {
        /** The model itself, which is linear but for any whole numbers. */
        EXACT("exact"),
        /** The linear programme in which the solve of a non-linear model ended. */
        LAST_LINEARISATION("lastLinearisation"),
        /** The one with which that solve began, since it stopped without a verdict. */
        FIRST_LINEARISATION("firstLinearisation");

        private final String word;

        Content(String word) {
            this.word = word;
        }

        @Override
        public String toString() {
            return word;
        }
    }

    private MpsExport(
            Optimisation source,
            LinearProgram program,
            Content content,
            Optional<Outcome> outcome,
            List<String> notes) {
        build = source.build();
        finished = source.finished();
        whole = whole(finished);
        this.program = program;
        this.content = content;
        this.outcome = outcome;
        this.notes = List.copyOf(notes);
    }

    /** Solves the model first if it is not linear, as a run with this solver would. */
    public static MpsExport of(Optimisation source, SolverChoice solver, Control control, Consumer<String> notices) {
        Programme.Finished finished = source.finished();
        LinearProgram first = finished.rescaled().program();
        if (finished.curvature().relations().stream()
                .allMatch(relation -> relation instanceof Relation.Chords curve
                        && curve.shape().straight())) {
            return new MpsExport(source, first, Content.EXACT, Optional.empty(), List.of());
        }
        List<Answer> answers = new ArrayList<>();
        Outcome outcome = source.solve(solver, control, notices, answers::add);
        if (outcome.status() == Outcome.Status.LIMIT || outcome.status() == Outcome.Status.CANCELLED) {
            List<String> notes = List.of(
                    "The model is not linear, and its solve stopped: " + outcome.message() + ".",
                    "This is its first linearisation, a rough stand-in whose optimum is not the net benefit.");
            return new MpsExport(source, first, Content.FIRST_LINEARISATION, Optional.of(outcome), notes);
        }
        Answer answer = answers.get(answers.size() - 1);
        LinearProgram program = freed(answer.program(), first, whole(finished));
        List<String> notes = new ArrayList<>();
        if (answer.vertex() instanceof Solution.Optimal vertex) {
            double optimum = answer.program().objective(vertex.values());
            notes.addAll(describe(
                    outcome.results().orElseThrow(),
                    optimum * finished.rescaled().gainUnit()));
            if (!keepsOptimum(program, whole(finished), optimum, solver, control)) {
                program = answer.program();
                notes.add(
                        "The whole numbers are fixed as the run chose them, since this linearisation may misjudge other choices.");
            }
        } else {
            notes.add("The model is not linear, and is " + outcome.status() + ": " + outcome.message() + ".");
            notes.add("This is the last linearisation that was tried.");
        }
        return new MpsExport(source, program, Content.LAST_LINEARISATION, Optional.of(outcome), notes);
    }

    private static int[] whole(Programme.Finished finished) {
        return finished.curvature().in(finished.rescaled()).whole();
    }

    private static List<String> describe(Results results, double optimum) {
        String currency = " " + results.study().currency();
        return List.of(
                "The model is not linear. This is the last linearisation of its solve, which holds only near the run's "
                        + (results.isLocal() ? "local optimum." : "optimum."),
                "It gives a net benefit of " + Numbers.significant(optimum, 10) + currency
                        + ", and the true functions give " + Numbers.significant(results.objective(), 10) + currency
                        + ".");
    }

    /** With the bounds that the whole columns had before the solve fixed them. */
    private static LinearProgram freed(LinearProgram last, LinearProgram first, int[] whole) {
        double[] lower = last.lower().clone();
        double[] upper = last.upper().clone();
        for (int column : whole) {
            lower[column] = first.lower()[column];
            upper[column] = first.upper()[column];
        }
        return last.within(lower, upper);
    }

    private static boolean keepsOptimum(
            LinearProgram freed, int[] whole, double optimum, SolverChoice solver, Control control) {
        if (whole.length == 0) {
            return true;
        }
        try {
            // Even a small search can take ojAlgo minutes, so auto takes what it would for a large one.
            Search search =
                    solver.pick(Integer.MAX_VALUE, notice -> {}).search(freed, whole, SAME_OPTIMUM / 10, control);
            return search.stop().isEmpty()
                    && freed.objective(search.best().orElseThrow()) <= optimum + SAME_OPTIMUM * Math.abs(optimum);
        } catch (SolverFailure undecided) {
            return false;
        }
    }

    public Content content() {
        return content;
    }

    /** Empty if the model needed no solve. */
    public Optional<Outcome> outcome() {
        return outcome;
    }

    /** Sentences on how the file differs from the model, which also stand at its head. */
    public List<String> notes() {
        return notes;
    }

    public Optimisation.Size size() {
        return new Optimisation.Size(program.rows(), program.columns(), program.nonzeros());
    }

    /** The number of columns that are marked as whole numbers. */
    public int integers() {
        return whole.length;
    }

    /** Writes free MPS whose objective is in the model's currency. */
    public void write(Writer out, MpsWriter.Sense sense) throws IOException {
        List<String> legend = new ArrayList<>(List.of((sense == MpsWriter.Sense.MAXIMISE
                        ? "Maximise the net benefit."
                        : "Minimise the cost, which is minus the net benefit.")
                + " Names read element.role.time."));
        legend.addAll(notes);
        finished.units()
                .forEach((commodity, size) -> legend.add("One unit of "
                        + commodity.name().toLowerCase(Locale.ROOT) + " is "
                        + new Quantity(
                                Numbers.clean(size / commodity.customary().inSi()), commodity.customary()) + "."));
        new MpsWriter(program, whole, sense, this::rowName, this::columnName, out)
                .write(
                        build.study().basin().getName(),
                        legend,
                        finished.rescaled().gainUnit());
    }

    /** A solve may add rows and columns of its own at the end. */
    private String rowName(int row) {
        return row < finished.original().rows() ? name(build.programme().row(row)) : "linearisation." + row;
    }

    private String columnName(int column) {
        Rescaled rescaled = finished.rescaled();
        return column < rescaled.program().columns()
                ? name(build.programme().column(rescaled.originalColumn(column)))
                : "linearisation." + column;
    }

    private static String name(Programme.Meaning meaning) {
        Clock clock = meaning.family().clock();
        String segment = clock.segment(meaning.index());
        String time = clock.date(meaning.index()) + (segment.isEmpty() ? "" : "." + segment);
        return meaning.family().owner().getName() + "." + meaning.family().role() + "." + time;
    }
}
