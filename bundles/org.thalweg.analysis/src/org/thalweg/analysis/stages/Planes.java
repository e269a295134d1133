package org.thalweg.analysis.stages;

import java.util.List;

/** A concave future value: the lowest of its planes, which SDDP calls cuts. */
public record Planes(List<String> states, List<Plane> planes, List<Safeguard> safeguards) implements FutureValue {
    /** After the last step. */
    public static final Planes NONE = new Planes(List.of(), List.of(), List.of());

    @Override
    public double at(double[] point) {
        return planes.stream().mapToDouble(plane -> plane.at(point)).min().orElse(0);
    }
}
