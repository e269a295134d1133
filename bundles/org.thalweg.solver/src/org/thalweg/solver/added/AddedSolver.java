package org.thalweg.solver.added;

import org.jspecify.annotations.Nullable;
import org.thalweg.extension.Optimiser;
import org.thalweg.extension.registry.Contribution;
import org.thalweg.extension.registry.Misuse;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.lp.SolverFailure;

/** A plug-in's solver. As any other, it is not taken on trust: {@link Solver} checks each optimum. */
public final class AddedSolver extends Solver {
    private final Contribution declared;
    private final Optimiser optimiser;

    public AddedSolver(Contribution declared) {
        this.declared = declared;
        optimiser = declared.create(Optimiser.class);
    }

    @Override
    public String name() {
        return declared.get("name");
    }

    @Override
    protected Solution optimise(LinearProgram program, double[] nudge, Control control) {
        Errand task = new Errand(program, control);
        declared.guard(() -> optimiser.solve(task));
        if (task.verdict != null) {
            return task.verdict;
        }
        if (!task.shouldStop()) {
            throw new SolverFailure(name() + " reached no verdict");
        }
        return control.cancelled().getAsBoolean() ? Solution.None.CANCELLED : Solution.None.TIME_LIMIT;
    }

    /** It hands out copies, since the check of the answer needs the programme as it was. */
    private static final class Errand implements Optimiser.Task {
        private final LinearProgram program;
        private final Control control;
        private final long start = System.nanoTime();
        private volatile @Nullable Solution verdict;

        Errand(LinearProgram given, Control control) {
            program = new LinearProgram(
                    given.gain().clone(),
                    given.lower().clone(),
                    given.upper().clone(),
                    given.rowLower().clone(),
                    given.rowUpper().clone(),
                    given.starts().clone(),
                    given.entryRows().clone(),
                    given.entries().clone());
            this.control = control;
        }

        @Override
        public double[] gain() {
            return program.gain();
        }

        @Override
        public double[] lower() {
            return program.lower();
        }

        @Override
        public double[] upper() {
            return program.upper();
        }

        @Override
        public double[] rowLower() {
            return program.rowLower();
        }

        @Override
        public double[] rowUpper() {
            return program.rowUpper();
        }

        @Override
        public int[] starts() {
            return program.starts();
        }

        @Override
        public int[] entryRows() {
            return program.entryRows();
        }

        @Override
        public double[] entries() {
            return program.entries();
        }

        @Override
        public boolean shouldStop() {
            return control.cancelled().getAsBoolean() || (System.nanoTime() - start) / 1e9 >= control.timeLimit();
        }

        @Override
        public void optimal(double[] values, double[] duals) {
            if (values.length != program.columns() || duals.length != program.rows()) {
                throw new Misuse("an optimum needs a value for each column and a dual for each row");
            }
            verdict = new Solution.Optimal(values.clone(), duals.clone());
        }

        @Override
        public void infeasible() {
            verdict = Solution.None.INFEASIBLE;
        }

        @Override
        public void unbounded() {
            verdict = Solution.None.UNBOUNDED;
        }
    }
}
