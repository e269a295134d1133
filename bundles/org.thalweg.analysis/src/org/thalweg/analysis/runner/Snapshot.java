package org.thalweg.analysis.runner;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.thalweg.data.units.Unit;
import org.thalweg.lp.curved.Convergence;
import org.thalweg.model.ResultInfo;
import org.thalweg.model.basin.Element;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.results.Benefit;
import org.thalweg.solver.results.Bottleneck;
import org.thalweg.solver.results.Finding;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;

/** Results as plain data, with elements by name. */
public record Snapshot(
        double objective,
        List<Values> series,
        List<Term> benefits,
        List<Limit> limits,
        List<Finding> breaches,
        List<Convergence> convergence) {
    /** A {@link ResultSeries}. */
    public record Values(String element, String item, ResultInfo info, double[] values) {}

    /** A {@link Benefit}. */
    public record Term(String element, Account account, double[] byYear, double[] byStep) {}

    /** A {@link Bottleneck}. */
    public record Limit(
            String element,
            String item,
            String property,
            Unit unit,
            double worth,
            double rent,
            int binding,
            int periods,
            boolean yearly) {
        static Limit of(Bottleneck b) {
            String name = b.element().getName();
            return new Limit(
                    name, b.item(), b.property(), b.unit(), b.worth(), b.rent(), b.binding(), b.periods(), b.yearly());
        }

        Bottleneck restore(Element owner) {
            return new Bottleneck(owner, item, property, unit, worth, rent, binding, periods, yearly);
        }
    }

    public static Snapshot of(Results results) {
        return new Snapshot(
                results.objective(),
                results.all()
                        .map(one -> new Values(one.element().getName(), one.item(), one.info(), one.values()))
                        .toList(),
                results.benefits().stream()
                        .map(term -> new Term(term.element().getName(), term.account(), term.byYear(), term.byStep()))
                        .toList(),
                results.bottlenecks().stream().map(Limit::of).toList(),
                results.breaches(),
                results.convergence().stream().toList());
    }

    /** @param study the case that was solved, or one made in the same way */
    public Results restore(Case study) {
        Map<String, Element> elements = new HashMap<>();
        study.model().getElements().forEach(element -> elements.put(element.getName(), element));
        Function<String, Element> named = name -> Objects.requireNonNull(elements.get(name), name);
        return new Results(
                        study,
                        objective,
                        series.stream()
                                .map(one -> new ResultSeries(
                                        named.apply(one.element()), one.item(), one.info(), one.values()))
                                .toList(),
                        benefits.stream()
                                .map(term -> new Benefit(
                                        named.apply(term.element()), term.account(), term.byYear(), term.byStep()))
                                .toList(),
                        limits.stream()
                                .map(limit -> limit.restore(named.apply(limit.element())))
                                .toList(),
                        breaches)
                .after(convergence.stream().findFirst());
    }
}
