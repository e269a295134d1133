package org.thalweg.analysis.stages;

/**
 * Something that one step leaves to the next, in SI units.
 *
 * @param name such as {@code Dam.storage}
 * @param store the element's name if it is a storage, or else empty
 */
public record State(String name, double least, double most, String store) {
    public boolean isStorage() {
        return !store.isEmpty();
    }
}
