package org.thalweg.analysis.stages;

/**
 * A feasibility cut: where the plane is negative, some later draws put a hard requirement out of reach.
 *
 * @param cause such as {@code Dam's final storage in 2023-03}
 * @param remedy how to ease that requirement
 */
public record Safeguard(Plane plane, String cause, String remedy) {}
