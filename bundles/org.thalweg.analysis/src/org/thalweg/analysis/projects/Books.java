package org.thalweg.analysis.projects;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.basin.Discounting;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.core.PresentValue;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.results.Results;
import org.thalweg.solver.results.Sector;
import org.thalweg.validation.Case;

/** The terms of one run's objective, without the rest of its results, or else why there are none. */
record Books(Outcome.Status status, String solver, String message, List<Entry> entries, boolean local) {
    /** What is left of a difference between two large sums, relative to their terms, is rounding. */
    private static final double ROUNDING = 1e-11;

    /** The periods are those of the discounting: planning years, or steps. */
    record Entry(String element, Account account, double[] byPeriod) {}

    static Books of(Outcome outcome) {
        return new Books(
                outcome.status(),
                outcome.solver(),
                outcome.message(),
                outcome.results().stream()
                        .flatMap(results -> results.benefits().stream())
                        .map(term -> new Entry(
                                term.element().getName(),
                                term.account(),
                                term.byStep().length > 0 ? term.byStep() : term.byYear()))
                        .toList(),
                outcome.results().filter(Results::isLocal).isPresent());
    }

    /** These books must be those with the project. */
    CashFlow against(Books without, String project, Case study) {
        Predicate<Entry> own = entry -> entry.element.equals(project);
        PresentValue discount = new PresentValue(study);
        Function<Predicate<Entry>, Payments> rise = terms -> only(terms).rise(without.only(terms), study, discount);
        Map<Sector, Double> bySector = new LinkedHashMap<>();
        for (Sector sector : Sector.values()) {
            double gain = rise.apply(own.negate().and(entry -> entry.account.sector() == sector))
                    .presentValue();
            if (gain != 0) {
                bySector.put(sector, gain);
            }
        }
        return new CashFlow(
                rise.apply(own.negate()),
                rise.apply(own.and(entry -> entry.account == Account.PROJECT_CAPITAL))
                        .negated(),
                rise.apply(own.and(entry -> entry.account == Account.PROJECT_RUNNING_COST))
                        .negated(),
                rise.apply(own.and(entry -> entry.account == Account.PROJECT_SALVAGE)),
                bySector);
    }

    private Books only(Predicate<Entry> terms) {
        return new Books(status, solver, message, entries.stream().filter(terms).toList(), local);
    }

    private Payments rise(Books without, Case study, PresentValue discount) {
        Horizon horizon = study.horizon();
        boolean stepwise = study.basin().getDiscounting() == Discounting.STEP;
        List<Payment> payments = new ArrayList<>();
        for (int period = 0; period < (stepwise ? horizon.steps() : horizon.years()); period++) {
            int step = stepwise ? period : horizon.firstStepOf(period);
            Map<Double, double[]> before = without.sumsByTime(period, step, discount);
            Map<Double, double[]> after = sumsByTime(period, step, discount);
            before.keySet().forEach(time -> after.putIfAbsent(time, new double[2]));
            after.forEach((time, sums) -> {
                double[] old = before.getOrDefault(time, new double[2]);
                double difference = sums[0] - old[0];
                if (Math.abs(difference) > ROUNDING * Math.max(sums[1], old[1])) {
                    payments.add(new Payment(horizon.yearOf(step), time, difference / discount.at(time), difference));
                }
            });
        }
        return new Payments(payments, horizon.years());
    }

    /** For each time at which terms of the period fall due: their sum, and the sum of their sizes. */
    private Map<Double, double[]> sumsByTime(int period, int step, PresentValue discount) {
        Map<Double, double[]> byTime = new TreeMap<>();
        for (Entry entry : entries) {
            double[] sums = byTime.computeIfAbsent(discount.time(entry.account, step), time -> new double[2]);
            sums[0] += entry.byPeriod[period];
            sums[1] += Math.abs(entry.byPeriod[period]);
        }
        return byTime;
    }
}
