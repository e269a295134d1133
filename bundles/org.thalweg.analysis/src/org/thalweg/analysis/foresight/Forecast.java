package org.thalweg.analysis.foresight;

import org.thalweg.validation.Case;

/** What an operator expects of inflow, runoff, recharge, rain and evaporation after the present step. */
public sealed interface Forecast {
    /** What will really come. */
    record Perfect() implements Forecast {}

    /** The horizon's mean for that time of year. */
    record Climatology() implements Forecast {}

    /** The series of another scenario of the model, over the same horizon. */
    record Given(Case source) implements Forecast {}
}
