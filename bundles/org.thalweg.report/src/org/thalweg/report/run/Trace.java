package org.thalweg.report.run;

import org.thalweg.analysis.ensemble.Sample;
import org.thalweg.data.edition.Edition;
import org.thalweg.data.edition.PreferredUnits;

/**
 * One result of one element, with a value for each step or each year.
 *
 * @param item the crop or culture that it concerns, or empty
 */
public record Trace(String quantity, String item, String unit, String description, boolean yearly, double[] values) {
    /** In the edition's units, wherever it comes from. */
    public Trace {
        PreferredUnits.Conversion conversion = Edition.current().units().from(unit);
        unit = conversion.symbol();
        values = conversion.of(values);
    }

    static Trace of(Sample.Subject subject, double[] values) {
        return new Trace(
                subject.quantity(), subject.item(), subject.unit(), subject.description(), subject.yearly(), values);
    }

    public double atStep(int step, Timeline timeline) {
        return values[yearly ? timeline.yearOfStep()[step] : step];
    }
}
