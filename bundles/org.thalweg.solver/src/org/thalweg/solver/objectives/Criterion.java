package org.thalweg.solver.objectives;

/**
 * An objective as results name it.
 *
 * @param meaning what it counts, in words
 */
public record Criterion(String name, boolean maximised, String unit, String meaning) {
    /** The factor that makes more of it better. */
    public double sign() {
        return maximised ? 1 : -1;
    }

    public String sense() {
        return maximised ? "max" : "min";
    }

    /** Such as {@code Flood (Mm3)}. */
    public String label() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }
}
