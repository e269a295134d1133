package org.thalweg.solver.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.model.basin.Element;

/** How the elements depend on projects that the programme itself decides on. In a plain run, none does. */
public final class Prospects {
    private final Map<Element, Sum[]> standing = new HashMap<>();
    private final Map<Element, List<Gain>> gains = new HashMap<>();

    private record Gain(Sum[] size, double greatestSize, double[] amount) {}

    /** Every stated limit of the element then scales with how much of it stands, by step. */
    public void builds(Element element, Sum[] size) {
        standing.put(element, size);
    }

    /** Its capacity then gains the amount, in the property's SI unit, for each whole project that stands. */
    public void adds(Element element, Sum[] size, double greatestSize, double[] amount) {
        gains.computeIfAbsent(element, key -> new ArrayList<>()).add(new Gain(size, greatestSize, amount));
    }

    /** Whether it is yet to be decided if the element exists. */
    public boolean isOpen(Element element) {
        return standing.containsKey(element);
    }

    /** How much of the element stands: 1 unless that is open. The sum is shared; do not change it. */
    public Sum standing(Element element, int step) {
        Sum[] size = standing.get(element);
        return size == null ? Sum.constant(1) : size[step];
    }

    /** What is left of a use when the added capacity, times the factor, has carried its part. */
    public Sum beyondAdded(Sum use, Element element, int step, double factor) {
        Sum rest = use;
        for (Gain gain : gains.getOrDefault(element, List.of())) {
            rest = rest.times(1).add(gain.size[step], -factor * gain.amount[step]);
        }
        return rest;
    }

    /** The most that can be added to its capacity. */
    public double mostAdded(Element element, int step) {
        return gains.getOrDefault(element, List.of()).stream()
                .mapToDouble(gain -> gain.greatestSize * Math.max(0, gain.amount[step]))
                .sum();
    }
}
