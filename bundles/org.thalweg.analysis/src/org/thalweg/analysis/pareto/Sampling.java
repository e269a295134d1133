package org.thalweg.analysis.pareto;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.solver.GoalProgramme;
import org.thalweg.solver.objectives.Aim;
import org.thalweg.solver.objectives.Payoff;

/**
 * The two phases of Dhaubanjar et al. (2017): weights find how bad each objective gets, and limits within those ranges
 * fill the front. Every objective keeps some weight in every run, so that no optimum is weakly dominated.
 */
final class Sampling {
    /** The paper's 106 of 1,606 runs. */
    private static final double WEIGHTED_SHARE = 106.0 / 1606;
    /** Beside a whole range of the heaviest objective. */
    private static final double LEAST_WEIGHT = 1e-3;
    /** A hypercube is solved from its loose limits to its tight ones, since what those show spares solves of these. */
    private static final int ROUNDS = 2;
    /** Scouts are solved cold, so a small front has few. */
    private static final int RUNS_PER_SCOUT = 8;

    private static final int MOST_SCOUTS = 12;

    private final Runs runs;
    private final Payoff payoff;
    private final Pareto.Request request;
    private final Sieve sieve;
    private final Random random;
    private final int count;
    private final Terrain terrain = new Terrain();

    Sampling(Runs runs, Payoff payoff, Pareto.Request request, Sieve sieve) {
        this.runs = runs;
        this.payoff = payoff;
        this.request = request;
        this.sieve = sieve;
        random = new Random(request.seed());
        count = payoff.objectives().size();
    }

    List<Front.Point> points() {
        if (wanted(1) > 0) {
            runs.startAt(weighted(DoubleStream.generate(() -> 1).limit(count).toArray()))
                    .ifPresent(sieve::offer);
        }
        weigh(Math.min(
                wanted(1),
                Math.max(
                        count,
                        (int) Math.round(WEIGHTED_SHARE * Math.min(request.points(), request.runs())) - runs.count())));
        if (wanted(1) > 0) {
            fill(payoff.widened(sieve.points().stream().map(Front.Point::values).toList()));
        }
        return sieve.points().stream().limit(request.points()).toList();
    }

    /** The first objective that varies leads, and the others are limited. */
    private void fill(Payoff ranges) {
        int lead = IntStream.range(0, count).filter(ranges::varies).findFirst().orElseThrow();
        Aim free = Aim.weighted(ranges.perUnit(IntStream.range(0, count)
                .mapToDouble(k -> k == lead ? 1 : LEAST_WEIGHT)
                .toArray()));
        runs.startCold();
        double yield = 1;
        for (int drawn = wanted(yield); drawn > 0; drawn = wanted(yield)) {
            int before = sieve.points().size();
            limit(drawn, ranges, free);
            yield = Math.max(1.0, sieve.points().size() - before) / (drawn + 1);
        }
    }

    /** The runs that should bring the missing points, if that share of them brings one. */
    private int wanted(double yield) {
        return (int) Math.max(
                0,
                Math.min(
                        request.runs() - runs.count(),
                        Math.ceil((request.points() - sieve.points().size()) / yield)));
    }

    /** Normalised logarithms of uniform numbers are uniform among the weights that add up to 1. */
    private void weigh(int drawn) {
        List<double[]> shares = Hypercube.sample(drawn, count, random).stream()
                .map(place -> {
                    double[] weights = Arrays.stream(place)
                            .map(uniform -> -Math.log1p(-uniform))
                            .toArray();
                    double sum = Arrays.stream(weights).sum();
                    return Arrays.stream(weights)
                            .map(weight -> Math.max(LEAST_WEIGHT, weight / sum))
                            .toArray();
                })
                .toList();
        runs.solve(shares.stream().map(this::weighted).toList(), shares)
                .forEach(point -> point.ifPresent(sieve::offer));
    }

    private Aim weighted(double[] shares) {
        return Aim.weighted(payoff.perUnit(shares));
    }

    private void limit(int drawn, Payoff ranges, Aim free) {
        int[] limited = IntStream.range(0, count).filter(ranges::varies).skip(1).toArray();
        List<double[]> regrets = Hypercube.sample(drawn, limited.length, random);
        List<Aim> aims = regrets.stream()
                .map(regret -> {
                    double[] limits = Aim.noLimits(count);
                    IntStream.range(0, limited.length)
                            .forEach(i -> limits[limited[i]] = ranges.level(limited[i], regret[i]));
                    return free.within(limits);
                })
                .toList();
        int scouts = terrain.isKnown() ? 0 : Math.min(MOST_SCOUTS, drawn / RUNS_PER_SCOUT);
        List<GoalProgramme.Reached> scouted = runs.scout(aims.subList(0, scouts));
        for (int i = 0; i < scouts; i++) {
            Runs.point(aims.get(i), scouted.get(i)).ifPresent(sieve::offer);
        }
        scouted.stream()
                .filter(GoalProgramme.Reached::isOptimal)
                .forEach(reached -> terrain.learn(Arrays.stream(limited)
                        .mapToDouble(k -> reached.prices()[k] * ranges.range(k))
                        .toArray()));
        tighten(aims.subList(scouts, drawn), terrain.places(regrets.subList(scouts, drawn)));
    }

    private void tighten(List<Aim> aims, List<double[]> places) {
        int drawn = aims.size();
        List<Integer> loosestFirst = IntStream.range(0, drawn)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> -Arrays.stream(places.get(i)).sum()))
                .toList();
        // The sieve takes them as they were drawn, so that those too many are not all the tightest.
        Map<Integer, Front.Point> found = new TreeMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            List<Integer> own = loosestFirst.subList(round * drawn / ROUNDS, (round + 1) * drawn / ROUNDS);
            List<Optional<Front.Point>> points = runs.solve(
                    own.stream().map(aims::get).toList(),
                    own.stream().map(places::get).toList());
            IntStream.range(0, own.size()).forEach(i -> points.get(i).ifPresent(point -> found.put(own.get(i), point)));
        }
        found.values().forEach(sieve::offer);
    }
}
