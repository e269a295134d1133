package org.thalweg.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.analysis.Attempts;
import org.thalweg.analysis.Attempts.Attempt;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.CrossRestart;
import org.thalweg.analysis.CrossRestart.Pair;
import org.thalweg.analysis.CrossRestart.Start;
import org.thalweg.analysis.runner.Answer;
import org.thalweg.analysis.runner.Bench;
import org.thalweg.analysis.runner.Job;
import org.thalweg.analysis.runner.Snapshot;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.units.Unit;
import org.thalweg.solver.LocalSolution;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** Scenarios side by side, the base first. */
public final class Comparison {
    /** Steps times elements. A smaller model gains little from a warm start, and breaks ties as a single run does. */
    private static final int LARGE = 20_000;

    /** Scenarios with more changes between them are mostly solved sooner from no basis. */
    private static final int NEAR = 4;

    private static final int LONGEST_CHAIN = 3;

    private final List<Attempts<Solved>> scenarios;
    private final List<Entry> entries;

    private Comparison(List<Attempts<Solved>> scenarios) {
        this.scenarios = scenarios;
        entries = scenarios.stream().map(attempts -> attempts.best().entry()).toList();
    }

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
        List<Integer> all = IntStream.range(0, cases.size()).boxed().toList();
        Scenarios job = new Scenarios(cases.stream().map(Case::scenario).toList(), window, startsWarm(study, cases));
        Map<Integer, Attempts<Solved>> found = CrossRestart.solve(
                all, all.stream().map(other -> new Pair<>(0, other)).toList(), starts -> {
                    List<Attempt<Solved>> attempts = new ArrayList<>();
                    batch.run(
                            study,
                            job,
                            starts,
                            (start, answer) -> attempts.add(receive(cases.get(start.key()), answer, observer)));
                    return attempts;
                });
        found.values().forEach(attempts -> attempts.best().unseen().ifPresent(observer));
        return new Comparison(List.copyOf(found.values()));
    }

    /** A local optimum's results wait until it is known to be the best. */
    private static Attempt<Solved> receive(Case own, Answer<Verdict> answer, Consumer<Results> observer) {
        Verdict verdict = answer.value()
                .orElseGet(() ->
                        new Verdict(Outcome.Status.LIMIT, "", answer.failure(), Optional.empty(), Optional.empty()));
        Optional<Results> results = verdict.results().map(kept -> kept.restore(own));
        results.filter(optimum -> !optimum.isLocal()).ifPresent(observer);
        Entry entry = new Entry(own, verdict.status(), verdict.solver(), verdict.message(), results.map(Digest::of));
        return new Attempt<>(new Solved(entry, results.filter(Results::isLocal)), verdict.local());
    }

    private record Solved(Entry entry, Optional<Results> unseen) {}

    private static boolean startsWarm(Study study, List<Case> cases) {
        Case base = cases.get(0);
        return (long) base.horizon().steps() * base.model().getElements().size() >= LARGE
                && cases.stream().allMatch(other -> study.changesBetween(base.scenario(), other.scenario()) <= NEAR);
    }

    private record Verdict(
            Outcome.Status status,
            String solver,
            String message,
            Optional<Snapshot> results,
            Optional<LocalSolution> local) {}

    private record Scenarios(List<String> names, Window window, boolean warm) implements Job<Start<Integer>, Verdict> {
        @Override
        public int chain(int members) {
            return warm ? Math.min(LONGEST_CHAIN, (members + 1) / 2) : 1;
        }

        @Override
        public Worker<Start<Integer>, Verdict> open(Study study, Bench bench) {
            return start -> {
                Outcome outcome = bench.solve(
                        study.check(names.get(start.key()), window).ready().orElseThrow(), start.point());
                return new Verdict(
                        outcome.status(),
                        outcome.solver(),
                        outcome.message(),
                        outcome.results().map(Snapshot::of),
                        outcome.local());
            };
        }

        @Override
        public String label(Start<Integer> start) {
            return start.label(nameOf(names.get(start.key())));
        }
    }

    public List<Entry> entries() {
        return entries;
    }

    /** Whether some optimum is a local one. */
    public boolean isLocal() {
        return entries.stream().anyMatch(this::isLocal);
    }

    public boolean isLocal(Entry entry) {
        return attempts(entry).best().unseen().isPresent();
    }

    public Entry base() {
        return entries.get(0);
    }

    /** The gain over the base: zero within the noise, and NaN unless both have an optimum. */
    public double delta(Entry entry) {
        return difference(entry.objective(), base().objective(), noise(entry));
    }

    /** Up to this, a difference from the base's net benefit may come only from where two searches ended. */
    public double noise(Entry entry) {
        return entry == base() ? 0 : attempts(entry).noise() + scenarios.get(0).noise();
    }

    /** The same for another figure, by how it differs between the optima that were found for each of the two. */
    public double noise(Entry entry, ToDoubleFunction<Digest> figure) {
        ToDoubleFunction<Solved> value =
                solved -> figure.applyAsDouble(solved.entry().digest().orElseThrow());
        return attempts(entry).spread(value) + scenarios.get(0).spread(value);
    }

    private Attempts<Solved> attempts(Entry entry) {
        return scenarios.get(entries.indexOf(entry));
    }

    /** Zero also where the difference lies within the noise of local optima. */
    public static double difference(double value, double base, double noise) {
        return Math.abs(value - base) <= noise ? 0 : difference(value, base);
    }

    /** Zero where two sums differ only by the solver's rounding. */
    public static double difference(double value, double base) {
        return Math.abs(value - base) <= 1e-10 * Math.abs(base) ? 0 : value - base;
    }
}
