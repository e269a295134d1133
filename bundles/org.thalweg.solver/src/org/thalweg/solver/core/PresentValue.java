package org.thalweg.solver.core;

import org.thalweg.solver.results.Account;
import org.thalweg.validation.Case;

/** The objective's discount factors, for those who value results at their prices. */
public final class PresentValue {
    private final Discount discount;

    public PresentValue(Case study) {
        discount = new Discount(study);
    }

    public double ofStep(int step) {
        return discount.ofStep(step);
    }

    public double ofYear(int year) {
        return discount.ofYear(year);
    }

    /** When an amount falls due that the account has in the step, in years from the present. */
    public double time(Account account, int step) {
        return discount.time(account, step);
    }

    /** What money counts for after so many years. */
    public double at(double time) {
        return discount.at(time);
    }
}
