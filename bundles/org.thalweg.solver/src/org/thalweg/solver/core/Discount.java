package org.thalweg.solver.core;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.basin.Discounting;
import org.thalweg.model.basin.SalvageDate;
import org.thalweg.solver.results.Account;
import org.thalweg.validation.Case;

/**
 * When money falls due, and what it then counts for. Time runs in periods, which are planning years or steps, and is given
 * in years from the start of the first. Capital is paid as its period starts, and salvage comes as the horizon ends. All
 * else falls due where the basin's {@code cashFlows} says.
 */
final class Discount {
    private final Horizon horizon;
    private final double rate;
    private final boolean stepwise;
    private final double lag;
    private final double[] starts;
    private final double salvageTime;
    private final double[] byStep;
    private final double[] byYear;

    Discount(Case study) {
        horizon = study.horizon();
        rate = study.basin().getDiscountRate().inSi();
        stepwise = study.basin().getDiscounting() == Discounting.STEP;
        lag = switch (study.basin().getCashFlows()) {
            case START -> 0;
            case MIDDLE -> 0.5;
            case END -> 1;
        };
        int periods = stepwise ? horizon.steps() : horizon.years();
        starts = new double[periods + 1];
        for (int p = 0; p < periods; p++) {
            starts[p + 1] = starts[p] + (stepwise ? horizon.shareOfYear(p) : 1);
        }
        salvageTime = study.basin().getSalvageDate() == SalvageDate.LAST_CASH_FLOW
                ? due(periods - 1)
                : stepwise ? starts[periods] : endInPlanningYears(horizon);
        byStep = new double[horizon.steps()];
        Arrays.setAll(byStep, t -> at(due(periodOf(t))));
        byYear = new double[horizon.years()];
        Arrays.setAll(byYear, y -> stepwise ? horizon.meanOver(y, t -> byStep[t]) : at(due(y)));
    }

    /** The horizon may end inside a year, and a year's first week may begin some days into it. */
    private static double endInPlanningYears(Horizon horizon) {
        int last = horizon.years() - 1;
        LocalDateTime first = horizon.startOf(horizon.firstStepOf(last));
        LocalDate newYear =
                LocalDate.of(horizon.yearLabel(last), horizon.rules().firstMonth(), 1);
        double late = last == 0 ? 0 : ChronoUnit.SECONDS.between(newYear.atStartOfDay(), first);
        double share = late / horizon.rules().secondsInYearOf(first) + horizon.sumOver(last, horizon::shareOfYear);
        return last + (Math.abs(share - 1) < 1e-9 ? 1 : share);
    }

    boolean isStepwise() {
        return stepwise;
    }

    private int periodOf(int step) {
        return stepwise ? step : horizon.yearOf(step);
    }

    private double due(int period) {
        return starts[period] + lag * (starts[period + 1] - starts[period]);
    }

    /** When an amount falls due that the account has in the step. */
    double time(Account account, int step) {
        return switch (account) {
            case PROJECT_CAPITAL -> starts[periodOf(step)];
            case PROJECT_SALVAGE -> salvageTime;
            default -> due(periodOf(step));
        };
    }

    double at(double time) {
        return Math.pow(1 + rate, -time);
    }

    double of(Account account, int step) {
        return account == Account.PROJECT_CAPITAL || account == Account.PROJECT_SALVAGE
                ? at(time(account, step))
                : byStep[step];
    }

    double ofStep(int step) {
        return byStep[step];
    }

    /** For an amount that is spread evenly over the year. */
    double ofYear(int year) {
        return byYear[year];
    }

    /**
     * The step's part of the annuity on one unit of capital, such that a lifetime of them is worth just that capital. For a
     * whole period it is a spreadsheet's PMT, of type 1 at the period's start and of type 0 at its end.
     */
    double annuity(int step, double lifetimeYears) {
        double share = horizon.shareOfYear(step);
        if (rate == 0) {
            return share / lifetimeYears;
        }
        double force = Math.log1p(rate);
        double length = stepwise ? share : 1;
        double atStart = Math.expm1(-force * length) / Math.expm1(-force * lifetimeYears);
        return atStart * Math.exp(force * lag * length) * share / length;
    }
}
