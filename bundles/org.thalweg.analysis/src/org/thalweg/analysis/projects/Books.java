package org.thalweg.analysis.projects;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.results.Sector;

/** The terms of one run's objective, without the rest of its results, or else why there are none. */
record Books(Outcome.Status status, String solver, String message, List<Entry> entries) {
    /** What is left of a difference between two large sums, relative to their terms, is rounding. */
    private static final double ROUNDING = 1e-11;

    record Entry(String element, Account account, double[] byYear) {}

    static Books of(Outcome outcome) {
        return new Books(
                outcome.status(),
                outcome.solver(),
                outcome.message(),
                outcome.results().stream()
                        .flatMap(results -> results.benefits().stream())
                        .map(term -> new Entry(term.element().getName(), term.account(), term.byYear()))
                        .toList());
    }

    /** These books must be those with the project. */
    CashFlow against(Books without, String project, double[] discount) {
        Predicate<Entry> own = entry -> entry.element.equals(project);
        Map<Sector, Double> bySector = new LinkedHashMap<>();
        for (Sector sector : Sector.values()) {
            double rise = Arrays.stream(
                            rise(without, own.negate().and(entry -> entry.account.sector() == sector), discount.length))
                    .sum();
            if (rise != 0) {
                bySector.put(sector, rise);
            }
        }
        BiFunction<Predicate<Entry>, Integer, double[]> flow = (terms, sign) -> {
            double[] rise = rise(without, terms, discount.length);
            Arrays.setAll(rise, y -> sign * rise[y] / discount[y] + 0.0);
            return rise;
        };
        return new CashFlow(
                flow.apply(own.negate(), 1),
                flow.apply(own.and(entry -> entry.account == Account.PROJECT_CAPITAL), -1),
                flow.apply(own.and(entry -> entry.account == Account.PROJECT_RUNNING_COST), -1),
                flow.apply(own.and(entry -> entry.account == Account.PROJECT_SALVAGE), 1),
                discount,
                bySector);
    }

    private double[] rise(Books without, Predicate<Entry> terms, int years) {
        double[] rise = new double[years];
        Arrays.setAll(rise, y -> {
            double difference =
                    amounts(terms, y).sum() - without.amounts(terms, y).sum();
            return Math.abs(difference)
                            <= ROUNDING * amounts(terms, y).map(Math::abs).sum()
                    ? 0
                    : difference;
        });
        return rise;
    }

    private DoubleStream amounts(Predicate<Entry> terms, int year) {
        return entries.stream().filter(terms).mapToDouble(entry -> entry.byYear[year]);
    }
}
