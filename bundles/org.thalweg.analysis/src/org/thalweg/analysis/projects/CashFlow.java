package org.thalweg.analysis.projects;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.thalweg.solver.results.Sector;

/**
 * What a project changes, for each planning year and in the money of that year.
 *
 * @param benefit the rise in all other terms of the objective
 * @param salvage the part of the capital whose life is left, in the last year
 * @param discount what the money of each year counts for
 * @param bySector the discounted benefit
 */
public record CashFlow(
        double[] benefit,
        double[] capital,
        double[] running,
        double[] salvage,
        double[] discount,
        Map<Sector, Double> bySector) {

    public double[] net() {
        double[] net = new double[benefit.length];
        Arrays.setAll(net, y -> benefit[y] - capital[y] - running[y] + salvage[y]);
        return net;
    }

    public double presentValue(double[] byYear) {
        return IntStream.range(0, byYear.length)
                .mapToDouble(y -> byYear[y] * discount[y])
                .sum();
    }

    /** The net present value, which is what the project adds to the objective. */
    public double npv() {
        return presentValue(net());
    }

    /** The present value of its capital and running costs, less that of the salvage. */
    public double cost() {
        return presentValue(capital) + presentValue(running) - presentValue(salvage);
    }

    /** Empty for a project that costs nothing. */
    public OptionalDouble benefitCostRatio() {
        return cost() > 0 ? OptionalDouble.of(presentValue(benefit) / cost()) : OptionalDouble.empty();
    }

    /** Every internal rate of return, as a share: there may be none, or several. */
    public List<Double> returnRates() {
        return ReturnRates.of(net());
    }

    /** Empty unless there is just one. */
    public OptionalDouble irr() {
        List<Double> rates = returnRates();
        return rates.size() == 1 ? OptionalDouble.of(rates.get(0)) : OptionalDouble.empty();
    }
}
