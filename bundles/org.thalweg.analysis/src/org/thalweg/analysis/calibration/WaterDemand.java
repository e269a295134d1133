package org.thalweg.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Curve;
import org.thalweg.data.units.Unit;

/**
 * What a farm zone would pay for delivered water in a season. Each month gets a fixed share of any amount, at the same
 * marginal value (Gonzalez et al. 2020, Section 2.2.2).
 *
 * @param points by rising amount, from none to all that it wants
 * @param shares of the season's water, from January to December
 * @param returnShare the part of the delivery that flows back
 */
public record WaterDemand(String zone, List<Point> points, double[] shares, double returnShare) {
    /** The share of the whole benefit by which one straight piece of the curve may be off. */
    private static final double STRAIGHT = 5e-4;

    /**
     * @param water in m³ a season
     * @param value of one more m³
     * @param benefit the gain over a season without water
     */
    public record Point(double water, double value, double benefit) {}

    /** In m³ a season. */
    public double whole() {
        return points.get(points.size() - 1).water();
    }

    /** As a user's {@code demand}, in Mm3/month. */
    public Series.Listed monthly() {
        return new Series.Listed(
                Series.Form.MONTHLY,
                Arrays.stream(shares)
                        .mapToObj(share -> rounded(share * whole() / 1e6, 6))
                        .toList(),
                Unit.of("Mm3/month"));
    }

    /** As a user's {@code valueCurve}. Where the value leaps, the curve falls within a hundredth of a per cent. */
    public Curve curve() {
        TreeMap<Long, Double> values = new TreeMap<>();
        for (Point point : withKnees()) {
            long place = Math.round(1e4 * point.water() / whole());
            if (values.containsKey(place)) {
                values.putIfAbsent(Math.max(0, place - 1), values.get(place));
            }
            values.put(place, rounded(point.value(), 4));
        }
        return new Curve(
                values.keySet().stream().map(place -> place / 100.0).toList(),
                Unit.of("%"),
                List.copyOf(values.values()),
                Unit.of("$/m3"));
    }

    /** Where a straight line between two points would misstate the benefit, a point between them makes it exact. */
    private List<Point> withKnees() {
        double allowed = STRAIGHT * points.get(points.size() - 1).benefit();
        List<Point> all = new ArrayList<>(points.subList(0, 1));
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            double width = to.water() - from.water();
            double mean = (to.benefit() - from.benefit()) / width;
            double share = (mean - to.value()) / (from.value() - to.value());
            if (Math.abs(mean - (from.value() + to.value()) / 2) * width > allowed && Double.isFinite(share)) {
                share = Math.max(0, Math.min(1, share));
                double value = to.value() + share * (from.value() - to.value());
                double benefit = from.benefit() + share * width * (from.value() + value) / 2;
                all.add(new Point(from.water() + share * width, value, benefit));
            }
            all.add(to);
        }
        return all;
    }

    private static double rounded(double value, int digits) {
        return Double.parseDouble(Numbers.significant(value, digits));
    }
}
