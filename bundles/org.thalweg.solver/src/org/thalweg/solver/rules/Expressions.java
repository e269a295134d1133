package org.thalweg.solver.rules;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.Expression;
import org.thalweg.model.ResultInfo.Resolution;
import org.thalweg.model.basin.Element;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Results;
import org.thalweg.solver.results.Segments;
import org.thalweg.validation.Case;

/** Takes a sum of results over a run of steps, in SI units and undiscounted. Rates accrue, and levels are averaged. */
public final class Expressions {
    private final Build build;
    private final Map<String, Element> elements;

    /** Takes the share of one period's amount that counts. */
    @FunctionalInterface
    private interface Weighing {
        void take(int index, double weight);
    }

    private Expressions(Build build) {
        this.build = build;
        elements = byName(build.study());
    }

    /** For use once every element that a sum may name has been formulated. */
    public static Expressions of(Build build) {
        return build.shared(Expressions.class, Expressions::new);
    }

    private static Map<String, Element> byName(Case study) {
        return study.model().getElements().stream().collect(Collectors.toMap(Element::getName, element -> element));
    }

    /**
     * The sum over the steps {@code from} one up {@code to} another, which is left out. An element that is switched off
     * counts for nothing. A yearly amount counts in the steps of its year by their lengths.
     *
     * @throws BadInput if a result is not linear in the columns
     */
    public Sum over(Expression expression, int from, int to) {
        Sum sum = new Sum();
        for (Expression.Term term : expression.terms()) {
            Element element = elements.get(term.element());
            if (element != null) {
                for (Sum[] amounts : build.reports()
                        .linear(element, term.item(), term.result().name())) {
                    weigh(
                            term,
                            build.horizon(),
                            build.segments(),
                            from,
                            to,
                            (i, weight) -> sum.add(amounts[i], weight));
                }
            }
        }
        return sum;
    }

    /** The same, read from the results. */
    public static double value(Expression expression, Results results, int from, int to) {
        return Arrays.stream(terms(expression, results, new int[] {from, to}))
                .mapToDouble(term -> term[0])
                .sum();
    }

    /** Each term in each of the periods that begin at these steps; the last step ends them. */
    public static double[][] terms(Expression expression, Results results, int[] starts) {
        Horizon horizon = results.study().horizon();
        Map<String, Element> elements = byName(results.study());
        double[][] values = new double[expression.terms().size()][starts.length - 1];
        for (int k = 0; k < values.length; k++) {
            Expression.Term term = expression.terms().get(k);
            double[] byPeriod = values[k];
            Stream.ofNullable(elements.get(term.element()))
                    .flatMap(element -> results.of(element).stream())
                    .filter(series -> series.info().name().equals(term.result().name()))
                    .filter(series -> term.item().isEmpty() || term.item().equals(series.item()))
                    .forEach(series -> IntStream.range(0, byPeriod.length)
                            .forEach(p -> weigh(
                                    term,
                                    horizon,
                                    results.segments(),
                                    starts[p],
                                    starts[p + 1],
                                    (i, weight) -> byPeriod[p] += weight * amount(series, i, results))));
        }
        return values;
    }

    private static double amount(ResultSeries series, int index, Results results) {
        if (!series.info().isRate()) {
            return series.inSi(index);
        }
        return series.inSi(index)
                * (series.info().resolution() == Resolution.SEGMENT
                        ? results.segments().seconds(index)
                        : results.study().horizon().seconds(index));
    }

    private static void weigh(
            Expression.Term term, Horizon horizon, Segments segments, int from, int to, Weighing weighing) {
        double factor = term.factor().inSi();
        double length = IntStream.range(from, to).mapToDouble(horizon::seconds).sum();
        boolean level = term.result().isLevel();
        if (term.result().resolution() == Resolution.YEAR) {
            for (int y = horizon.yearOf(from); y <= horizon.yearOf(to - 1); y++) {
                double within = horizon.sumOver(y, t -> from <= t && t < to ? horizon.seconds(t) : 0);
                weighing.take(y, factor * within / (level ? length : horizon.sumOver(y, horizon::seconds)));
            }
        } else if (term.result().resolution() == Resolution.SEGMENT) {
            for (int slot = segments.slot(from, 0); slot < segments.slot(to, 0); slot++) {
                weighing.take(slot, factor * (level ? segments.seconds(slot) / length : 1));
            }
        } else {
            for (int t = from; t < to; t++) {
                weighing.take(t, factor * (level ? horizon.seconds(t) / length : 1));
            }
        }
    }
}
