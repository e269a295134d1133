package org.thalweg.solver.environment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Curve;
import org.thalweg.data.units.Quantity;
import org.thalweg.lp.curved.Shape;
import org.thalweg.model.environment.BenefitTerm;
import org.thalweg.model.environment.Ecosystem;
import org.thalweg.solver.core.Build;

/** WEEF g.2: an ecosystem's benefit in a step, as a function of the volume that flows in it. */
final class FlowBenefit {
    private static final double DIFFERENCE = 1e-6;
    private static final int SAMPLES = 200;

    private final List<Term> terms = new ArrayList<>();
    private final @Nullable Curve curve;
    private final double[] curveFlow;
    private final double[] curveMoney;
    private final double[] saturation;

    /** {@code value · (volume / flow)^exponent}, with the value and the flow as amounts by step. */
    private record Term(double[] value, double[] flow, double exponent) {}

    FlowBenefit(Ecosystem ecosystem, Build build) {
        Function<Quantity, double[]> amounts = rate -> build.inputs().totals(Series.of(rate), 0);
        for (BenefitTerm term : ecosystem.getTerm()) {
            terms.add(new Term(
                    build.inputs().totals(term.getValue(), 0),
                    amounts.apply(term.getFlow()),
                    term.getExponent().inSi()));
        }
        curve = ecosystem.getBenefit();
        // A month in the curve's units is the calendar's, so each step has its own size of them.
        curveFlow = curve == null ? new double[0] : amounts.apply(new Quantity(1, curve.argumentUnit()));
        curveMoney = curve == null ? new double[0] : amounts.apply(new Quantity(1, curve.unit()));
        Quantity greatest = ecosystem.getMaxFlow();
        if (greatest == null) {
            Curve table = ecosystem.getBenefit();
            greatest = new Quantity(table.arguments().get(table.arguments().size() - 1), table.argumentUnit());
        }
        saturation = amounts.apply(greatest);
    }

    /** The volume beyond which the benefit stays as it is. */
    double saturation(int step) {
        return saturation[step];
    }

    Shape shape(int step) {
        List<Double> points = curve == null ? List.of() : curve.arguments();
        double[] kinks = DoubleStream.concat(
                        points.stream()
                                .mapToDouble(flow -> flow * curveFlow[step])
                                .filter(x -> x < saturation[step]),
                        DoubleStream.of(saturation[step]))
                .toArray();
        boolean straight = (curve == null || !curve.isPolynomial() || curve.isStraight())
                && terms.stream().allMatch(term -> term.exponent == 0 || term.exponent == 1);
        return new Shape(volume -> at(step, volume), kinks, straight);
    }

    /** Judged at its kinks and at points between. */
    boolean neverFalls(int step) {
        double[] money = DoubleStream.concat(
                        Arrays.stream(shape(step).kinks()),
                        IntStream.range(0, SAMPLES).mapToDouble(i -> saturation[step] * i / SAMPLES))
                .sorted()
                .map(volume -> at(step, volume))
                .toArray();
        return IntStream.range(1, money.length).allMatch(i -> money[i] >= money[i - 1] - 1e-12 * Math.abs(money[i]));
    }

    /** The gain from a little more. */
    double slope(int step, double volume) {
        double more = DIFFERENCE * saturation[step];
        return (at(step, volume + 2 * more) - at(step, volume + more)) / more;
    }

    private double at(int step, double volume) {
        double counted = Math.max(0, Math.min(volume, saturation[step]));
        double money = 0;
        for (Term term : terms) {
            money += term.value[step] * Math.pow(counted / term.flow[step], term.exponent);
        }
        if (curve != null) {
            double flow = counted / curveFlow[step];
            List<Double> points = curve.arguments();
            if (!points.isEmpty()) {
                flow = Math.max(points.get(0), Math.min(flow, points.get(points.size() - 1)));
            }
            money += curve.at(flow * curve.argumentUnit().inSi()) / curve.unit().inSi() * curveMoney[step];
        }
        return money;
    }
}
