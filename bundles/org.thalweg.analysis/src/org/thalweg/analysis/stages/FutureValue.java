package org.thalweg.analysis.stages;

import java.util.List;

/** What the states that a step leaves are worth to all later steps, in the money of that step. */
public interface FutureValue {
    /** Their names, in the order of every array of them. */
    List<String> states();

    double at(double[] states);

    /** A step's programme takes the lowest of these. Without any, what is left is worth nothing. */
    List<Plane> planes();

    default List<Safeguard> safeguards() {
        return List.of();
    }
}
