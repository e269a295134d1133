package org.thalweg.ui.open;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.thalweg.lp.Control;
import org.thalweg.solver.Optimisation;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.Solvers;

/** A model's solver thread. It keeps a solver for each scenario, so that a solve goes on from the one before. */
final class Solving {
    /** Each holds a whole programme. */
    private static final int MOST_WARM = 3;

    private final Worker worker;

    /** The one that was used longest ago comes first. Only the worker's thread touches them. */
    private final Map<String, Solvers> warm = new LinkedHashMap<>(MOST_WARM, 1, true);

    Solving(Consumer<String> faults) {
        worker = new Worker("solver", faults);
    }

    Worker worker() {
        return worker;
    }

    /** On the worker's thread. */
    Outcome solve(String scenario, Optimisation optimisation, Control control, Consumer<String> notices) {
        Solvers solvers = warm.computeIfAbsent(scenario, name -> new Solvers(SolverChoice.AUTO));
        if (warm.size() > MOST_WARM) {
            Objects.requireNonNull(warm.remove(warm.keySet().iterator().next())).close();
        }
        return optimisation.solve(solvers, control, notices);
    }

    void close() {
        worker.run(() -> warm.values().forEach(Solvers::close));
        worker.close();
    }
}
