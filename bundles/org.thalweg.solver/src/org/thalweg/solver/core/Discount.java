package org.thalweg.solver.core;

import java.util.Arrays;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.basin.Discounting;
import org.thalweg.validation.Case;

/** What money counts for, by when it is earned. The first year, or the first step, counts in full. */
final class Discount {
    private final double[] byStep;
    private final double[] byYear;

    Discount(Case study) {
        Horizon horizon = study.horizon();
        double growth = 1 + study.basin().getDiscountRate().inSi();
        boolean stepwise = study.basin().getDiscounting() == Discounting.STEP;
        byStep = new double[horizon.steps()];
        double elapsed = 0;
        for (int t = 0; t < byStep.length; t++) {
            byStep[t] = Math.pow(growth, stepwise ? -elapsed : -horizon.yearOf(t));
            elapsed += horizon.shareOfYear(t);
        }
        byYear = new double[horizon.years()];
        Arrays.setAll(byYear, y -> stepwise ? horizon.meanOver(y, t -> byStep[t]) : Math.pow(growth, -y));
    }

    double ofStep(int step) {
        return byStep[step];
    }

    double ofYear(int year) {
        return byYear[year];
    }
}
