package org.thalweg.lp.curved;

import java.util.Arrays;
import java.util.List;
import org.thalweg.lp.KktResiduals;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Solution;

/**
 * The Frank-Wolfe gap: the most that a point's own linearisation could gain on it without any trust region, at the point's
 * prices. It is zero just at a Karush-Kuhn-Tucker point, and unlike a step's gain it does not shrink with the region.
 */
final class Stationarity {
    private Stationarity() {}

    /** {@code tangent} touches the true functions at the optimum's values, and has the true bounds. */
    static double gap(LinearProgram tangent, Solution.Optimal optimum, Tangents tangents) {
        double[] values = optimum.values();
        double[] duals = chained(tangent, optimum, tangents.relations());
        KktResiduals residuals = new KktResiduals(tangent, new Solution.Optimal(values, duals));
        int[] factors = tangents.quickColumns();
        double usual = Arrays.stream(factors)
                .mapToDouble(j -> Math.abs(values[j]))
                .average()
                .orElse(0);
        double gap = 0;
        for (boolean upwards : new boolean[] {true, false}) {
            double[] prices = new double[values.length];
            Arrays.setAll(prices, residuals::columnPrice);
            // At a kink each side has its own slope.
            for (Relation relation : tangents.relations()) {
                if (relation instanceof Relation.Tangent curve) {
                    int j = curve.argument();
                    prices[j] += duals[curve.row()]
                            * (curve.shape().slope(values[j], upwards) + tangent.entry(curve.row(), j));
                }
            }
            // Where both sides were tried, some duals suit both, though those of one side's programme need not.
            for (Reach reach : tangents.reaches()) {
                int j = reach.column();
                gap += reach.isHeldByKink(values)
                        ? 0
                        : forgone(tangent, j, values[j], prices[j], upwards, reach.span());
            }
            for (int j : factors) {
                gap += forgone(tangent, j, values[j], prices[j], upwards, Math.max(usual, Math.abs(values[j])));
            }
        }
        return gap;
    }

    /** The chain rule: a result that only passes a value on takes the dual that leaves it no gain of its own. */
    private static double[] chained(LinearProgram tangent, Solution.Optimal optimum, List<Relation> relations) {
        double[] duals = optimum.duals().clone();
        for (int i = relations.size() - 1; i >= 0; i--) {
            Relation relation = relations.get(i);
            if (relation instanceof Relation.Tangent) {
                duals[relation.row()] += tangent.reducedGain(relation.result(), duals);
            }
        }
        return duals;
    }

    private static double forgone(
            LinearProgram tangent, int column, double value, double price, boolean upwards, double farthest) {
        double room = upwards ? tangent.upper()[column] - value : value - tangent.lower()[column];
        return Math.max(0, upwards ? price : -price) * Math.max(0, Math.min(room, farthest));
    }
}
