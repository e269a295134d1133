package org.thalweg.analysis.pareto;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.analysis.Batch;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.units.Quantity;
import org.thalweg.solver.GoalProgramme;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.objectives.Aim;
import org.thalweg.solver.objectives.Criterion;
import org.thalweg.solver.objectives.Goal;
import org.thalweg.solver.objectives.Goals;
import org.thalweg.solver.objectives.Payoff;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;

/**
 * One choice among objectives, which are given by name: weights or an order, with or without limits; or limits alone,
 * within which the net benefit is maximised.
 *
 * @param weights each for its objective's whole range in the payoff table
 * @param limits in the objective's unit or another that fits, or in per cent of the way from its best to its worst
 */
public record Preference(Map<String, Double> weights, List<String> order, Map<String, Quantity> limits) {
    /**
     * What came of it.
     *
     * @param goals those that it names, after the declared ones
     * @param payoff present where weights or limits needed it
     */
    public record Choice(List<Goal> goals, Optional<Payoff> payoff, Outcome outcome) {}

    public boolean isEmpty() {
        return weights.isEmpty() && order.isEmpty() && limits.isEmpty();
    }

    /**
     * @throws BadInput if an objective is unknown, or a limit has a unit that does not fit
     * @throws CancellationException if the batch is cancelled
     */
    public Choice solve(Study study, Case ready, Batch batch) {
        List<Goal> goals = goals(ready);
        List<String> names = goals.stream().map(Goal::name).toList();
        double[] worst = goals.stream().mapToDouble(this::stated).toArray();
        Optional<Payoff> payoff = Optional.empty();
        try {
            if (!weights.isEmpty() || limits.values().stream().anyMatch(Preference::isShare)) {
                payoff = Optional.of(Pareto.payoff(study, ready, goals, batch));
            }
        } catch (Unsolved none) {
            return new Choice(goals, payoff, none.outcome());
        }
        payoff.ifPresent(table -> limits.forEach((name, limit) -> {
            int k = names.indexOf(name);
            worst[k] = isShare(limit) ? table.level(k, limit.inSi()) : worst[k];
        }));
        Aim aim = weights.isEmpty()
                ? Aim.ranked(
                        goals.size(), order.stream().mapToInt(names::indexOf).toArray())
                : Aim.weighted(payoff.orElseThrow()
                        .perUnit(names.stream()
                                .mapToDouble(name -> weights.getOrDefault(name, 0.0))
                                .toArray()));
        try (GoalProgramme programme =
                new GoalProgramme(ready, goals, batch.solver(), batch.control(), batch.notices())) {
            Outcome outcome = programme.results(aim.within(worst));
            return new Choice(
                    goals,
                    payoff,
                    outcome.results().isPresent() ? outcome : explained(outcome, worst, programme, ready, batch));
        }
    }

    /** An objective alone has no range, so it is set against the net benefit. */
    private List<Goal> goals(Case ready) {
        Set<String> names = new LinkedHashSet<>(
                Goals.declared(ready).stream().map(Goal::name).toList());
        Stream.of(weights.keySet(), order, limits.keySet()).forEach(names::addAll);
        if (names.size() == 1) {
            names.add(Goals.NET_BENEFIT);
        }
        return Goals.named(ready, List.copyOf(names));
    }

    private static boolean isShare(Quantity limit) {
        return "%".equals(limit.unit().symbol());
    }

    private double stated(Goal goal) {
        Quantity limit = limits.get(goal.name());
        if (limit == null || isShare(limit)) {
            return Double.NaN;
        }
        return goal.convert(limit)
                .orElseThrow(() -> new BadInput(
                        Code.WRONG_DIMENSION,
                        "the limit " + limit + " does not measure " + goal.name(),
                        "give it in " + goal.criterion().unit() + ", or in % of its range"));
    }

    /** The model's own fault, if it has one; else which limit is out of reach. */
    private Outcome explained(Outcome outcome, double[] worst, GoalProgramme programme, Case ready, Batch batch) {
        if (outcome.status() == Outcome.Status.LIMIT) {
            return outcome;
        }
        Outcome plain = batch.solve(ready);
        if (plain.status() == outcome.status()) {
            return plain;
        }
        String message = "an objective can get better without end; give a capacity to what that takes";
        if (outcome.status() == Outcome.Status.INFEASIBLE) {
            message = IntStream.range(0, worst.length)
                            .filter(k -> !Double.isNaN(worst[k]))
                            .mapToObj(k -> beyondReach(k, worst[k], programme))
                            .flatMap(Optional::stream)
                            .reduce((one, other) -> one + ", and " + other)
                            .orElse("each limit can be kept, but not all together")
                    + "; ease a limit";
        }
        return new Outcome(outcome.status(), outcome.solver(), outcome.seconds(), Optional.empty(), message);
    }

    private static Optional<String> beyondReach(int index, double limit, GoalProgramme programme) {
        Criterion objective = programme.criteria().get(index);
        return Optional.of(programme.reach(Aim.ranked(programme.criteria().size(), index)))
                .filter(best -> best.isOptimal() && objective.sign() * (best.values()[index] - limit) < 0)
                .map(best -> objective.name() + " cannot be " + (objective.maximised() ? "above " : "below ")
                        + Numbers.significant(best.values()[index], 7) + " " + objective.unit());
    }
}
