package org.thalweg.analysis.pareto;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.analysis.Batch;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.model.Origin;
import org.thalweg.solver.GoalProgramme;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.objectives.Aim;
import org.thalweg.solver.objectives.Criterion;
import org.thalweg.solver.objectives.Goal;
import org.thalweg.solver.objectives.Goals;
import org.thalweg.solver.objectives.Payoff;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;

/** Finds a Pareto front, and the solutions behind its points. */
public final class Pareto {
    /** Unless a request says otherwise, a front may take so many runs for each point. */
    private static final int RUNS_PER_POINT = 4;

    private Pareto() {}

    /**
     * What to look for.
     *
     * @param objectives by name; if there are none, {@link Goals#usual}
     * @param points the most to return
     * @param runs the most to make, beyond the payoff table, which is always made
     */
    public record Request(List<String> objectives, int points, long seed, int runs) {
        public Request(List<String> objectives, int points, long seed) {
            this(objectives, points, seed, (int) Math.min(Integer.MAX_VALUE, RUNS_PER_POINT * (points + 5L)));
        }
    }

    /**
     * The case must come from the study.
     *
     * @throws BadInput if there are fewer than two objectives, or one is unknown
     * @throws Unsolved if the model is infeasible, or an objective has no bound
     * @throws CancellationException if the batch is cancelled
     */
    public static Front of(Study study, Case ready, Request request, Batch batch) {
        List<Goal> goals =
                request.objectives().isEmpty() ? Goals.usual(ready) : Goals.named(ready, request.objectives());
        if (goals.size() < 2) {
            throw new BadInput(
                    Code.MISSING_PROPERTY,
                    Origin.of(ready.basin()).place(),
                    "a trade-off needs two objectives, and there is only "
                            + goals.get(0).name(),
                    "declare more, such as objective Shortage { measure: irrigationDeficit } or objective Output { sum: Plant.output  sense: max }, or choose among "
                            + Goals.all(ready).stream().map(Goal::name).collect(Collectors.joining(", ")));
        }
        Runs runs = new Runs(study, ready, checked(goals, ready), batch);
        Payoff payoff = runs.payoff();
        Sieve sieve = new Sieve(payoff);
        for (int k = 0; k < goals.size(); k++) {
            sieve.offer(new Front.Point(payoff.rows().get(k), Aim.favouring(k, goals.size())));
        }
        List<Front.Point> points = sieve.points();
        OptionalDouble gap = OptionalDouble.empty();
        if (goals.size() == 2 && runs.isLinear()) {
            Corners corners = new Corners(runs, payoff, request, points);
            points = corners.points();
            gap = OptionalDouble.of(corners.gap());
        } else if (points.size() > 1) {
            points = new Sampling(runs, payoff, request, sieve).points();
        }
        Comparator<Front.Point> order = IntStream.range(0, goals.size())
                .mapToObj(k -> Comparator.<Front.Point>comparingDouble(point -> payoff.regret(k, point.values()[k])))
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        return new Front(ready.scenario(), payoff, points.stream().sorted(order).toList(), gap, runs.effort());
    }

    /** A fault of the model belongs to the whole analysis, not to each of its members. */
    private static List<Goal> checked(List<Goal> goals, Case ready) {
        GoalProgramme.check(ready, goals);
        return goals;
    }

    /** The payoff table alone, which throws as {@link #of} does. */
    public static Payoff payoff(Study study, Case ready, List<Goal> goals, Batch batch) {
        return new Runs(study, ready, checked(goals, ready), batch).payoff();
    }

    /**
     * All the results at one point of the case's front.
     *
     * @throws CancellationException if the batch is cancelled
     */
    public static Outcome solution(Case ready, Front front, int point, Batch batch) {
        List<Goal> goals = Goals.named(
                ready, front.objectives().stream().map(Criterion::name).toList());
        try (GoalProgramme programme =
                new GoalProgramme(ready, goals, batch.solver(), batch.control(), batch.notices())) {
            return Visits.at(front.points().get(point), programme);
        }
    }

    /** Hands over the results at each point in turn, with the point's index; none where a solve fails. */
    public static void solutions(
            Study study, Case ready, Front front, Batch batch, BiConsumer<Integer, Optional<Results>> receiver) {
        int[] tour = Hypercube.tour(front.points().stream()
                .map(point -> IntStream.range(0, point.values().length)
                        .mapToDouble(k -> front.payoff().regret(k, point.values()[k]))
                        .toArray())
                .toList());
        batch.run(
                study,
                new Visits(Runs.search(ready, front.objectives())),
                Arrays.stream(tour)
                        .mapToObj(index -> new Visits.Stop(index, front.points().get(index)))
                        .toList(),
                (stop, answer) -> {
                    if (answer.value().isEmpty()) {
                        batch.notices().accept("point " + (stop.index() + 1) + " has no results: " + answer.failure());
                    }
                    receiver.accept(stop.index(), answer.value().map(snapshot -> snapshot.restore(ready)));
                });
    }
}
