package org.thalweg.solver;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.thalweg.lp.WarmSolver;
import org.thalweg.solver.core.Labels;

/** Keeps the back ends warm from one case to the next. For one thread only. */
public final class Solvers implements AutoCloseable {
    private final SolverChoice choice;
    private final Map<SolverChoice, WarmSolver> opened = new HashMap<>();
    private final Map<WarmSolver, Labels> last = new HashMap<>();

    public Solvers(SolverChoice choice) {
        this.choice = choice;
    }

    public SolverChoice choice() {
        return choice;
    }

    /** The one that suits so many columns; the same as last time, if it is the same back end. */
    public WarmSolver pick(int columns, Consumer<String> notices) {
        return opened.computeIfAbsent(
                choice.forSize(columns), key -> key.pick(0, notices).warm());
    }

    /** The same, for a programme with these labels. */
    WarmSolver pick(Labels labels, int columns, Consumer<String> notices) {
        WarmSolver solver = pick(columns, notices);
        Labels before = last.put(solver, labels);
        if (before != null && !before.matches(labels)) {
            solver.basis().ifPresent(basis -> solver.startFrom(before.carry(basis, labels)));
        }
        return solver;
    }

    @Override
    public void close() {
        opened.values().forEach(WarmSolver::close);
        opened.clear();
        last.clear();
    }
}
