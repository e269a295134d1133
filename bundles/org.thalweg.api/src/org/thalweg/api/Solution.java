package org.thalweg.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.thalweg.data.Numbers;
import org.thalweg.data.Spelling;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Results;

/** How a solve ended and, at an optimum, its results. */
public final class Solution {
    private final Status status;
    private final String solver;
    private final String message;
    private final Optional<Results> results;
    private final String currency;
    private final List<Problem> warnings;
    private final List<String> notices;

    /** The verdicts. */
    public enum Status {
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED,
        /** Stopped by the time limit, an interrupt or numerical trouble. */
        LIMIT
    }

    Solution(Outcome outcome, String currency, List<Problem> warnings, List<String> notices) {
        status = switch (outcome.status()) {
            case OPTIMAL -> Status.OPTIMAL;
            case INFEASIBLE -> Status.INFEASIBLE;
            case UNBOUNDED -> Status.UNBOUNDED;
            case LIMIT, CANCELLED -> Status.LIMIT;
        };
        solver = outcome.solver();
        message = outcome.message();
        results = outcome.results();
        this.currency = currency;
        this.warnings = warnings;
        this.notices = List.copyOf(notices);
    }

    public Status status() {
        return status;
    }

    /** Why there is no optimum, and what to do; empty if there is one. */
    public String message() {
        return message;
    }

    /** The solver that gave the verdict. */
    public String solver() {
        return solver;
    }

    /** The label of the model's money, such as {@code $}. */
    public String currency() {
        return currency;
    }

    /** What validation doubts in the scenario that was solved. */
    public List<Problem> warnings() {
        return warnings;
    }

    /** What happened on the way, such as a change of solver. */
    public List<String> notices() {
        return notices;
    }

    /**
     * The net benefit over the horizon, discounted if the model gives a rate.
     *
     * @throws IllegalStateException without an optimum
     */
    public double objective() {
        return Numbers.clean(optimum().objective());
    }

    /** Whether the optimum is a local one, as with a head that varies, so that a better one may exist. False without an optimum. */
    public boolean isLocalOptimum() {
        return results.filter(Results::isLocal).isPresent();
    }

    /** Such as {@code Dam.waterValue} and {@code Market.Maize.price}; none without an optimum. */
    public List<String> resultNames() {
        return results.stream().flatMap(Results::all).map(ResultSeries::name).toList();
    }

    /**
     * One result over time.
     *
     * @throws IllegalArgumentException if it is not among the {@link #resultNames}
     * @throws IllegalStateException without an optimum
     */
    public Series series(String name) {
        Results optimum = optimum();
        ResultSeries found = optimum.find(name)
                .orElseThrow(() -> new IllegalArgumentException("there is no result " + name + "; "
                        + Spelling.remedy(name, resultNames(), "see resultNames()")));
        return new Series(
                found.info().unit().symbolIn(currency),
                optimum.dates(found),
                Arrays.stream(optimum.inTime(found)).map(Numbers::clean).toArray());
    }

    private Results optimum() {
        return results.orElseThrow(() -> new IllegalStateException("there is no optimum: " + message));
    }
}
