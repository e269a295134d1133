package org.thalweg.analysis.sddp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.policy.Estimate;
import org.thalweg.analysis.policy.Operation;
import org.thalweg.analysis.sddp.Passes.Walk;
import org.thalweg.analysis.sddp.Training.Stop;
import org.thalweg.analysis.stages.FutureValue;
import org.thalweg.analysis.stages.Lanes;
import org.thalweg.analysis.stages.Stages;
import org.thalweg.data.Numbers;

/**
 * Iterates until a stopping rule holds. A net benefit may hold any constant, such as the value of a demand that is
 * always met, so changes are measured against the standard deviation of the benefit and not against its size.
 */
final class Trainer {
    /** Of the bound: what lies within the solver's tolerances. */
    private static final double NOISE = 1e-10;

    /** Of the deviation: a change that no user would notice, and one that counts as none at all. */
    private static final double SMALL = 1e-2;

    private static final double TINY = 1e-6;

    private static final int SETTLING = 10;
    private static final int RESTING = 50;

    /** So many solves are quick, and make a small problem's bound far closer than the statistics ask. */
    private static final long QUICK_SOLVES = 300_000;

    private static final int RECENT_WALKS = 40;

    private final Stages stages;
    private final Lanes lanes;
    private final Sddp.Request request;
    private final Batch batch;
    private final Passes passes;
    private final Random random;
    private final List<Deque<Integer>> decks;
    private final List<Training.Iteration> course = new ArrayList<>();
    private final Deque<Walk> recent = new ArrayDeque<>();
    private OptionalDouble exact = OptionalDouble.empty();
    private int nextSweep;
    private int nextCheck;

    Trainer(Stages stages, Lanes lanes, Sddp.Request request, Batch batch) {
        this.stages = stages;
        this.lanes = lanes;
        this.request = request;
        this.batch = batch;
        passes = new Passes(stages, lanes, request.aversion());
        random = new Random(request.paths().seed());
        decks = Stream.<Deque<Integer>>generate(ArrayDeque::new)
                .limit(stages.count())
                .toList();
    }

    List<FutureValue> futures() {
        return passes.futures();
    }

    Training train(long start) {
        Optional<Stop> stop = Optional.empty();
        while (stop.isEmpty()) {
            iterate();
            stop = proof().or(this::statistics).or(() -> limit(start));
        }
        if (stop.get() != Stop.TIME) {
            passes.explore(List.copyOf(recent), Math.max(QUICK_SOLVES, lanes.solves()) / 6);
        }
        double bound = Math.min(bound(), passes.bound());
        return new Training(
                bound,
                exact,
                stop.get(),
                List.copyOf(course),
                passes.cutsMade(),
                futures().stream().mapToInt(future -> future.planes().size()).sum(),
                lanes.solves(),
                lanes.solverSeconds(),
                (System.nanoTime() - start) / 1e9,
                lanes.threads());
    }

    private void iterate() {
        List<Walk> walks = passes.forward(
                Stream.generate(this::path).limit(request.passes()).toList());
        passes.backward(t -> walks.stream().map(walk -> walk.left().get(t)).toList());
        recent.addAll(walks);
        while (recent.size() > Math.max(RECENT_WALKS, walks.size())) {
            recent.removeFirst();
        }
        course.add(new Training.Iteration(
                passes.bound(),
                walks.stream().mapToDouble(Walk::benefit).average().orElseThrow()));
        batch.listener()
                .accept(new Batch.Progress(
                        course.size(),
                        request.iterations(),
                        List.of("SDDP, whose bound is " + Numbers.significant(bound(), 8) + " "
                                + stages.uncertainty().study().currency())));
    }

    /** Each step deals its outcomes like cards, so that a rare one comes up as often as it should. */
    private int[] path() {
        return decks.stream()
                .mapToInt(deck -> {
                    if (deck.isEmpty()) {
                        List<Integer> cards = IntStream.range(
                                        0, stages.uncertainty().outcomes())
                                .boxed()
                                .collect(Collectors.toCollection(ArrayList::new));
                        Collections.shuffle(cards, random);
                        deck.addAll(cards);
                    }
                    return deck.pop();
                })
                .toArray();
    }

    private double bound() {
        return course.get(course.size() - 1).bound();
    }

    private double tolerance(double share) {
        double deviation = recent.size() < 2
                ? 0
                : Estimate.of(recent.stream().mapToDouble(Walk::benefit).toArray())
                        .deviation();
        return share * deviation + NOISE * Math.abs(bound());
    }

    private boolean movedLess(double share, int iterations) {
        return course.size() > iterations
                && course.get(course.size() - 1 - iterations).bound() - bound() <= tolerance(share);
    }

    /** Follows every path, if they are few enough. Where that leaves a gap, all the points that they reach get cuts. */
    private Optional<Stop> proof() {
        if (course.size() < nextSweep || !movedLess(SMALL, 2)) {
            return Optional.empty();
        }
        Optional<Sweep> sweep = Sweep.of(stages, passes, request.aversion());
        if (sweep.isEmpty()) {
            nextSweep = 2 * course.size();
            return Optional.empty();
        }
        double value = sweep.get().value();
        // Without a new cut, what is left of the gap is the solver's rounding.
        if (bound() - value <= tolerance(TINY)
                || !passes.backward(sweep.get().left()::get) && bound() - value <= 1e3 * tolerance(TINY)) {
            exact = OptionalDouble.of(value);
            return Optional.of(Stop.EXACT);
        }
        return Optional.empty();
    }

    private Optional<Stop> statistics() {
        boolean settled = lanes.solves() >= QUICK_SOLVES && movedLess(SMALL, SETTLING) || movedLess(TINY, RESTING);
        if (course.size() < nextCheck || !settled) {
            return Optional.empty();
        }
        nextCheck = course.size() + SETTLING;
        List<Walk> walks =
                passes.forward(stages.uncertainty().sample(Operation.Paths.USUAL.count(), random.nextLong()));
        List<Walk> failed = walks.stream()
                .filter(walk -> !walk.kept())
                .limit(request.passes())
                .toList();
        passes.backward(t -> failed.stream().map(walk -> walk.left().get(t)).toList());
        // A simulation gives the mean, which says nothing of a measure that is averse to risk.
        boolean close = !request.aversion().isNeutral()
                || bound()
                        <= Estimate.of(walks.stream().mapToDouble(Walk::benefit).toArray())
                                        .high()
                                + tolerance(TINY);
        return failed.isEmpty() && close ? Optional.of(Stop.SETTLED) : Optional.empty();
    }

    private Optional<Stop> limit(long start) {
        if (course.size() >= request.iterations()) {
            return Optional.of(Stop.ITERATIONS);
        }
        return (System.nanoTime() - start) / 1e9 >= batch.control().timeLimit()
                ? Optional.of(Stop.TIME)
                : Optional.empty();
    }
}
