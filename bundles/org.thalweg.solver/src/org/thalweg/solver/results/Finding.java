package org.thalweg.solver.results;

import java.util.List;
import org.thalweg.data.Place;

/**
 * Something to say about one element at some steps, as plain data.
 *
 * @param property the one that it concerns, such as {@code flow} or {@code Maize.minimum}; empty if none
 * @param place where that property, or else the element, is written
 * @param steps in order, and never empty; a year stands as all its steps
 * @param amount the figure that the sentence is about, in {@code unit}; 0 with an empty unit if there is none
 */
public record Finding(
        String element,
        String property,
        Place place,
        List<Integer> steps,
        double amount,
        String unit,
        String sentence) {
    public Finding {
        steps = List.copyOf(steps);
    }

    /** The first of its steps. */
    public int step() {
        return steps.get(0);
    }
}
