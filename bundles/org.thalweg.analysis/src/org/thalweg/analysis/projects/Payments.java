package org.thalweg.analysis.projects;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** One line of a cash flow, over so many planning years. */
public record Payments(List<Payment> all, int years) {
    /** Not discounted. */
    public double[] byYear() {
        return sums(Payment::amount);
    }

    public double[] presentValues() {
        return sums(Payment::presentValue);
    }

    public double presentValue() {
        return all.stream().mapToDouble(Payment::presentValue).sum();
    }

    Payments negated() {
        return new Payments(all.stream().map(Payment::negated).toList(), years);
    }

    private double[] sums(ToDoubleFunction<Payment> figure) {
        double[] sums = new double[years];
        all.forEach(payment -> sums[payment.year()] += figure.applyAsDouble(payment));
        return sums;
    }
}
