package org.thalweg.analysis.stages;

import java.util.Optional;

/**
 * A feasibility cut: where the plane is negative, some later draws put a hard requirement out of reach.
 *
 * @param cause such as {@code Dam's final storage in 2023-03}
 * @param remedy how to ease that requirement
 * @param draws which ones, if it is known; a saved policy does not keep them
 */
public record Safeguard(Plane plane, String cause, String remedy, Optional<FailingDraws> draws) {
    public Safeguard(Plane plane, String cause, String remedy) {
        this(plane, cause, remedy, Optional.empty());
    }

    /** A clause with the amount and the draws, for states at which the plane lies so far below zero; or nothing. */
    public String explain(double depth) {
        return draws.map(known -> ": " + known.describe(depth)).orElse("");
    }
}
