package org.thalweg.model.derived;

import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.thalweg.data.time.Horizon;

/**
 * The part of a step that lies in one month: all of it, unless it is a week in which a month ends.
 *
 * @param share of the step's length
 * @param second whether another part of the step comes before it
 */
public record StepPart(int step, YearMonth month, double share, boolean second) {
    /** In order of time. */
    public static List<StepPart> of(Horizon horizon) {
        List<StepPart> parts = new ArrayList<>();
        for (int t = 0; t < horizon.steps(); t++) {
            LocalDateTime start = horizon.startOf(t);
            YearMonth month = YearMonth.from(start);
            double length = ChronoUnit.SECONDS.between(start, horizon.startOf(t + 1));
            double share = ChronoUnit.SECONDS.between(
                            start, month.plusMonths(1).atDay(1).atStartOfDay())
                    / length;
            parts.add(new StepPart(t, month, Math.min(1, share), false));
            if (share < 1) {
                parts.add(new StepPart(t, month.plusMonths(1), 1 - share, true));
            }
        }
        return parts;
    }

    /** The nearest step that lies wholly in its month, if the horizon has one, and else its own. */
    public int wholeStep(Horizon horizon) {
        return share == 1 ? step : second ? Math.min(step + 1, horizon.steps() - 1) : Math.max(step - 1, 0);
    }
}
