package org.thalweg.lp.curved;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Solution;

/** The linear stand-ins of products and physical curves, and the trust region in which they hold. */
final class Tangents {
    /** In a rescaled programme, a tenth of a typical bound. */
    private static final double LEAST_SIZE = 10;

    private final List<Relation> relations;
    private final int columns;
    private final Map<Integer, Reach> reaches = new LinkedHashMap<>();

    /** Any columns after the first {@code columns} are those of {@link Elastic}. */
    Tangents(List<Relation> all, LinearProgram program, int columns) {
        this.columns = columns;
        relations = all.stream().filter(Relation::isLocal).toList();
        Map<Integer, double[]> kinks = new LinkedHashMap<>();
        Set<Integer> results = new HashSet<>();
        for (Relation relation : relations) {
            if (relation instanceof Relation.Tangent curve) {
                kinks.merge(curve.argument(), curve.shape().kinks(), (some, more) -> DoubleStream.concat(
                                Arrays.stream(some), Arrays.stream(more))
                        .sorted()
                        .toArray());
            } else if (relation instanceof Relation.Product product) {
                // The result of a curve is confined by its argument.
                Arrays.stream(product.slow().columns())
                        .filter(column -> !results.contains(column))
                        .forEach(column -> kinks.putIfAbsent(column, new double[0]));
            }
            if (relation instanceof Relation.Tangent) {
                results.add(relation.result());
            }
        }
        kinks.forEach((column, at) -> reaches.put(column, new Reach(column, program, at)));
    }

    List<Relation> relations() {
        return relations;
    }

    Collection<Reach> reaches() {
        return reaches.values();
    }

    /** The factors of products that have no trust region. */
    int[] quickColumns() {
        return relations.stream()
                .flatMapToInt(relation -> relation instanceof Relation.Product product
                        ? Arrays.stream(product.quick().columns())
                        : IntStream.empty())
                .distinct()
                .toArray();
    }

    /** The exact point nearest to these values, of which NaN is unknown. The known ones get narrow trust regions. */
    double[] startAt(double[] values, LinearProgram program) {
        double[] point = new double[columns];
        Arrays.setAll(
                point,
                j -> Math.max(
                        program.lower()[j], Math.min(program.upper()[j], Double.isNaN(values[j]) ? 0 : values[j])));
        reaches().stream()
                .filter(reach -> !Double.isNaN(values[reach.column()]))
                .forEach(reach -> reach.startNear(point[reach.column()]));
        return exact(point);
    }

    /** The values, with each result made true. */
    double[] exact(double[] values) {
        double[] point = values.clone();
        for (int i = 0; i < relations.size(); i++) {
            point[relations.get(i).result()] = due(i, point);
        }
        return point;
    }

    private double due(int relation, double[] values) {
        return relations.get(relation).truth(values) + Elastic.miss(values, columns, relation);
    }

    /** Writes the stand-ins that touch at an exact point. */
    void write(Redraft draft, double[] point) {
        for (Relation relation : relations) {
            int row = relation.row();
            draft.define(row, relation.result(), relation.truth(point));
            if (relation instanceof Relation.Tangent curve) {
                double x = point[curve.argument()];
                boolean upwards =
                        Objects.requireNonNull(reaches.get(curve.argument())).upwards();
                draft.addMove(row, curve.argument(), curve.shape().slope(x, upwards), x);
            } else if (relation instanceof Relation.Product product) {
                addMoves(draft, row, product.quick(), product.slow().at(point), point);
                addMoves(draft, row, product.slow(), product.quick().at(point), point);
            }
        }
    }

    private static void addMoves(Redraft draft, int row, Linear factor, double times, double[] point) {
        for (int i = 0; i < factor.columns().length; i++) {
            int column = factor.columns()[i];
            draft.addMove(row, column, times * factor.coefficients()[i], point[column]);
        }
    }

    /** What making each result true would gain, at the optimum's prices. */
    DoubleStream corrections(Solution.Optimal optimum) {
        double[] values = optimum.values();
        return IntStream.range(0, relations.size())
                .mapToDouble(i -> optimum.duals()[relations.get(i).row()]
                        * (due(i, values) - values[relations.get(i).result()]));
    }

    /** The greatest relative error of a result. */
    double residual(double[] values) {
        return relations.stream()
                .mapToDouble(relation ->
                        Math.abs(relation.truth(values) - values[relation.result()]) / size(relation, values))
                .max()
                .orElse(0);
    }

    /** A curve's result is kept less an offset, and in the unit of its argument. */
    private static double size(Relation relation, double[] values) {
        return LEAST_SIZE
                + Math.abs(values[relation.result()])
                + (relation instanceof Relation.Tangent curve ? Math.abs(values[curve.argument()]) : 0);
    }
}
