package org.thalweg.solver.core;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.units.Curve;
import org.thalweg.data.units.Quantity;

/** What the last unit is worth, by the share of a demand that is met. */
public sealed interface DemandCurve {
    /** Empty for a demand with one value, or none. */
    static Optional<DemandCurve> of(@Nullable Curve table, @Nullable Quantity elasticity, Quantity range) {
        if (table != null) {
            return Optional.of(table.arguments().size() > 1 ? new Tabulated(table) : new Polynomial(table));
        }
        return elasticity == null || elasticity.inSi() == 0
                ? Optional.empty()
                : Optional.of(new Isoelastic(elasticity.inSi(), range.inSi()));
    }

    /** The greatest share that is taken. */
    double reach();

    /** The shares at which it bends. */
    double[] kinks();

    /** The area under it up to a share. */
    double area(double share);

    /**
     * {@code share = price^elasticity}, with prices as multiples of the value. Its area from zero is infinite for most
     * elasticities, so it is level below the range.
     */
    record Isoelastic(double elasticity, double range) implements DemandCurve {
        @Override
        public double reach() {
            return 1 + range;
        }

        @Override
        public double[] kinks() {
            return new double[] {1 - range, 1};
        }

        @Override
        public double area(double share) {
            double knee = 1 - range;
            double highest = Math.pow(knee, 1 / elasticity);
            if (share <= knee) {
                return highest * share;
            }
            double power = 1 + 1 / elasticity;
            double log = Math.log(share / knee);
            return highest * knee * (1 + (power == 0 ? log : Math.expm1(power * log) / power));
        }
    }

    /** It ends at the whole demand. A constant is one too. */
    record Polynomial(Curve prices) implements DemandCurve {
        @Override
        public double reach() {
            return 1;
        }

        @Override
        public double[] kinks() {
            return new double[0];
        }

        @Override
        public double area(double share) {
            double x = share / prices.argumentUnit().inSi();
            double mean = 0;
            for (int power = prices.values().size() - 1; power >= 0; power--) {
                mean = mean * x + prices.values().get(power) / (power + 1);
            }
            return mean * prices.unit().inSi() * share;
        }
    }

    /** It is level before its first point, and ends at its last. */
    record Tabulated(Curve prices) implements DemandCurve {
        @Override
        public double reach() {
            return prices.lastArgumentInSi();
        }

        @Override
        public double[] kinks() {
            return prices.arguments().stream()
                    .mapToDouble(share -> share * prices.argumentUnit().inSi())
                    .toArray();
        }

        @Override
        public double area(double share) {
            double size = prices.argumentUnit().inSi();
            double from = prices.arguments().get(0) * size;
            double area = Math.min(share, from) * prices.at(from);
            for (int i = 1; i < prices.arguments().size() && from < share; i++) {
                double to = Math.min(share, prices.arguments().get(i) * size);
                area += (to - from) * prices.at((from + to) / 2);
                from = to;
            }
            return area;
        }
    }
}
