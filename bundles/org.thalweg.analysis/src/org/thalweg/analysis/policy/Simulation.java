package org.thalweg.analysis.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.ensemble.Gatherer;
import org.thalweg.analysis.ensemble.Sample;
import org.thalweg.analysis.ensemble.Spread;
import org.thalweg.analysis.pieces.Halt;
import org.thalweg.analysis.stages.Decision;
import org.thalweg.analysis.stages.FutureValue;
import org.thalweg.analysis.stages.Lanes;
import org.thalweg.analysis.stages.Stage;
import org.thalweg.analysis.stages.Stages;
import org.thalweg.analysis.stages.State;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.lp.SolverFailure;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.core.LinearisationError;
import org.thalweg.solver.results.Results;

/**
 * A policy followed along some paths. Money is discounted.
 *
 * @param benefits the net benefit of each path over the horizon
 * @param endValues what the policy says that each path's leftovers are worth
 * @param results those of the first paths, with prices; of all, unless they would fill the memory
 * @param spread of all paths
 * @param misses for each hard requirement, such as {@code Delta's minimum flow}, the number of paths that miss it
 * @param usual by step, the mean of each state that it leaves
 * @param error of the linearisation over the paths, if the model is not linear
 */
public record Simulation(
        double[] benefits,
        double[] endValues,
        List<Results> results,
        Spread spread,
        Map<String, Integer> misses,
        List<Map<String, Double>> usual,
        String solver,
        LinearisationError error) {
    private static final int LANES = 4;
    private static final int AT_ONCE = 16;
    private static final int KEPT_COLUMNS = 4_000_000;

    private record Walk(
            Results results,
            LinearisationError error,
            double endValue,
            Set<String> missed,
            List<Map<String, Double>> left) {}

    /**
     * The stages must {@linkplain Policy#suit suit} the policy. Each path is checked like an optimum.
     *
     * @throws BadInput if the policy does not fit
     * @throws Halt if a step has no decision
     */
    public static Simulation of(Stages stages, Policy policy, List<int[]> paths, Batch batch) {
        List<FutureValue> futures = policy.over(stages.uncertainty().study());
        checkValued(stages, futures);
        double[] benefits = new double[paths.size()];
        double[] endValues = new double[paths.size()];
        List<Results> kept = new ArrayList<>();
        List<LinearisationError> errors = new ArrayList<>();
        Map<String, Integer> misses = new TreeMap<>();
        List<Map<String, Double>> usual = Stream.<Map<String, Double>>generate(HashMap::new)
                .limit(stages.count())
                .toList();
        try (Lanes lanes = new Lanes(stages, LANES, batch);
                Gatherer gatherer = new Gatherer(stages.uncertainty().horizon())) {
            for (int done = 0; done < paths.size(); ) {
                batch.listener().accept(new Batch.Progress(done, paths.size(), List.of("the simulation")));
                List<int[]> some = paths.subList(done, Math.min(paths.size(), done + AT_ONCE));
                for (Walk walk : lanes.map(
                        some, (lane, path) -> walk(stages, futures, path, lane.follow(path, futures), batch))) {
                    benefits[done] = walk.results().objective();
                    endValues[done++] = walk.endValue();
                    errors.add(walk.error());
                    gatherer.add(Sample.of(walk.results()));
                    if (kept.size() < Math.max(AT_ONCE, KEPT_COLUMNS / Math.max(1000, stages.columns()))) {
                        kept.add(walk.results());
                    }
                    walk.missed().forEach(subject -> misses.merge(subject, 1, Integer::sum));
                    for (int t = 0; t < usual.size(); t++) {
                        Map<String, Double> means = usual.get(t);
                        walk.left()
                                .get(t)
                                .forEach((name, value) -> means.merge(name, value / paths.size(), Double::sum));
                    }
                }
            }
            return new Simulation(
                    benefits,
                    endValues,
                    kept,
                    gatherer.spread(),
                    misses,
                    usual,
                    lanes.solver(),
                    LinearisationError.mean(errors));
        }
    }

    /** A store that the policy does not know would be emptied in every step. */
    private static void checkValued(Stages stages, List<FutureValue> futures) {
        for (int t = 0; t < stages.count() - 1; t++) {
            for (State state : stages.get(t).outgoing()) {
                if (!state.isInflow() && !futures.get(t).states().contains(state.name())) {
                    throw new BadInput(
                            Code.POLICY_MISFIT,
                            "the policy has no value for " + state.name() + ", which "
                                    + stages.get(t).period() + " leaves to the next step",
                            "use it on the model that it was made for, or make a new one");
                }
            }
        }
    }

    private static Walk walk(
            Stages stages, List<FutureValue> futures, int[] path, List<Decision> decisions, Batch batch) {
        Set<String> missed = new TreeSet<>();
        List<Map<String, Double>> left = new ArrayList<>();
        for (int t = 0; t < path.length; t++) {
            Stage stage = stages.get(t);
            Decision decision = decisions.get(t);
            decision.shortfall().ifPresent(shortfall -> {
                if (!shortfall.possible()) {
                    throw new Halt(
                            Outcome.Status.INFEASIBLE,
                            "",
                            "on one path, the policy leaves " + stage.period() + " with no way to keep "
                                    + shortfall.safeguard().cause()
                                    + shortfall.safeguard().explain(shortfall.depth())
                                    + "; make the policy for these inflows");
                }
                missed.addAll(shortfall.missed());
            });
            stage.runaway(decision.next()).ifPresent(state -> {
                throw new Halt(Outcome.Status.UNBOUNDED, "", state.name() + " pays without limit; give it one");
            });
            Map<String, Double> states = new HashMap<>();
            Stream.concat(stage.outgoing().stream().map(State::name), futures.get(t).states().stream())
                    .forEach(name ->
                            states.put(name, decision.value(stage.column(name).orElseThrow())));
            left.add(states);
        }
        try {
            Stages.PathResults whole = stages.results(path, decisions, batch);
            return new Walk(
                    whole.results(),
                    whole.error(),
                    decisions.get(path.length - 1).future(),
                    missed,
                    left);
        } catch (SolverFailure failure) {
            throw new Halt(
                    Outcome.Status.LIMIT, "", failure.getMessage() + "; look for values of very different sizes");
        }
    }

    /** Of the net benefit over the horizon. */
    public Estimate benefit() {
        return Estimate.of(benefits);
    }

    /** The same with the end values, which is what a bound is for. */
    public Estimate total() {
        return Estimate.of(IntStream.range(0, benefits.length)
                .mapToDouble(i -> benefits[i] + endValues[i])
                .toArray());
    }

    public boolean hasEndValue() {
        return Arrays.stream(endValues).anyMatch(value -> value != 0);
    }

    /** The means of these states after a step. */
    public double[] usual(int step, List<String> states) {
        return states.stream()
                .mapToDouble(name -> Objects.requireNonNull(usual.get(step).get(name)))
                .toArray();
    }
}
