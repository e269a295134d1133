package org.thalweg.lp;

import java.util.Optional;

/** The proof that a feasible programme is unbounded: a direction that gains, and that no bound ever stops. */
public final class Ray {
    /** Above the solvers' tolerances, so that loops that gain nothing stay still. */
    private static final double FRICTION = 1e-5;

    private Ray() {}

    /** The change in each column; empty if no direction gains, or the search was stopped. */
    public static Optional<double[]> of(LinearProgram program, Solver solver, Control control) {
        return search(program, FRICTION, solver, control).or(() -> search(program, 0, solver, control));
    }

    private static Optional<double[]> search(LinearProgram program, double friction, Solver solver, Control control) {
        Movement movement = new Movement(program);
        for (int i = 0; i < program.rows(); i++) {
            movement.hold(i, room(program.rowLower()[i]), room(program.rowUpper()[i]));
        }
        for (int j = 0; j < program.columns(); j++) {
            if (Double.isInfinite(program.upper()[j])) {
                movement.allow(j, 1, 1, program.gain()[j] - friction);
            }
            if (Double.isInfinite(program.lower()[j])) {
                movement.allow(j, -1, 1, -program.gain()[j] - friction);
            }
        }
        return movement.change(movement.solve(solver, control)).filter(change -> program.objective(change) > 0);
    }

    private static double room(double bound) {
        return Double.isFinite(bound) ? 0 : bound;
    }
}
