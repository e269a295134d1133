package org.thalweg.solver.core;

/** The formulations of some of Thalweg's own kinds, as a bundle declares them at the extension point. */
public interface SectorFormulation {
    /**
     * In order: those who draw water come before the river, whose release is net of their return flows, and a crop
     * market comes after all who trade in it.
     */
    enum Turn {
        /** What the kinds of plug-ins inherit. */
        BASES,
        PLUG_INS,
        TOWNS,
        FARMS,
        WORKS,
        COOLING,
        RIVER,
        POWER,
        CROPS,
        RULES
    }

    /** Adds what belongs in this turn, if anything. */
    void add(Turn turn, Build build);
}
