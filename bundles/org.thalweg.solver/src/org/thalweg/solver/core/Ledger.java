package org.thalweg.solver.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.basin.Element;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.results.Benefit;

/** The objective, kept by element, account and year, so that its breakdown comes from its own terms. */
public final class Ledger {
    private final Programme programme;
    private final Horizon horizon;
    private final Discount discount;
    private final Map<Page, Terms> pages = new LinkedHashMap<>();

    private record Page(Element element, Account account) {}

    /** {@code byStep} is empty unless discounting is by step; then {@code byYear} has only what belongs to no one step. */
    private record Terms(Sum[] byYear, Sum[] byStep) {}

    Ledger(Programme programme, Horizon horizon, Discount discount) {
        this.programme = programme;
        this.horizon = horizon;
        this.discount = discount;
    }

    public void earn(Element element, Account account, int step, Sum amount, double price) {
        if (price != 0) {
            Terms terms = terms(element, account);
            book(
                    discount.isStepwise() ? terms.byStep[step] : terms.byYear[horizon.yearOf(step)],
                    amount,
                    price * discount.of(account, step));
        }
    }

    public void pay(Element element, Account account, int step, Sum amount, double price) {
        earn(element, account, step, amount, -price);
    }

    /** What is earned evenly through the year. */
    public void earnInYear(Element element, Account account, int year, Sum amount, double price) {
        if (price != 0) {
            book(terms(element, account).byYear[year], amount, price * discount.ofYear(year));
        }
    }

    public void payInYear(Element element, Account account, int year, Sum amount, double price) {
        earnInYear(element, account, year, amount, -price);
    }

    /** Pays for one amount in each step of the year, at that step's price. */
    public void payInSteps(Element element, Account account, int year, Sum amount, IntToDoubleFunction price) {
        if (!discount.isStepwise()) {
            payInYear(element, account, year, amount, horizon.sumOver(year, price));
            return;
        }
        for (int t = horizon.firstStepOf(year); t < horizon.firstStepOf(year + 1); t++) {
            pay(element, account, t, amount, price.applyAsDouble(t));
        }
    }

    /** The step's part of the annuity on one unit of capital. */
    double annuity(int step, double lifetimeYears) {
        return discount.annuity(step, lifetimeYears);
    }

    private Terms terms(Element element, Account account) {
        return pages.computeIfAbsent(
                new Page(element, account),
                page -> new Terms(Sum.array(horizon.years()), Sum.array(discount.isStepwise() ? horizon.steps() : 0)));
    }

    private void book(Sum term, Sum amount, double price) {
        term.add(amount, price);
        for (int i = 0; i < amount.size(); i++) {
            programme.builder().addGain(amount.column(i), amount.coefficient(i) * price);
        }
    }

    /** The terms of these elements and accounts, over the horizon. */
    public Sum sum(BiPredicate<Element, Account> counts) {
        Sum sum = new Sum();
        pages.forEach((page, terms) -> {
            if (counts.test(page.element(), page.account())) {
                Arrays.stream(terms.byYear).forEach(year -> sum.add(year, 1));
                Arrays.stream(terms.byStep).forEach(step -> sum.add(step, 1));
            }
        });
        return sum;
    }

    List<Benefit> benefits(Solved solved) {
        List<Benefit> benefits = new ArrayList<>();
        pages.forEach((page, terms) -> {
            double[] byYear =
                    Arrays.stream(terms.byYear).mapToDouble(solved::value).toArray();
            double[] byStep =
                    Arrays.stream(terms.byStep).mapToDouble(solved::value).toArray();
            if (discount.isStepwise()) {
                IntStream.range(0, byYear.length).forEach(y -> reconcile(y, byYear, byStep));
            }
            benefits.add(new Benefit(page.element(), page.account(), byYear, byStep));
        });
        return benefits;
    }

    /** Adds the year's own terms to its steps, and those of its steps to the year. */
    private void reconcile(int year, double[] byYear, double[] byStep) {
        double perSecond = byYear[year] / discount.ofYear(year) / horizon.sumOver(year, horizon::seconds);
        for (int t = horizon.firstStepOf(year); t < horizon.firstStepOf(year + 1); t++) {
            byYear[year] += byStep[t];
            byStep[t] += perSecond * horizon.seconds(t) * discount.ofStep(t);
        }
    }
}
