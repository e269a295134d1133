package org.thalweg.report.studies;

import java.util.List;
import org.thalweg.data.Numbers;
import org.thalweg.validation.Case;

/**
 * How sums over the horizon are shown: by the year where that means something, and else whole.
 *
 * @param years what a sum is divided by
 */
record Basis(double years, String unit, String phrase) {
    static Basis of(List<Case> cases) {
        Case first = cases.get(0);
        double span = first.horizon().span();
        boolean discounted =
                cases.stream().anyMatch(study -> study.basin().getDiscountRate().inSi() > 0);
        return !discounted
                        && span > 1.01
                        && cases.stream().allMatch(study -> study.horizon().span() == span)
                ? new Basis(span, first.currency() + "/year", "")
                : new Basis(1, first.currency(), discounted ? " in present value" : " over the horizon");
    }

    /** Such as {@code 2.5 M$/year}. */
    String text(double sum) {
        return Numbers.money(sum / years, unit) + phrase;
    }

    String axis(String name) {
        return name + " (" + unit + ")";
    }

    static String region(String name) {
        return name.isEmpty() ? "no region" : name;
    }
}
