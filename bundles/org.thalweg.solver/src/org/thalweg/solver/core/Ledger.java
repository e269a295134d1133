package org.thalweg.solver.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.basin.Element;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.results.Benefit;

/** The objective, kept by element, account and year, so that its breakdown comes from its own terms. */
public final class Ledger {
    private final Programme programme;
    private final Horizon horizon;
    private final Discount discount;
    private final Map<Page, Sum[]> pages = new LinkedHashMap<>();

    private record Page(Element element, Account account) {}

    Ledger(Programme programme, Horizon horizon, Discount discount) {
        this.programme = programme;
        this.horizon = horizon;
        this.discount = discount;
    }

    public void earn(Element element, Account account, int step, Sum amount, double price) {
        book(element, account, horizon.yearOf(step), amount, price * discount.ofStep(step));
    }

    public void pay(Element element, Account account, int step, Sum amount, double price) {
        earn(element, account, step, amount, -price);
    }

    public void earnInYear(Element element, Account account, int year, Sum amount, double price) {
        book(element, account, year, amount, price * discount.ofYear(year));
    }

    public void payInYear(Element element, Account account, int year, Sum amount, double price) {
        earnInYear(element, account, year, amount, -price);
    }

    private void book(Element element, Account account, int year, Sum amount, double price) {
        if (price == 0) {
            return;
        }
        pages.computeIfAbsent(new Page(element, account), page -> Sum.array(horizon.years()))[year].add(amount, price);
        for (int i = 0; i < amount.size(); i++) {
            programme.builder().addGain(amount.column(i), amount.coefficient(i) * price);
        }
    }

    /** The terms of these elements and accounts, over the horizon. */
    public Sum sum(BiPredicate<Element, Account> counts) {
        Sum sum = new Sum();
        pages.forEach((page, years) -> {
            if (counts.test(page.element(), page.account())) {
                Arrays.stream(years).forEach(year -> sum.add(year, 1));
            }
        });
        return sum;
    }

    List<Benefit> benefits(Solved solved) {
        List<Benefit> benefits = new ArrayList<>();
        pages.forEach((page, years) -> benefits.add(new Benefit(
                page.element(),
                page.account(),
                Arrays.stream(years).mapToDouble(solved::value).toArray())));
        return benefits;
    }
}
