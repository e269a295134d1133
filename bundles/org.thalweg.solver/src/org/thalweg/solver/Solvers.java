package org.thalweg.solver;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.thalweg.lp.WarmSolver;

/** Keeps the back ends warm from one case to the next. For one thread only. */
public final class Solvers implements AutoCloseable {
    private final SolverChoice choice;
    private final Map<SolverChoice, WarmSolver> opened = new EnumMap<>(SolverChoice.class);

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

    @Override
    public void close() {
        opened.values().forEach(WarmSolver::close);
        opened.clear();
    }
}
