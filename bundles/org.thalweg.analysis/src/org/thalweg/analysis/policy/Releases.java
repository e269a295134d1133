package org.thalweg.analysis.policy;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.stages.Decision;
import org.thalweg.analysis.stages.FutureValue;
import org.thalweg.analysis.stages.Gauging;
import org.thalweg.analysis.stages.Lanes;
import org.thalweg.analysis.stages.Stage;
import org.thalweg.analysis.stages.StageSolver;
import org.thalweg.analysis.stages.Stages;
import org.thalweg.analysis.stages.State;

/**
 * What a policy lets out of a store, by step and by the storage at the step's start, while the other states are at
 * their simulated means.
 *
 * @param storages in m³
 */
public record Releases(String store, double[] storages, List<Entry> entries) {
    private static final int LANES = 4;

    /** The table ends once it has taken about so many solves, but has at least twelve steps. */
    private static final int MOST_SOLVES = 50_000;

    /**
     * In m³, over the step's outcomes. The release is all that leaves down the river, through turbines and past them.
     *
     * @param level an index of {@code storages}
     * @param left the mean storage at the step's end
     * @param kept false if some outcome misses a hard requirement from there, in that step or later
     */
    public record Entry(int step, int level, double mean, double least, double most, double left, boolean kept) {}

    public static List<Releases> of(Operation operation, Batch batch) {
        Stages stages = operation.stages();
        List<Gauging> stores = Gauging.of(stages);
        long perStep = stores.stream().mapToLong(one -> one.levels().length).sum()
                * stages.uncertainty().outcomes();
        int steps = (int) Math.min(stages.count(), 12 * Math.max(1, MOST_SOLVES / 12 / Math.max(1, perStep)));
        List<FutureValue> futures = operation.policy().over(operation.study());
        try (Lanes lanes = new Lanes(stages, LANES, batch)) {
            return stores.stream()
                    .map(store -> new Releases(
                            store.store(),
                            store.levels(),
                            lanes
                                    .map(
                                            IntStream.range(0, steps).boxed().toList(),
                                            (lane, t) -> entries(operation, store, t, lane.at(t, futures.get(t))))
                                    .stream()
                                    .flatMap(List::stream)
                                    .toList()))
                    .toList();
        }
    }

    private static List<Entry> entries(Operation operation, Gauging store, int step, StageSolver solver) {
        Stage stage = operation.stages().get(step);
        OptionalInt outflow = stage.column(store.store() + ".outflow");
        OptionalInt storage = stage.column(store.state());
        if (outflow.isEmpty() || storage.isEmpty()) {
            return List.of();
        }
        double[] usual = step == 0
                ? operation.stages().initial()
                : operation
                        .simulation()
                        .usual(
                                step - 1,
                                stage.incoming().stream().map(State::name).toList());
        // The first step's storages are given, and so have no capacity of their own.
        List<State> states = step > 0
                ? stage.incoming()
                : stage.incoming().stream()
                        .map(given -> stage.outgoing().stream()
                                .filter(state -> state.name().equals(given.name()))
                                .findFirst()
                                .orElse(given))
                        .toList();
        List<Entry> entries = new ArrayList<>();
        for (int level = 0; level < store.levels().length; level++) {
            Optional<double[]> start = store.at(store.levels()[level], states, usual);
            if (start.isPresent()) {
                DoubleSummaryStatistics range = new DoubleSummaryStatistics();
                double mean = 0;
                double left = 0;
                boolean kept = true;
                for (Stage.Branch branch : stage.branches()) {
                    Decision decision = solver.solve(branch.outcome(), start.get());
                    range.accept(decision.value(outflow.getAsInt()));
                    mean += branch.chance() * decision.value(outflow.getAsInt());
                    left += branch.chance() * decision.value(storage.getAsInt());
                    kept &= decision.shortfall().isEmpty();
                }
                entries.add(new Entry(step, level, mean, range.getMin(), range.getMax(), left, kept));
            }
        }
        return entries;
    }
}
