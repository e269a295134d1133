package org.thalweg.validation;

import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Sited;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.model.energy.LoadSegment;

/** The size of the linear programme, judged before any series is sampled, since those alone may fill the memory. */
final class Extent {
    /** Each element takes about one column for each of its periods. */
    private static final long MOST_PERIODS = 10_000_000;

    private Extent() {}

    static boolean fits(Case study, Findings findings) {
        int segments = Math.max(1, study.all(LoadSegment.class).size());
        long perStep = study.all(Sited.class).stream()
                .mapToLong(element -> element.eClass().getEPackage() == EnergyPackage.eINSTANCE ? segments : 1)
                .sum();
        long periods = perStep * study.horizon().steps();
        if (periods > MOST_PERIODS) {
            findings.report(
                    Code.TOO_LARGE,
                    study.basin(),
                    BasinPackage.Literals.BASIN__END,
                    "the linear programme would have " + Numbers.count(periods, "element-step") + ", and at most "
                            + Numbers.readable(MOST_PERIODS) + " are allowed",
                    "shorten the horizon, take longer steps, or merge elements");
        }
        return periods <= MOST_PERIODS;
    }
}
