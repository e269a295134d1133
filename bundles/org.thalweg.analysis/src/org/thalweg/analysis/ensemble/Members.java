package org.thalweg.analysis.ensemble;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.thalweg.analysis.Variation;
import org.thalweg.analysis.compare.Indicators;
import org.thalweg.analysis.runner.Bench;
import org.thalweg.analysis.runner.Job;
import org.thalweg.data.time.Sampler;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Quantity;
import org.thalweg.lp.curved.Convergence;
import org.thalweg.model.planning.Uncertain;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/**
 * Makes each member's case from the seed and its number, and solves it.
 *
 * @param block the length of the blocks of years; empty if no years are drawn
 */
record Members(String scenario, Window window, long seed, Optional<Integer> block)
        implements Job<Members.Order, Members.Verdict> {
    /** The number counts from 1. */
    record Order(int number, Optional<Supplied> supplied) {}

    /** @param figures the basin's {@link Ensemble#INDICATORS} */
    record Verdict(
            Outcome.Status status,
            String solver,
            String message,
            Optional<Sample> sample,
            double[] figures,
            boolean local) {}

    @Override
    public Worker<Order, Verdict> open(Study study, Bench bench) {
        Variation variation = new Variation(study, scenario, window);
        Case written = variation.unchanged();
        Optional<Bootstrap> bootstrap = block.flatMap(years -> Bootstrap.of(written, years));
        return order -> {
            Dice dice = new Dice(seed, order.number());
            Case varied = written.all(Uncertain.class).isEmpty()
                    ? written
                    : variation.with(model -> Factors.apply(model, dice), "");
            Outcome outcome = bench.solve(drawn(varied, order, dice, bootstrap));
            double[] figures = outcome.results()
                    .map(Indicators::of)
                    .map(all ->
                            Ensemble.INDICATORS.stream().mapToDouble(all::basin).toArray())
                    .orElse(new double[0]);
            return new Verdict(
                    outcome.status(),
                    outcome.solver(),
                    outcome.message(),
                    outcome.results().map(Sample::of),
                    figures,
                    outcome.results()
                            .flatMap(Results::convergence)
                            .filter(Convergence::local)
                            .isPresent());
        };
    }

    private Case drawn(Case study, Order order, Dice dice, Optional<Bootstrap> bootstrap) {
        IdentityHashMap<Series, Function<Sampler, double[]>> others = new IdentityHashMap<>();
        for (Site site : Site.all(study)) {
            Series written = site.written();
            Optional<Series> supplied =
                    order.supplied().map(given -> given.series().get(site.name()));
            if (supplied.isPresent()) {
                others.put(written, sampler -> sampler.means(supplied.get()));
            } else if (site.hasOutcomes()) {
                others.put(written, sampler -> outcomes(site, dice, study, sampler));
            } else if (site.isRecorded() && bootstrap.isPresent()) {
                others.put(written, sampler -> bootstrap.get().means(site, dice, sampler));
            }
        }
        return new Case(
                study.model(), scenario, study.horizon(), study.sampler().replacing(others), study.currency());
    }

    /** Each step draws anew. */
    private static double[] outcomes(Site site, Dice dice, Case study, Sampler sampler) {
        List<Double> values = ((Series.Listed) site.written()).values();
        double[] means =
                sampler.means(Series.of(new Quantity(1, site.written().unit()))).clone();
        String stream = study.basin().isJointDraws() ? "of " + values.size() : site.name();
        long first = study.horizon().stepsTo(sampler.horizon().startOf(0));
        for (int t = 0; t < means.length; t++) {
            means[t] *= values.get(dice.stream("outcomes " + stream, first + t).nextInt(values.size()));
        }
        return means;
    }

    @Override
    public String label(Order order) {
        return "member " + order.number();
    }
}
