package org.thalweg.lp;

/** A solver ran into numerical trouble, or cannot run at all. */
public class SolverFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SolverFailure(String message) {
        super(message);
    }
}
