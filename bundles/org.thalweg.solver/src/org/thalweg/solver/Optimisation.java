package org.thalweg.solver;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.units.Quantity;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.MpsWriter;
import org.thalweg.lp.Rescaled;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.lp.SolverFailure;
import org.thalweg.lp.ojalgo.OjAlgoSolver;
import org.thalweg.solver.audit.Audit;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Programme;
import org.thalweg.solver.core.Solved;
import org.thalweg.solver.results.Results;
import org.thalweg.solver.results.Segments;
import org.thalweg.validation.Case;

/** A case as a linear programme, ready to be solved or exported. */
public final class Optimisation {
    private final Build build;
    private final Programme.Finished finished;

    /** The size of the programme that the solver gets. */
    public record Size(int rows, int columns, int nonzeros) {}

    public Optimisation(Case study) {
        build = Formulations.of(study);
        finished = build.programme().finish();
    }

    public Size size() {
        LinearProgram program = finished.rescaled().program();
        return new Size(program.rows(), program.columns(), program.nonzeros());
    }

    /** The names of the results that an optimum will have. */
    public List<String> resultNames() {
        return build.reports().names();
    }

    /** Solves, and checks the answer. Numerical trouble never ends in a result. */
    public Outcome solve(SolverChoice choice, Control control, Consumer<String> notices) {
        return solve(choice, control, notices, System.nanoTime());
    }

    /** The time since {@code start} includes loading a solver, and a first one's failed attempt. */
    private Outcome solve(SolverChoice choice, Control control, Consumer<String> notices, long start) {
        Solver solver = choice.pick(size().columns(), notices);
        try {
            Solution solution = solver.solve(finished.rescaled().program(), finished.nudge(), control);
            double seconds = (System.nanoTime() - start) / 1e9;
            return solution instanceof Solution.Optimal optimum
                    ? new Outcome(Outcome.Status.OPTIMAL, solver.name(), seconds, Optional.of(audited(optimum)), "")
                    : Outcome.without((Solution.None) solution, solver.name(), seconds);
        } catch (SolverFailure failure) {
            if (choice == SolverChoice.AUTO && solver instanceof OjAlgoSolver) {
                notices.accept(failure.getMessage() + "; trying HiGHS");
                return solve(SolverChoice.HIGHS, control, notices, start);
            }
            String message =
                    failure.getMessage() + "; try the other solver, and look for values of very different sizes";
            return new Outcome(
                    Outcome.Status.LIMIT, solver.name(), (System.nanoTime() - start) / 1e9, Optional.empty(), message);
        }
    }

    private Results audited(Solution.Optimal optimum) {
        Results results = build.results(
                new Solved(finished.original(), finished.rescaled().restore(optimum)));
        List<String> faults = Audit.faults(results, finished.units());
        if (!faults.isEmpty()) {
            throw new SolverFailure("the solver's answer fails the check: " + faults.get(0));
        }
        return results;
    }

    /** Writes free MPS whose optimum is the net benefit, in the model's currency. */
    public void writeMps(Writer out) throws IOException {
        Rescaled rescaled = finished.rescaled();
        Programme programme = build.programme();
        List<String> legend = new ArrayList<>(List.of("Maximise the net benefit. Names read element.role.time."));
        finished.units()
                .forEach((commodity, size) -> legend.add("One unit of "
                        + commodity.name().toLowerCase(Locale.ROOT) + " is "
                        + new Quantity(
                                Numbers.clean(size / commodity.customary().inSi()), commodity.customary()) + "."));
        new MpsWriter(
                        rescaled.program(),
                        row -> name(programme.row(row)),
                        column -> name(programme.column(rescaled.originalColumn(column))),
                        out)
                .write(build.study().basin().getName(), legend, rescaled.gainUnit());
    }

    private String name(Programme.Meaning meaning) {
        Horizon horizon = build.horizon();
        Segments segments = build.segments();
        int index = meaning.index();
        String time =
                switch (meaning.family().resolution()) {
                    case STEP -> horizon.period(index).toString();
                    case SEGMENT ->
                        horizon.period(segments.stepOf(index))
                                + (segments.count() > 1 ? "." + segments.name(index) : "");
                    case YEAR -> Integer.toString(horizon.yearLabel(index));
                };
        return meaning.family().owner().getName() + "." + meaning.family().role() + "." + time;
    }
}
