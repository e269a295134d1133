package org.thalweg.solver.results;

import java.util.Locale;

/** The parts of the economy for which benefits are summed. */
public enum Sector {
    WATER,
    AGRICULTURE,
    ENERGY,
    INDUSTRY,
    ENVIRONMENT,
    /** What projects cost. One may serve several sectors, which get its benefits. */
    PROJECTS,
    /** What soft requirements charge, which nobody pays, and so stands apart from the sectors' real costs. */
    PENALTIES;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
