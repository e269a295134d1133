package org.thalweg.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.thalweg.solver.LocalSolution;

/** The solves of one case: its own, and those that {@link CrossRestart} started from other cases' optima. */
public final class Attempts<V> {
    private final List<Attempt<V>> all = new ArrayList<>();
    private Attempt<V> best;

    /** @param local present if it ended in a local optimum */
    public record Attempt<V>(V value, Optional<LocalSolution> local) {
        double objective() {
            return local.map(LocalSolution::objective).orElse(Double.NEGATIVE_INFINITY);
        }
    }

    Attempts(Attempt<V> own) {
        all.add(own);
        best = own;
    }

    /** Returns whether it beats the best so far by more than their accuracy. */
    boolean add(Attempt<V> attempt) {
        all.add(attempt);
        double gain = attempt.objective() - best.objective();
        best = gain > 0 ? attempt : best;
        return gain > accuracy();
    }

    public V best() {
        return best.value();
    }

    Optional<LocalSolution> local() {
        return best.local();
    }

    private double accuracy() {
        return local().map(LocalSolution::accuracy).orElse(0.0);
    }

    /** By how much the net benefit may be off because the optimum is local; 0 for a global one. */
    public double noise() {
        return accuracy() + spreadOver(Attempt::objective);
    }

    /** How far a figure differs between the best optimum and those that a run could as well have ended in. */
    public double spread(ToDoubleFunction<V> figure) {
        return spreadOver(attempt -> figure.applyAsDouble(attempt.value()));
    }

    /** A restart that ended clearly below the case's own solve says only that it began far away. */
    private double spreadOver(ToDoubleFunction<Attempt<V>> figure) {
        double least = Math.min(all.get(0).objective(), best.objective() - accuracy());
        return all.stream()
                .filter(attempt -> attempt.local().isPresent() && attempt.objective() >= least)
                .mapToDouble(attempt -> Math.abs(figure.applyAsDouble(attempt) - figure.applyAsDouble(best)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }
}
