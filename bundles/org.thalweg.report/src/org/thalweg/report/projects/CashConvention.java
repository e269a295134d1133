package org.thalweg.report.projects;

import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.Discounting;
import org.thalweg.model.basin.SalvageDate;
import org.thalweg.model.planning.Project;
import org.thalweg.validation.Case;

/** When a model's money falls due, in words. */
public final class CashConvention {
    private CashConvention() {}

    public static boolean isSame(Case one, Case other) {
        return one.basin().getDiscounting() == other.basin().getDiscounting()
                && one.basin().getCashFlows() == other.basin().getCashFlows()
                && one.basin().getSalvageDate() == other.basin().getSalvageDate();
    }

    /** The rate and the present, and then the timing. */
    static String withRate(Case study) {
        Basin basin = study.basin();
        String present = basin.getDiscounting() == Discounting.STEP
                ? study.horizon().period(0).toString()
                : Integer.toString(study.horizon().yearLabel(0));
        return (basin.getDiscountRate().inSi() == 0
                        ? "The model has no discountRate, so later money counts in full. "
                        : "Money is discounted at " + basin.getDiscountRate() + " a year, to the start of " + present
                                + ". ")
                + of(study);
    }

    /** One sentence, and another if the model has projects. */
    public static String of(Case study) {
        Basin basin = study.basin();
        String period = basin.getDiscounting().getName();
        String flows = "Cash flows fall at the " + basin.getCashFlows().getName() + " of each " + period + ".";
        if (study.all(Project.class).isEmpty()) {
            return flows;
        }
        return flows + " Capital is paid at the start of its " + period + ", and salvage comes "
                + (basin.getSalvageDate() == SalvageDate.HORIZON_END
                        ? "at the end of the horizon."
                        : "with the last cash flow.");
    }
}
