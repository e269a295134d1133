package org.thalweg.solver.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How far a linearised programme lies from the true curves and products, at some decisions.
 *
 * @param money the true net benefit less the linearised one, discounted
 */
public record LinearisationError(double money, List<Deviation> deviations) {
    public static final LinearisationError NONE = new LinearisationError(0, List.of());

    /**
     * One quantity of one element, in SI units.
     *
     * @param greatest its greatest error in a step where it counts
     * @param wrong the errors of its {@linkplain Varying#effect effect}, summed without their signs
     * @param total that effect, summed
     */
    public record Deviation(String element, Varying quantity, double greatest, double wrong, double total) {
        /** In the quantity's own unit. */
        public double greatestInUnit() {
            return greatest / quantity.unit().inSi();
        }

        /** The error of the effect, as a share of it. */
        public double share() {
            return wrong == 0 ? 0 : wrong / total;
        }

        private Deviation plus(Deviation other) {
            return new Deviation(
                    element, quantity, Math.max(greatest, other.greatest), wrong + other.wrong, total + other.total);
        }
    }

    /** Deviations of the same element and quantity are joined. */
    public LinearisationError {
        Map<List<Object>, Deviation> joined = new LinkedHashMap<>();
        deviations.forEach(one -> joined.merge(List.of(one.element, one.quantity), one, Deviation::plus));
        deviations = List.copyOf(joined.values());
    }

    /** Over several equally likely paths: the mean of the money, and the greatest of each deviation. */
    public static LinearisationError mean(List<LinearisationError> paths) {
        return new LinearisationError(
                paths.stream().mapToDouble(LinearisationError::money).average().orElse(0),
                paths.stream().flatMap(path -> path.deviations.stream()).toList());
    }

    /** Whether anything was linearised. */
    public boolean isPresent() {
        return !deviations.isEmpty();
    }
}
