package org.thalweg.solver.core;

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
}
