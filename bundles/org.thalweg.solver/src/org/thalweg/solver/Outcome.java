package org.thalweg.solver;

import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.thalweg.lp.Solution;
import org.thalweg.solver.diagnosis.Diagnosis;
import org.thalweg.solver.explain.Explainer;
import org.thalweg.solver.results.Results;

/**
 * How a run ended.
 *
 * @param seconds the time spent in loading and running the solver, and in finding out why there is no optimum
 * @param results present if the status is {@code OPTIMAL}
 * @param message otherwise, what went wrong and what to do
 * @param diagnosis the causes, if the status is {@code INFEASIBLE} or {@code UNBOUNDED}
 * @param explainer present with the results; it holds on to the whole programme
 * @param local present with the results of a plain run, if their optimum is a local one
 */
public record Outcome(
        Status status,
        String solver,
        double seconds,
        Optional<Results> results,
        String message,
        Diagnosis diagnosis,
        Optional<Explainer> explainer,
        Optional<LocalSolution> local) {
    public Outcome(Status status, String solver, double seconds, Optional<Results> results, String message) {
        this(status, solver, seconds, results, message, Diagnosis.NONE, Optional.empty());
    }

    /** For a run without a local optimum. */
    public Outcome(
            Status status,
            String solver,
            double seconds,
            Optional<Results> results,
            String message,
            Diagnosis diagnosis,
            Optional<Explainer> explainer) {
        this(status, solver, seconds, results, message, diagnosis, explainer, Optional.empty());
    }

    /** The verdicts. Numerical trouble counts as a limit. */
    public enum Status {
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED,
        LIMIT,
        CANCELLED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Outcome without(Solution.None reason, Diagnosis diagnosis, String solver, double seconds) {
        BiFunction<Status, String, Outcome> ended = (status, general) -> new Outcome(
                status,
                solver,
                seconds,
                Optional.empty(),
                diagnosis.message().orElse(general),
                diagnosis,
                Optional.empty());
        return switch (reason) {
            case INFEASIBLE ->
                ended.apply(
                        Status.INFEASIBLE,
                        "no allocation meets every requirement; ease minimum flows, final storages, food"
                                + " security or demands that have no value");
            case UNBOUNDED ->
                ended.apply(
                        Status.UNBOUNDED,
                        "the benefit has no limit; give a capacity to what trades between fixed prices or"
                                + " runs at a negative cost");
            case TIME_LIMIT ->
                ended.apply(
                        Status.LIMIT,
                        "the time limit came before the optimum; allow more time, or shorten the horizon");
            case CANCELLED -> ended.apply(Status.CANCELLED, "the run was cancelled");
        };
    }
}
