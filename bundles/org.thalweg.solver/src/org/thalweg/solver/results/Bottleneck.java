package org.thalweg.solver.results;

import org.thalweg.data.units.Unit;
import org.thalweg.model.basin.Element;

/**
 * A limit that binds.
 *
 * @param item the culture or crop that it concerns, or empty
 * @param worth the discounted gain over the horizon if the limit were eased by one {@code unit} throughout
 * @param rent the same rate of gain times the whole limit: it compares limits of different units
 * @param binding the number of {@code periods} in which it binds
 */
public record Bottleneck(
        Element element,
        String item,
        String property,
        Unit unit,
        double worth,
        double rent,
        int binding,
        int periods,
        boolean yearly) {
    public String name() {
        return element.getName() + (item.isEmpty() ? "" : "." + item) + "." + property;
    }
}
