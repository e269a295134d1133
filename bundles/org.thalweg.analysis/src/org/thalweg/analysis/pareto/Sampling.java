package org.thalweg.analysis.pareto;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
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
    /** What the first quarter of a hypercube shows spares solves in the rest. */
    private static final int SCOUTS = 4;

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
        Payoff ranges =
                payoff.widened(sieve.points().stream().map(Front.Point::values).toList());
        double yield = 1;
        for (int drawn = wanted(yield); drawn > 0; drawn = wanted(yield)) {
            int before = sieve.points().size();
            limit(drawn, ranges);
            yield = Math.max(1.0, sieve.points().size() - before) / (drawn + 1);
        }
        return sieve.points().stream().limit(request.points()).toList();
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
        keep(shares.stream().map(this::weighted).toList(), shares);
    }

    private Aim weighted(double[] shares) {
        return Aim.weighted(payoff.perUnit(shares));
    }

    private void limit(int drawn, Payoff ranges) {
        int[] varying = IntStream.range(0, count).filter(ranges::varies).toArray();
        Aim free = Aim.weighted(ranges.perUnit(IntStream.range(0, count)
                .mapToDouble(k -> k == varying[0] ? 1 : LEAST_WEIGHT)
                .toArray()));
        List<double[]> places = Hypercube.sample(drawn, varying.length - 1, random);
        List<Aim> aims = places.stream()
                .map(place -> {
                    double[] limits = Aim.noLimits(count);
                    IntStream.range(1, varying.length)
                            .forEach(i -> limits[varying[i]] = ranges.level(varying[i], place[i - 1]));
                    return free.within(limits);
                })
                .toList();
        int scouts = drawn / SCOUTS;
        keep(aims.subList(0, scouts), places.subList(0, scouts));
        keep(aims.subList(scouts, drawn), places.subList(scouts, drawn));
    }

    private void keep(List<Aim> aims, List<double[]> places) {
        runs.solve(aims, places).forEach(point -> point.ifPresent(sieve::offer));
    }
}
