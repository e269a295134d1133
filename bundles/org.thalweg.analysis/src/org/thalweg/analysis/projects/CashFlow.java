package org.thalweg.analysis.projects;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.thalweg.solver.results.Sector;

/**
 * What a project changes, and when.
 *
 * @param benefit the rise in all other terms of the objective
 * @param salvage the part of the capital whose life is left when the horizon ends
 * @param bySector the discounted benefit
 */
public record CashFlow(
        Payments benefit, Payments capital, Payments running, Payments salvage, Map<Sector, Double> bySector) {
    public Payments net() {
        return joined(benefit, capital.negated(), running.negated(), salvage);
    }

    /** The net present value, which is what the project adds to the objective. */
    public double npv() {
        return benefit.presentValue() - cost();
    }

    /** The present value of its capital and running costs, less that of the salvage. */
    public double cost() {
        return capital.presentValue() + running.presentValue() - salvage.presentValue();
    }

    /** Empty for a project that costs nothing. */
    public OptionalDouble benefitCostRatio() {
        return cost() > 0 ? OptionalDouble.of(benefit.presentValue() / cost()) : OptionalDouble.empty();
    }

    /** Every internal rate of return, as a share: there may be none, or several. */
    public List<Double> returnRates() {
        return ReturnRates.of(single(), recurring());
    }

    /** Empty unless there is just one. */
    public OptionalDouble irr() {
        List<Double> rates = returnRates();
        return rates.size() == 1 ? OptionalDouble.of(rates.get(0)) : OptionalDouble.empty();
    }

    /** Whether it begins with a gain, as a loan does. */
    public boolean gainsFirst() {
        return ReturnRates.gainsFirst(single(), recurring());
    }

    private List<Payment> single() {
        return joined(capital.negated(), salvage).all();
    }

    private List<Payment> recurring() {
        return joined(benefit, running.negated()).all();
    }

    private Payments joined(Payments... lines) {
        return new Payments(
                Stream.of(lines).flatMap(line -> line.all().stream()).toList(), benefit.years());
    }
}
