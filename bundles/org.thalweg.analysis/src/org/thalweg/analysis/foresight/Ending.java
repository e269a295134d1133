package org.thalweg.analysis.foresight;

import java.util.Locale;

/** What a plan must leave in the stores, if it ends before the horizon does. */
public enum Ending {
    /** As much as the horizon's end asks for. */
    FINAL,
    /** Nothing. */
    FREE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
