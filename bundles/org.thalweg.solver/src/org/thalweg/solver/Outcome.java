package org.thalweg.solver;

import java.util.Locale;
import java.util.Optional;
import org.thalweg.solver.results.Results;

/**
 * How a run ended.
 *
 * @param results present if the status is {@code OPTIMAL}
 * @param seconds the time spent in the solver
 */
public record Outcome(Status status, String solver, double seconds, Optional<Results> results) {
    /** The verdicts, with what each means to the user. */
    public enum Status {
        OPTIMAL("the optimum was found"),
        INFEASIBLE("no allocation meets every requirement; ease minimum flows, final storages, food security or"
                + " demands that have no value"),
        UNBOUNDED("the benefit has no limit; give a capacity to what trades between fixed prices or runs at a"
                + " negative cost"),
        LIMIT("the time limit was reached before the optimum; allow more time, or shorten the horizon"),
        CANCELLED("the run was cancelled");

        private final String meaning;

        Status(String meaning) {
            this.meaning = meaning;
        }

        public String meaning() {
            return meaning;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
