package org.thalweg.analysis.pareto;

import org.thalweg.solver.Outcome;

/** There is no payoff table or no solution, and the outcome says why. */
public final class Unsolved extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Outcome outcome;

    Unsolved(Outcome outcome) {
        super(outcome.message());
        this.outcome = outcome;
    }

    public Outcome outcome() {
        return outcome;
    }
}
