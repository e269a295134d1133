package org.thalweg.lp;

import java.util.Arrays;
import java.util.Optional;

/**
 * A small programme that stays with a solver, for one thread at a time. This class solves it anew each time; a back
 * end that can do better changes its own copy, and goes on from the last basis.
 */
public class HeldProgram extends EditableProgram implements AutoCloseable {
    private final Solver solver;
    private long nanos;

    /** An optimum, with what one more unit of each column would gain. */
    public record Vertex(double objective, double[] values, double[] reducedGains, double[] duals) {}

    public HeldProgram(LinearProgram program, Solver solver) {
        super(program);
        this.solver = solver;
    }

    /**
     * Empty if it is infeasible or unbounded.
     *
     * @throws SolverFailure after numerical trouble
     */
    public Optional<Vertex> solve() {
        LinearProgram program = program();
        return vertex(program, solveApart(program));
    }

    public static Optional<Vertex> vertex(LinearProgram program, Solution solution) {
        if (!(solution instanceof Solution.Optimal optimum)) {
            return Optional.empty();
        }
        double[] reduced = new double[program.columns()];
        Arrays.setAll(reduced, j -> program.reducedGain(j, optimum.duals()));
        return Optional.of(new Vertex(program.objective(optimum.values()), optimum.values(), reduced, optimum.duals()));
    }

    /** Solves another programme from the start, and leaves this one as it is. */
    public final Solution solveApart(LinearProgram program) {
        long start = System.nanoTime();
        try {
            return solver.solve(program, Control.NONE);
        } finally {
            spent(start);
        }
    }

    /** Counts the time since then as the solver's. */
    protected final void spent(long start) {
        nanos += System.nanoTime() - start;
    }

    /** The time in the back end's own solves, without that for handing over changes and answers. */
    public final double solverSeconds() {
        return nanos / 1e9;
    }

    @Override
    public void close() {}
}
