package org.thalweg.analysis.inflows;

import java.util.Arrays;
import java.util.List;

/**
 * An uncertain series. In step {@code t}, its option {@code k} gives {@code fresh[k][t] + carried[k][t] ·} its value in
 * the step before, in SI units.
 *
 * @param factor those with the same one take the same option
 * @param remembered whether its last value is a state
 * @param labels for each option, such as {@code Dam.inflow draws 2 m3/s}
 */
record Draw(
        Property property,
        String factor,
        double[][] fresh,
        double[][] carried,
        boolean remembered,
        List<String> labels) {
    static final String RECORD = "record";

    static Draw independent(Property property, String factor, double[][] values, List<String> labels) {
        double[][] none = new double[values.length][];
        Arrays.fill(none, new double[values[0].length]);
        return new Draw(property, factor, values, none, false, labels);
    }

    int options() {
        return fresh.length;
    }

    Draw remembering() {
        return new Draw(property, factor, fresh, carried, true, labels);
    }
}
