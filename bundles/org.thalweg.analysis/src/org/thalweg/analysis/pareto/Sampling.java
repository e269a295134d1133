package org.thalweg.analysis.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
    private static final int ROUNDS = 4;
    /** A limit that the optimum without limits keeps seldom binds, so a change in it is seldom work for the solver. */
    private static final double SLACK_WEIGHT = 0.03;

    private final Runs runs;
    private final Payoff payoff;
    private final Pareto.Request request;
    private final Sieve sieve;
    private final Random random;
    private final int count;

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
        Optional<Front.Point> unlimited =
                runs.solve(List.of(free), List.of(new double[0])).get(0);
        unlimited.ifPresent(sieve::offer);
        double[] values =
                unlimited.map(Front.Point::values).orElse(payoff.rows().get(lead));
        runs.startCold();
        double yield = 1;
        for (int drawn = wanted(yield); drawn > 0; drawn = wanted(yield)) {
            int before = sieve.points().size();
            limit(drawn, ranges, free, values);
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

    private void limit(int drawn, Payoff ranges, Aim free, double[] unlimited) {
        int[] limited = IntStream.range(0, count).filter(ranges::varies).skip(1).toArray();
        List<Aim> aims = new ArrayList<>();
        List<double[]> places = new ArrayList<>();
        for (double[] regrets : Hypercube.sample(drawn, limited.length, random)) {
            double[] limits = Aim.noLimits(count);
            double[] place = new double[limited.length];
            for (int i = 0; i < limited.length; i++) {
                int k = limited[i];
                limits[k] = ranges.level(k, regrets[i]);
                double slack = Math.max(0, regrets[i] - ranges.regret(k, unlimited[k]));
                place[i] = regrets[i] - slack + SLACK_WEIGHT * slack;
            }
            aims.add(free.within(limits));
            places.add(place);
        }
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
