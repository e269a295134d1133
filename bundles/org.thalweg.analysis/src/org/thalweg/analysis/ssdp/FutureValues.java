package org.thalweg.analysis.ssdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.inflows.Uncertainty;
import org.thalweg.analysis.stages.FutureValue;
import org.thalweg.analysis.stages.Planes;
import org.thalweg.analysis.stages.Stages;
import org.thalweg.data.BadInput;
import org.thalweg.data.Numbers;
import org.thalweg.model.water.Reservoir;

/**
 * Future values by sampling stochastic dynamic programming.
 *
 * @param stages without final storages if the policy is stationary
 * @param futures the worth of what is left after each month of a year or, if it is not stationary, after each step
 * @param expected the objective that the recursion expects over the horizon; empty if the policy is stationary
 * @param changes for each sweep over the year, the greatest relative change of a water value
 * @param notes how it was made, in sentences
 */
public record FutureValues(
        Stages stages, List<FutureValue> futures, OptionalDouble expected, List<Double> changes, List<String> notes) {
    public static final double TOLERANCE = 1e-3;
    private static final int MOST_SWEEPS = 300;
    private static final double MOST_INERTIA = 0.005;

    /**
     * @param points storages in each reservoir's grid; empty for a number that suits the model
     * @throws BadInput naming what needs SDDP
     * @throws Halt if no policy can keep the hard requirements
     */
    static FutureValues of(Uncertainty uncertainty, OptionalInt points, Batch batch) {

        boolean recorded = !uncertainty.years().isEmpty();
        Stages stages = Stages.of(
                recorded ? uncertainty.withOpenEnd() : uncertainty, Scope.refusals(uncertainty.study()), batch);
        Scope.check(stages);
        boolean one = uncertainty.study().all(Reservoir.class).stream()
                        .filter(Reservoir::isEnabled)
                        .count()
                < 2;
        int count = points.orElse(recorded ? one ? 21 : 7 : one ? 41 : 21);
        Optional<String> unsteady =
                recorded ? Scope.unsteadiness(stages) : Optional.of("the inflows have no record of years");
        if (unsteady.isEmpty()) {
            return stationary(stages, count, batch);
        }
        return finite(recorded ? Stages.of(uncertainty, batch) : stages, count, unsteady.get(), batch);
    }

    public boolean isStationary() {
        return expected.isEmpty();
    }

    public boolean converged() {
        return changes.isEmpty() || changes.get(changes.size() - 1) <= TOLERANCE;
    }

    private static FutureValues finite(Stages stages, int points, String reason, Batch batch) {
        FutureValue[] futures = new FutureValue[stages.count()];
        try (Recursion recursion = new Recursion(stages, points, batch)) {
            Ahead ahead =
                    Ahead.nothing(recursion.grid(stages.get(stages.count() - 1).outgoing()));
            for (int t = stages.count() - 1; t >= 0; t--) {
                batch.listener()
                        .accept(new Batch.Progress(
                                stages.count() - 1 - t,
                                stages.count(),
                                List.of(stages.get(t).period().toString())));
                futures[t] = t == stages.count() - 1 ? Planes.NONE : ahead.seenFrom(stages.get(t));
                ahead = recursion.once(t, ahead);
            }
            List<String> notes = List.of(
                    method(stages, points),
                    "The policy is for this horizon and its final storages, and is not stationary: " + reason + ".");
            return new FutureValues(
                    stages, List.of(futures), OptionalDouble.of(ahead.expected().values()[0]), List.of(), notes);
        }
    }

    /** Sweeps back over the first year again and again, from a future that is worth nothing. */
    private static FutureValues stationary(Stages stages, int points, Batch batch) {
        double yearly =
                1 / (1 + stages.uncertainty().study().basin().getDiscountRate().inSi());
        long start = System.nanoTime();
        Ahead[] after = new Ahead[Scope.MONTHS];
        List<Double> changes = new ArrayList<>();
        List<double[]> past = new ArrayList<>();
        int circles = 0;
        try (Recursion recursion = new Recursion(stages, points, batch)) {
            Ahead end =
                    Ahead.nothing(recursion.grid(stages.get(Scope.MONTHS - 1).outgoing()));
            do {
                Ahead ahead = end;
                for (int t = Scope.MONTHS - 1; t >= 0; t--) {
                    batch.listener()
                            .accept(new Batch.Progress(
                                    Scope.MONTHS - 1 - t, Scope.MONTHS, List.of("sweep " + (changes.size() + 1))));
                    after[t] = ahead;
                    ahead = recursion.again(
                            t,
                            t == 0 ? end.grid() : recursion.grid(stages.get(t).incoming()),
                            ahead);
                }
                // Without a discount the values grow for ever. Only their differences guide a release.
                double empty = ahead.expected().values()[0];
                Ahead earlier = new Ahead(ahead.scenarios().stream()
                        .map(one -> one.map(value -> (value - empty) * yearly))
                        .toList());
                double[] now = earlier.expected().values();
                double change = change(end.expected().values(), now);
                changes.add(change);
                circles += past.stream().anyMatch(old -> change(old, now) < 0.9 * change) ? 1 : 0;
                recursion.settle(inertia(circles) * (points - 1) * usualRise(now));
                past.add(now);
                end = earlier;
            } while (changes.get(changes.size() - 1) > TOLERANCE
                    && changes.size() < MOST_SWEEPS
                    && (System.nanoTime() - start) / 1e9 < batch.control().timeLimit());
            List<FutureValue> futures = IntStream.range(0, Scope.MONTHS)
                    .<FutureValue>mapToObj(t -> after[t].seenFrom(stages.get(t)))
                    .toList();
            List<String> notes = List.of(method(stages, points), "The policy is the same in every year.");
            return new FutureValues(stages, futures, OptionalDouble.empty(), List.copyOf(changes), notes);
        }
    }

    /**
     * Two targets that are about as good in the mean may serve single years differently, and then take turns for ever. So
     * each time that the values circle back, a target must gain twice as much to replace the last.
     *
     * @return that gain, as a share of what a full reservoir is worth at the median water value
     */
    private static double inertia(int circles) {
        return circles == 0 ? 0 : Math.min(MOST_INERTIA, 5e-6 * Math.pow(2, circles));
    }

    private static double[] rises(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(node -> Math.abs(values[node] - values[node - 1]))
                .toArray();
    }

    private static double usualRise(double[] values) {
        double[] rises = rises(values);
        return Math.max(
                Arrays.stream(rises).sorted().skip(rises.length / 2).findFirst().orElse(0),
                1e-6 * Arrays.stream(rises).sum() + 1e-3);
    }

    /** Of the rises from node to node. One that is next to nothing counts by the median's size. */
    private static double change(double[] before, double[] now) {
        double[] rises = rises(now);
        double usual = usualRise(now);
        return IntStream.range(1, now.length)
                .mapToDouble(node -> Math.abs(now[node] - now[node - 1] - before[node] + before[node - 1])
                        / Math.max(usual, rises[node - 1]))
                .max()
                .orElse(0);
    }

    private static String method(Stages stages, int points) {
        int years = stages.uncertainty().years().size();
        String grid = " through " + points + " storages of each reservoir";
        return years == 0
                ? "Each step's draw is known before its release, and future values are tangents" + grid + "."
                : "Future values are cubics" + grid + ". They follow " + Numbers.count(years, "year")
                        + " of the record, each as a whole, under one target release for all.";
    }
}
