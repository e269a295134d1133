package org.thalweg.report.projects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thalweg.analysis.projects.Investment;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.derived.Openings;
import org.thalweg.model.planning.Budget;
import org.thalweg.report.Summary;
import org.thalweg.report.show.Bars;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.Figure;
import org.thalweg.report.show.LinearisationNotes;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Table;
import org.thalweg.solver.results.Results;

/** An investment plan in words, tables and charts. */
public final class InvestmentReport {
    /** A longer list of prices is left to reports. */
    private static final int MOST_PRICES = 20;

    private InvestmentReport() {}

    public static Presentation of(Investment investment) {
        String title = "Investments in " + Summary.title(investment.study());
        return investment
                .results()
                .map(results -> linearised(
                        investment,
                        results,
                        new Presentation(
                                title,
                                sentences(investment, results),
                                List.of(plan(investment), budgets(investment), prices(results)),
                                investment.decisions().isEmpty() ? List.of() : List.of(spending(investment)))))
                .orElseGet(() -> new Presentation(
                        title, List.of("There is no plan: " + investment.message() + "."), List.of(), List.of()));
    }

    private static Presentation linearised(Investment investment, Results results, Presentation findings) {
        double error = investment.error().money();
        List<String> sentences = new ArrayList<>(List.of(
                "Searches that were linearised about the runs of several plans proposed this one. Its net benefit is that"
                        + " of a true run, and none of its projects can be left out with a gain."));
        if (Double.isFinite(error)) {
            sentences.add("The last search " + (error > 0 ? "understated" : "overstated")
                    + " its plan's net benefit by "
                    + LinearisationNotes.amount(
                            error, results.objective(), investment.study().currency())
                    + ", so a plan that is better by about as much may have been passed over.");
        }
        return LinearisationNotes.add(findings, sentences, Map.of("The last search", investment.error()))
                .local(results.isLocal());
    }

    private static List<String> sentences(Investment investment, Results results) {
        String currency = investment.study().currency();
        long chosen = investment.decisions().stream()
                .filter(decision -> !decision.given())
                .map(Investment.Decision::project)
                .distinct()
                .count();
        List<String> sentences = new ArrayList<>();
        sentences.add("The plan builds " + chosen + " of "
                + Numbers.count(chosen + investment.rejected().size(), "candidate") + ", for a net benefit of "
                + Numbers.money(results.objective(), currency) + ".");
        if (chosen > 0) {
            sentences.add(
                    investment.baseline().isPresent()
                            ? "After their costs they add "
                                    + Numbers.money(
                                            results.objective()
                                                    - investment.baseline().getAsDouble(),
                                            currency) + "."
                            : "Without them the model has no optimum.");
        }
        if (!investment.rejected().isEmpty()) {
            sentences.add("Not built: " + String.join(", ", investment.rejected()) + ".");
        }
        double gap = investment.gap().orElse(Double.NaN);
        sentences.add(
                Double.isNaN(gap)
                        ? "The gap is not known."
                        : gap == 0
                                ? "The gap is 0: no plan is better."
                                : "The gap is " + Numbers.readable(100 * gap) + " %: no plan is better by more than "
                                        + Numbers.money(investment.bound() - results.objective(), currency) + ".");
        if (!investment.message().isEmpty()) {
            sentences.add("The search stopped early: " + investment.message() + ".");
        }
        sentences.add(CashConvention.withRate(investment.study()));
        return sentences;
    }

    private static Table plan(Investment investment) {
        Horizon horizon = investment.study().horizon();
        return new Table(
                "Plan",
                List.of(
                        Column.of("Project"),
                        Column.of("Start"),
                        Column.of("Ready"),
                        Column.of("Size", "%"),
                        Column.money("Capital", investment.study().currency()),
                        Column.of("Decided by")),
                investment.decisions().stream()
                        .map(decision -> Cell.row(
                                decision.project(),
                                decision.stage().start(),
                                horizon.period(
                                        (int) decision.stage().service(horizon).first()),
                                100 * decision.stage().size(),
                                decision.capital(),
                                decision.given() ? "the model" : "the search"))
                        .toList());
    }

    private static Table budgets(Investment investment) {
        Horizon horizon = investment.study().horizon();
        String currency = investment.study().currency();
        List<Budget> budgets = investment.study().all(Budget.class).stream()
                .sorted(Comparator.comparingLong(budget -> Openings.step(budget, horizon)))
                .toList();
        List<List<Cell>> rows = new ArrayList<>();
        double left = 0;
        for (int i = 0; i < budgets.size(); i++) {
            Budget budget = budgets.get(i);
            long from = Openings.step(budget, horizon);
            long to = i + 1 < budgets.size() ? Openings.step(budgets.get(i + 1), horizon) : Long.MAX_VALUE;
            double spent = investment.decisions().stream()
                    .filter(one ->
                            one.stage().step(horizon) >= from && one.stage().step(horizon) < to)
                    .mapToDouble(Investment.Decision::capital)
                    .sum();
            double money = left + budget.getAmount().inSi();
            left = money - spent > 1e-9 * money ? money - spent : 0;
            rows.add(Cell.row(
                    budget.getName(),
                    horizon.period((int) from),
                    budget.getAmount().inSi(),
                    spent,
                    left));
        }
        return new Table(
                "Budgets",
                List.of(
                        Column.of("Budget"),
                        Column.of("Date"),
                        Column.money("Added", currency),
                        Column.money("Spent", currency),
                        Column.money("Left", currency)),
                rows);
    }

    private static Table prices(Results results) {
        List<List<Cell>> rows = results.all()
                .filter(series ->
                        Set.of("waterValue", "price").contains(series.info().name()))
                .filter(series -> Arrays.stream(series.values()).anyMatch(price -> price != 0))
                .map(series -> Cell.row(
                        series.name(),
                        series.info().unit().symbolIn(results.study().currency()),
                        results.mean(series),
                        Arrays.stream(results.inTime(series)).max().orElse(0)))
                .toList();
        return new Table(
                "Prices with the plan",
                "They come from a run with the decisions fixed, so they need not repay the projects.",
                List.of(Column.of("Price"), Column.of("Unit"), Column.of("Mean"), Column.of("Highest")),
                rows,
                rows.size() > MOST_PRICES);
    }

    private static Figure spending(Investment investment) {
        List<Investment.Decision> decisions = investment.decisions();
        return new Bars(
                "Capital, in order of time",
                "M" + investment.study().currency(),
                decisions.stream()
                        .map(decision ->
                                decision.project() + ", " + decision.stage().start())
                        .toList(),
                List.of(new Bars.Group(
                        "Capital",
                        decisions.stream()
                                .mapToDouble(decision -> decision.capital() / 1e6)
                                .toArray())));
    }
}
