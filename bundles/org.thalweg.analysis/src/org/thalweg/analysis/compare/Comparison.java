package org.thalweg.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.runner.Bench;
import org.thalweg.analysis.runner.Job;
import org.thalweg.analysis.runner.Snapshot;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.units.Unit;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** Scenarios side by side, the base first. */
public record Comparison(List<Entry> entries) {
    /** Steps times elements. A smaller model gains little from a warm start, and breaks ties as a single run does. */
    private static final int LARGE = 20_000;

    /** Scenarios with more changes between them are mostly solved sooner from no basis. */
    private static final int NEAR = 4;

    private static final int LONGEST_CHAIN = 3;

    /**
     * One scenario.
     *
     * @param digest present if there is an optimum
     * @param message otherwise, what went wrong and what to do
     */
    public record Entry(Case study, Outcome.Status status, String solver, String message, Optional<Digest> digest) {
        public String name() {
            return nameOf(study.scenario());
        }

        /** NaN without an optimum. */
        public double objective() {
            return digest.map(Digest::objective).orElse(Double.NaN);
        }
    }

    /** What a scenario is called in tables, where the model as written needs a name too. */
    public static String nameOf(String scenario) {
        return scenario.isEmpty() ? "base" : scenario;
    }

    /**
     * Solves cases of the study over the window, of which the first is the base. One without an optimum does not stop the others.
     *
     * @param observer sees each optimum before its results are let go
     * @throws CancellationException if the batch is cancelled
     */
    public static Comparison of(Study study, Window window, List<Case> cases, Batch batch, Consumer<Results> observer) {
        Case base = cases.get(0);
        for (Case other : cases) {
            if (!other.currency().equals(base.currency()) && !Unit.sameCurrency(other.currency(), base.currency())) {
                throw new BadInput(
                        Code.MIXED_CURRENCY,
                        nameOf(other.scenario()) + " counts in " + other.currency() + " and " + nameOf(base.scenario())
                                + " in " + base.currency(),
                        "compare scenarios of one currency");
            }
        }
        List<Entry> entries = new ArrayList<>();
        batch.run(
                study,
                new Scenarios(window, startsWarm(study, cases)),
                cases.stream().map(Case::scenario).toList(),
                (name, answer) -> {
                    Case own = cases.get(entries.size());
                    Verdict verdict = answer.value()
                            .orElseGet(() -> new Verdict(Outcome.Status.LIMIT, "", answer.failure(), Optional.empty()));
                    Optional<Results> results = verdict.results().map(kept -> kept.restore(own));
                    results.ifPresent(observer);
                    entries.add(new Entry(
                            own, verdict.status(), verdict.solver(), verdict.message(), results.map(Digest::of)));
                });
        return new Comparison(List.copyOf(entries));
    }

    private static boolean startsWarm(Study study, List<Case> cases) {
        Case base = cases.get(0);
        return (long) base.horizon().steps() * base.model().getElements().size() >= LARGE
                && cases.stream().allMatch(other -> study.changesBetween(base.scenario(), other.scenario()) <= NEAR);
    }

    private record Verdict(Outcome.Status status, String solver, String message, Optional<Snapshot> results) {}

    private record Scenarios(Window window, boolean warm) implements Job<String, Verdict> {
        @Override
        public int chain(int members) {
            return warm ? Math.min(LONGEST_CHAIN, (members + 1) / 2) : 1;
        }

        @Override
        public Worker<String, Verdict> open(Study study, Bench bench) {
            return scenario -> {
                Outcome outcome =
                        bench.solve(study.check(scenario, window).ready().orElseThrow());
                return new Verdict(
                        outcome.status(),
                        outcome.solver(),
                        outcome.message(),
                        outcome.results().map(Snapshot::of));
            };
        }

        @Override
        public String label(String scenario) {
            return nameOf(scenario);
        }
    }

    public Entry base() {
        return entries.get(0);
    }

    /** The gain over the base; NaN unless both have an optimum. */
    public double delta(Entry entry) {
        return difference(entry.objective(), base().objective());
    }

    /** Zero where two sums differ only by the solver's rounding. */
    public static double difference(double value, double base) {
        return Math.abs(value - base) <= 1e-10 * Math.abs(base) ? 0 : value - base;
    }
}
