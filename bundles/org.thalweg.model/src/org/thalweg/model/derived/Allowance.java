package org.thalweg.model.derived;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Sampler;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Dimension;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Expression;
import org.thalweg.model.rules.LinearRule;
import org.thalweg.model.rules.Span;

/**
 * How a rule's sum is measured, and what its limits allow.
 *
 * @param amount the unit in which the sum is reported
 * @param price that of its shadow price
 */
public record Allowance(Unit amount, Unit price) {
    private static final List<Allowance> KNOWN = Stream.of(
                    "Mm3 $/m3", "GWh $/MWh", "MW $/MW", "ha $/ha", "t $/t", "$ $/$", "units $/unit")
            .map(pair -> pair.split(" "))
            .map(pair -> new Allowance(Unit.of(pair[0]), Unit.of(pair[1])))
            .toList();

    /** Empty for a sum that measures nothing known. */
    public static Optional<Allowance> of(Expression sum) {
        return KNOWN.stream()
                .filter(known -> known.amount.dimension().equals(sum.dimension()))
                .findFirst();
    }

    /** Zero is the same in every unit, and so needs none. */
    public static boolean suits(Series limit, Expression sum) {
        return limit.unit().dimension().equals(sum.dimension())
                || isRate(limit, sum)
                || limit.equals(Series.of(new Quantity(0, Unit.ONE)));
    }

    public static boolean isRate(Series limit, Expression sum) {
        return sum.accrues() && limit.unit().dimension().equals(sum.dimension().per(Dimension.TIME));
    }

    /** The first step of each of the rule's periods, and then the step after the last. */
    public static int[] periods(Span span, Horizon horizon) {
        return switch (span) {
            case STEP -> IntStream.rangeClosed(0, horizon.steps()).toArray();
            case YEAR ->
                IntStream.rangeClosed(0, horizon.years())
                        .map(horizon::firstStepOf)
                        .toArray();
            case HORIZON -> new int[] {0, horizon.steps()};
        };
    }

    /** One of the rule's limits as an amount for each of its periods, in SI units. */
    public static double[] limits(LinearRule rule, Series limit, Sampler sampler) {
        return byPeriod(rule.getOver(), limit, isRate(limit, rule.getSum()), sampler);
    }

    /** A series for each period: its total if it {@code accrues}, or else its mean. */
    public static double[] byPeriod(Span span, Series series, boolean accrues, Sampler sampler) {
        Horizon horizon = sampler.horizon();
        int[] starts = periods(span, horizon);
        double[] totals = sampler.totals(series);
        double[] values = new double[starts.length - 1];
        for (int i = 0; i < values.length; i++) {
            double seconds = IntStream.range(starts[i], starts[i + 1])
                    .mapToDouble(horizon::seconds)
                    .sum();
            values[i] = Arrays.stream(totals, starts[i], starts[i + 1]).sum() / (accrues ? 1 : seconds);
        }
        return values;
    }
}
