package org.thalweg.analysis.pieces;

import java.util.Optional;
import org.thalweg.solver.Outcome;

/** An analysis cannot go on, because one of its solves has no optimum. */
public final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Outcome outcome;

    public Halt(Outcome outcome) {
        super(outcome.message());
        this.outcome = outcome;
    }

    public Halt(Outcome.Status status, String solver, String message) {
        this(new Outcome(status, solver, 0, Optional.empty(), message));
    }

    /** With a diagnosis, if it is the model itself that has no optimum. */
    public Outcome outcome() {
        return outcome;
    }
}
