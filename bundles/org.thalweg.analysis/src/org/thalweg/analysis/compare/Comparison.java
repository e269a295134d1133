package org.thalweg.analysis.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.thalweg.analysis.Batch;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.units.Unit;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;

/** Scenarios side by side, the base first. */
public record Comparison(List<Entry> entries) {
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
     * Solves the cases, of which the first is the base. One without an optimum does not stop the others.
     *
     * @param observer sees each optimum, on any thread, before its results are let go
     * @throws CancellationException if the batch is cancelled
     */
    public static Comparison of(List<Case> cases, Batch batch, Consumer<Results> observer) {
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
        return new Comparison(batch.map(cases, study -> nameOf(study.scenario()), (study, own) -> {
            Outcome outcome = own.solve(study);
            outcome.results().ifPresent(observer);
            return new Entry(
                    study,
                    outcome.status(),
                    outcome.solver(),
                    outcome.message(),
                    outcome.results().map(Digest::of));
        }));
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
