package org.thalweg.analysis.runner;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.thalweg.lp.Control;
import org.thalweg.solver.Optimisation;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.Solvers;
import org.thalweg.solver.core.StartingPoint;
import org.thalweg.validation.Case;

/** What one worker solves with. */
public final class Bench implements AutoCloseable {
    private final Solvers solvers;
    private final Control control;
    private final Consumer<String> notices;

    public Bench(SolverChoice solver, Control control, Consumer<String> notices) {
        solvers = new Solvers(solver);
        this.control = control;
        this.notices = notices;
    }

    public SolverChoice solver() {
        return solvers.choice();
    }

    /** They are closed with the bench. */
    public Solvers solvers() {
        return solvers;
    }

    /** Its time limit holds for each solve. */
    public Control control() {
        return control;
    }

    public Consumer<String> notices() {
        return notices;
    }

    /**
     * Changes the solver's programme into that of the case, and goes on from the last basis.
     *
     * @throws CancellationException if the batch is cancelled
     */
    public Outcome solve(Case study) {
        return solve(study, Optional.empty());
    }

    /** The same, seeking a local optimum near the point. */
    public Outcome solve(Case study, Optional<StartingPoint> point) {
        Outcome outcome = new Optimisation(study, point).solve(solvers, control, notices);
        if (outcome.status() == Outcome.Status.CANCELLED) {
            throw new CancellationException(outcome.message());
        }
        return outcome;
    }

    @Override
    public void close() {
        solvers.close();
    }
}
