package org.thalweg.analysis.sensitivity;

import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.analysis.Attempts.Attempt;
import org.thalweg.analysis.CrossRestart.Start;
import org.thalweg.analysis.compare.Indicators;
import org.thalweg.analysis.runner.Bench;
import org.thalweg.analysis.runner.Job;
import org.thalweg.analysis.runner.Snapshot;
import org.thalweg.data.time.Series;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.core.PresentValue;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;

/** Solves the trials of a plan. */
record Trials(Plan plan) implements Job<Start<Trial>, Attempt<Trials.Reading>> {
    /**
     * What one trial showed.
     *
     * @param results only of a scenario before it is varied
     */
    record Reading(
            Outcome.Status status,
            String solver,
            double measured,
            double cost,
            boolean local,
            Optional<Snapshot> results) {
        static final Reading FAILED = new Reading(Outcome.Status.LIMIT, "", Double.NaN, 0, false, Optional.empty());

        Reading withoutResults() {
            return new Reading(status, solver, measured, cost, local, Optional.empty());
        }
    }

    @Override
    public Worker<Start<Trial>, Attempt<Reading>> open(Study study, Bench bench) {
        return start -> {
            Trial trial = start.key();
            Case ready = trial.prepare(study, plan.window());
            Outcome outcome = bench.solve(ready, start.point());
            Reading reading = new Reading(
                    outcome.status(),
                    outcome.solver(),
                    outcome.results().map(this::measure).orElse(Double.NaN),
                    cost(ready),
                    outcome.results().filter(Results::isLocal).isPresent(),
                    outcome.results()
                            .filter(results ->
                                    trial.isIn(plan) && trial.settings().isEmpty())
                            .map(Snapshot::of));
            return new Attempt<>(reading, outcome.local());
        };
    }

    @Override
    public String label(Start<Trial> start) {
        return start.label(start.key().toString());
    }

    private double measure(Results results) {
        return plan.indicator()
                .map(indicator -> Indicators.of(results).basin(indicator))
                .orElse(results.objective());
    }

    /** A yearly cost is discounted like the benefits. */
    private double cost(Case ready) {
        return plan.project()
                .flatMap(Plan.Project::cost)
                .map(cost -> {
                    if (cost.unit().dimension().time() == 0) {
                        return cost.inSi();
                    }
                    double[] due = ready.sampler().totals(Series.of(cost));
                    PresentValue discount = new PresentValue(ready);
                    return IntStream.range(0, due.length)
                            .mapToDouble(t -> due[t] * discount.ofStep(t))
                            .sum();
                })
                .orElse(0.0);
    }
}
