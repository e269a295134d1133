package org.thalweg.validation;

import org.thalweg.model.basin.Model;

/** A family of checks. It must survive a model in which anything may be missing. */
interface Rule {
    /** Checks what needs no horizon. */
    default void checkModel(Model model, Findings findings) {}

    /** Checks values over time. It runs only if the horizon is sound. */
    default void checkSeries(Case study, Findings findings) {}
}
