package org.thalweg.lp.curved;

import java.util.Optional;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Solution;

/**
 * How a programme that may have curves was solved.
 *
 * @param solution an optimum's values hold the true functions
 * @param program the last linear stand-in, with its trust region, which the duals belong to
 * @param vertex that stand-in's own solution
 * @param convergence present for an optimum that took more than a linear solve
 */
public record Answer(Solution solution, LinearProgram program, Solution vertex, Optional<Convergence> convergence) {
    static Answer plain(Solution solution, LinearProgram program) {
        return new Answer(solution, program, solution, Optional.empty());
    }
}
