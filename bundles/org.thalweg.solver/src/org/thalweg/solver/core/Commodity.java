package org.thalweg.solver.core;

import org.thalweg.data.units.Unit;

/** What a column or a row measures. Each has one unit in the solver, chosen to suit the model's size. */
public enum Commodity {
    WATER("Mm3", "m3"),
    FLOW("m3/s", "m3/s"),
    ENERGY("GWh", "MWh"),
    POWER("MW", "MW"),
    LAND("kha", "ha"),
    CROP("kt", "t"),
    ACTIVITY("units", "unit"),
    MONEY("$", "$"),
    /** How much of a project is built. It keeps its unit, since it may have to be a whole number. */
    DECISION("units", "unit");

    private final Unit customary;
    private final Unit priced;

    Commodity(String customary, String priced) {
        this.customary = Unit.of(customary);
        this.priced = Unit.of(priced);
    }

    /** What a price is given for. */
    public Unit priced() {
        return priced;
    }

    public Unit customary() {
        return customary;
    }
}
