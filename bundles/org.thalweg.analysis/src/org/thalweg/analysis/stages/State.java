package org.thalweg.analysis.stages;

/**
 * Something that one step leaves to the next, in SI units.
 *
 * @param name such as {@code Dam.storage}
 * @param store the element's name if it is a storage, or else empty
 * @param isInflow whether it is the last value of an inflow, which nobody decides
 */
public record State(String name, double least, double most, String store, boolean isInflow) {
    public boolean isStorage() {
        return !store.isEmpty();
    }
}
