package org.thalweg.lp;

import java.util.Optional;

/**
 * A back end that remembers its last programme. It changes in place whatever differs in the next one, and goes on from
 * the last basis. Rows and columns keep their meaning by position, so new ones belong at the end. For one thread only.
 */
public abstract class WarmSolver extends Solver implements AutoCloseable {
    /** Empty before the first solve, and for a back end that always starts cold. */
    public abstract Optional<Basis> basis();

    /** The next solve depends on this basis alone, and not on the solves before it. */
    public abstract void startFrom(Basis basis);

    /** The next solve starts cold. */
    public abstract void forget();

    /**
     * As {@link #solve}, from the last basis and in at most so many pivots. Empty if there is no basis or the pivots ran out;
     * the next solve then starts cold.
     */
    public Optional<Solution> solveNearby(LinearProgram program, double[] nudge, Control control, int pivots) {
        return Optional.empty();
    }

    /** Frees its memory. */
    @Override
    public void close() {
        forget();
    }

    /** For a back end that cannot start warm. */
    static WarmSolver around(Solver solver) {
        return new WarmSolver() {
            @Override
            public Solver cold() {
                return solver;
            }

            @Override
            public String name() {
                return solver.name();
            }

            @Override
            protected Solution optimise(LinearProgram program, double[] nudge, Control control) {
                return solver.optimise(program, nudge, control);
            }

            @Override
            public Optional<Basis> basis() {
                return Optional.empty();
            }

            @Override
            public void startFrom(Basis basis) {}

            @Override
            public void forget() {}
        };
    }
}
