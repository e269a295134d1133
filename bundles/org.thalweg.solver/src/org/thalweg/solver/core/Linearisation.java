package org.thalweg.solver.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thalweg.lp.ProgramBuilder;
import org.thalweg.lp.curved.Shape;
import org.thalweg.solver.core.LinearisationError.Deviation;
import org.thalweg.solver.core.OperatingPoint.Value;

/**
 * Linear stand-ins about an {@link OperatingPoint} that stay physical however far the decisions move from it.
 *
 * <p>The tangent of {@code discharge · head} would give power without discharge above the point, and force a discharge
 * below it. The tangent of an area would evaporate negative water, or water that an empty dam does not have. So the
 * rows hold each head and lift as it is at the point, and take an area as the line from the empty pool through the
 * point. What they leave out of the tangent goes into the objective, at the point's shadow prices. The point then meets
 * the first-order conditions of this programme too, with the same net benefit and prices.
 */
final class Linearisation {
    /** Of a usual storage: below this a pool is empty, and the step of a numerical derivative. */
    private static final double SMALL = 1e-6;

    private final Build build;
    private final OperatingPoint point;
    private final List<Product> products = new ArrayList<>();
    private final List<Curve> curves = new ArrayList<>();

    /** The columns that are fixed at the point: levels, and gains in efficiency. */
    private final Map<Integer, Double> fixed = new HashMap<>();

    private record Product(Nonlinear.Term term, double held, double price) {
        /** The true slow factor less the one that is held. */
        double change(double[] truth) {
            return Math.max(0, value(term.argument(), truth)) - held;
        }

        void makeTrue(ProgramBuilder builder, double[] truth) {
            Sum more = term.quick().times(-term.factor() * change(truth));
            IntStream.range(0, more.size())
                    .forEach(i -> builder.addTerm(term.row(), more.column(i), more.coefficient(i)));
        }
    }

    private record Curve(Varying what, Family family, Sum x, Shape shape, Sum standIn, double worth) {}

    private record Line(double offset, double slope) {
        static Line through(Shape shape, double from, double to) {
            return new Line(shape.at(from) - shape.chord(from, to) * from, shape.chord(from, to));
        }

        /** Nothing, where only rounding tells the slopes apart. */
        double steeperThan(Line other) {
            return Math.abs(slope - other.slope) > SMALL * Math.abs(slope) ? slope - other.slope : 0;
        }

        double at(double x) {
            return offset + slope * x;
        }
    }

    Linearisation(Build build, OperatingPoint point) {
        this.build = build;
        this.point = point;
    }

    private Value find(Family family, int index, double usual) {
        return point.find(family, index, build.horizon()).orElse(new Value(usual, 0, 0));
    }

    /** The constant that stands for a product's slow factor. Below its tailwater a turbine gives nothing. */
    double hold(Varying what, Family family, int index, Sum slow, double usual) {
        Value value = find(family, index, usual);
        if (what == Varying.GAIN) {
            // It is one decision for the whole horizon, and so can be kept exactly.
            fix(slow.column(0), value.at());
        }
        if (IntStream.range(0, slow.size()).allMatch(i -> fixed.containsKey(slow.column(i)))) {
            return Math.max(
                    0,
                    slow.constant()
                            + IntStream.range(0, slow.size())
                                    .mapToDouble(i -> slow.coefficient(i) * fixed.getOrDefault(slow.column(i), 0.0))
                                    .sum());
        }
        Sum change = slow.times(value.worth()).add(Sum.constant(value.at()), -value.worth());
        credit(what, family, index, List.of(change));
        return Math.max(0, value.at());
    }

    /** Notes the row that holds a product, for {@link #error}. */
    void add(Nonlinear.Term term, double held) {
        double price = find(term.family(), term.index(), 0).price();
        products.add(new Product(term, held, price * term.discount()));
    }

    /** A level is a fixed column and no constant, so that {@link #error} can put the true one in its place. */
    Sum curve(Varying what, Family family, int index, Sum x, Shape shape, double usual) {
        Value value = find(family, index, usual);
        double at = value.at();
        Line line = what == Varying.LEVEL ? new Line(shape.at(at), 0) : fromEmpty(shape, at, usual);
        Sum standIn = Sum.constant(line.offset()).add(x, line.slope());
        if (what == Varying.LEVEL) {
            standIn = family.measuring(Commodity.DECISION).freeColumn(index);
            fix(standIn.column(0), line.offset());
        }
        double worth = value.worth();
        credit(
                what,
                family,
                index,
                tangents(shape, at, usual).stream()
                        .filter(tangent ->
                                Math.signum(worth) * (tangent.at(at) - shape.at(at)) >= -1e-9 * Math.abs(shape.at(at)))
                        .map(tangent -> Sum.constant(worth * (tangent.offset() - line.offset()))
                                .add(x, worth * tangent.steeperThan(line)))
                        .toList());
        curves.add(new Curve(
                what, family, x, shape, standIn.times(1), worth * family.clock().discount(index)));
        return standIn;
    }

    private static Line fromEmpty(Shape shape, double at, double usual) {
        double empty = Math.max(0, shape.at(0));
        double through = at > SMALL * usual ? at : 2 * usual;
        return new Line(empty, through > 0 ? Math.max(0, shape.at(through) - empty) / through : 0);
    }

    /** An optimum often lies on a kink, so a table gives the lines of the segments on either side too. */
    private static List<Line> tangents(Shape shape, double at, double usual) {
        double[] kinks = shape.kinks();
        double reach = Math.max(1, Math.abs(usual));
        if (!shape.straight()) {
            double slope = shape.chord(at - SMALL * reach, at + SMALL * reach);
            return List.of(new Line(shape.at(at) - slope * at, slope));
        }
        int own = (int) Arrays.stream(kinks).filter(kink -> kink < at).count();
        return IntStream.rangeClosed(Math.max(0, own - 1), Math.min(kinks.length, own + 1))
                .mapToObj(k -> Line.through(
                        shape,
                        k == 0 ? kinks[0] - reach : kinks[k - 1],
                        k == kinks.length ? kinks[k - 1] + reach : kinks[k]))
                .toList();
    }

    private void fix(int column, double value) {
        if (fixed.putIfAbsent(column, value) == null) {
            build.programme().builder().tighten(column, value, value);
        }
    }

    /** Earns the least of these sums of money, each of which is linear in storages. */
    private void credit(Varying what, Family of, int index, List<Sum> money) {
        double unit = money.stream()
                .flatMapToDouble(sum -> IntStream.range(0, sum.size()).mapToDouble(sum::coefficient))
                .map(Math::abs)
                .max()
                .orElse(0);
        if (unit == 0) {
            return;
        }
        Family family = new Family(
                build.programme(), of.owner(), of.role() + "Change", Commodity.WATER, of.resolution(), of.clock());
        Sum earned = family.freeColumn(index);
        for (Sum sum : money) {
            Sum beyond = earned.times(1).add(sum, -1 / unit);
            if (money.size() == 1) {
                family.equal(index, beyond, 0);
            } else {
                family.atMost(index, beyond, 0);
            }
        }
        build.ledger().earn(of.owner(), what.account(), of.clock().firstStep(index), earned, unit);
    }

    /**
     * @param redispatch what the true heads and lifts add to the net benefit at these storages, given how to put them
     *     into a programme. Where it has no answer, their energy is valued at the point's prices, as evaporation always is.
     */
    LinearisationError error(double[] values, Function<Consumer<ProgramBuilder>, OptionalDouble> redispatch) {
        double[] truth = values.clone();
        List<Deviation> deviations = new ArrayList<>();
        double money = -value(build.ledger().sum((element, account) -> account.isLinearised()), values);
        for (Curve curve : curves) {
            double real = curve.shape().at(value(curve.x(), values));
            if (curve.what() == Varying.LEVEL) {
                truth[curve.standIn().column(0)] = real;
            } else {
                double taken = value(curve.standIn(), values);
                money += curve.worth() * (real - taken);
                deviations.add(deviation(curve.family(), curve.what(), real, taken, 1));
            }
        }
        double priced = 0;
        for (Product product : products) {
            Nonlinear.Term term = product.term();
            double quick = value(term.quick(), values);
            priced += product.price() * quick * product.change(truth);
            deviations.add(deviation(
                    term.family(), term.what(), product.held() + product.change(truth), product.held(), quick));
        }
        if (products.stream().anyMatch(product -> Math.abs(product.change(truth)) > 1e-9 * product.held())) {
            money += redispatch
                    .apply(builder -> products.forEach(product -> product.makeTrue(builder, truth)))
                    .orElse(priced);
        }
        return new LinearisationError(money, deviations);
    }

    private static Deviation deviation(Family family, Varying what, double real, double taken, double weight) {
        double size = Math.max(Math.abs(real), Math.abs(taken));
        double off = weight > SMALL && Math.abs(real - taken) > 1e-9 * size ? Math.abs(real - taken) : 0;
        return new Deviation(family.owner().getName(), what, off, off * weight, size * Math.abs(weight));
    }

    private static double value(Sum sum, double[] values) {
        return sum.constant()
                + IntStream.range(0, sum.size())
                        .mapToDouble(i -> sum.coefficient(i) * values[sum.column(i)])
                        .sum();
    }
}
