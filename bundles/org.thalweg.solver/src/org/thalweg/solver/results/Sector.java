package org.thalweg.solver.results;

import java.util.Locale;

/** The parts of the economy for which benefits are summed. */
public enum Sector {
    WATER,
    AGRICULTURE,
    ENERGY,
    INDUSTRY;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
