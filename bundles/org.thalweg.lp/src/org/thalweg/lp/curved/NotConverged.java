package org.thalweg.lp.curved;

import org.thalweg.lp.SolverFailure;

/** The iterations ran out before the linear programmes agreed with the true functions. */
public final class NotConverged extends SolverFailure {
    private static final long serialVersionUID = 1L;

    private final transient Convergence reached;

    NotConverged(Convergence reached) {
        super("the non-linear solve did not converge in " + reached.iterations()
                + (reached.iterations() == 1 ? " iteration" : " iterations"));
        this.reached = reached;
    }

    public Convergence reached() {
        return reached;
    }
}
