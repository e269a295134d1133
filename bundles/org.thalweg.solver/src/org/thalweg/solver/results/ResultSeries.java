package org.thalweg.solver.results;

import org.thalweg.model.ResultInfo;
import org.thalweg.model.basin.Element;

/**
 * One result of one element, in the declared unit, with a value for each step, slot or year.
 *
 * @param item the crop or culture that it concerns, or empty
 */
public record ResultSeries(Element element, String item, ResultInfo info, double[] values) {
    /** Such as {@code Dam.waterValue} or {@code Lusaka.Maize.price}. */
    public String name() {
        return name(element, item, info.name());
    }

    public static String name(Element element, String item, String quantity) {
        return element.getName() + (item.isEmpty() ? "" : "." + item) + "." + quantity;
    }

    public double inSi(int index) {
        return values[index] * info.unit().inSi();
    }
}
