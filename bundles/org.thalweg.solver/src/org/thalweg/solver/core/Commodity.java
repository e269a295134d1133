package org.thalweg.solver.core;

import org.thalweg.data.units.Unit;

/** What a column or a row measures. Each has one unit in the solver, chosen to suit the model's size. */
public enum Commodity {
    WATER("Mm3"),
    ENERGY("GWh"),
    POWER("MW"),
    LAND("kha"),
    CROP("kt"),
    ACTIVITY("units");

    private final Unit customary;

    Commodity(String unit) {
        customary = Unit.of(unit);
    }

    public Unit customary() {
        return customary;
    }
}
