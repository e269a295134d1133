package org.thalweg.data.units;

/** Numbers with a unit, which a scenario can scale. */
public interface Measure {
    Unit unit();

    Measure times(double factor);
}
