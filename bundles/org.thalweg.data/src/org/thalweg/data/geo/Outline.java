package org.thalweg.data.geo;

import java.util.List;

/**
 * One feature of a map.
 *
 * @param rings each holds longitude and latitude by turns; a point is a ring of one pair. Holes are rings too, so fill
 *     by the even-odd rule.
 * @param closed whether the rings enclose areas, and are not lines or points
 * @param name empty if the file gives none
 */
public record Outline(List<double[]> rings, boolean closed, String name) {
    public Outline {
        rings = List.copyOf(rings);
    }
}
