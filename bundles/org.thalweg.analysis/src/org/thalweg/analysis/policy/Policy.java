package org.thalweg.analysis.policy;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.thalweg.analysis.inflows.Uncertainty;
import org.thalweg.analysis.stages.FutureValue;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Period;
import org.thalweg.validation.Case;

/**
 * A rule of operation: in each step, do what earns most now plus the future value of what is left.
 *
 * @param method such as {@code sddp}
 * @param model the title of the case that it was made for
 * @param start its first step
 * @param stationary whether it is one year that repeats for ever
 * @param futures the worth of what is left after each step
 */
public record Policy(
        String method,
        String model,
        String currency,
        ChronoUnit step,
        Period start,
        boolean stationary,
        IrrigationRule irrigation,
        List<FutureValue> futures) {
    public Policy {
        futures = List.copyOf(futures);
    }

    /** The same, known to be made under this rule. */
    public Policy under(IrrigationRule rule) {
        return new Policy(method, model, currency, step, start, stationary, rule, futures);
    }

    /** Such as {@code co-optimised irrigation}. */
    public String irrigationInWords() {
        if (irrigation instanceof IrrigationRule.Mandatory rule) {
            return "mandatory irrigation of " + String.join(", ", rule.irrigators()) + " at "
                    + Numbers.readable(rule.penalty()) + " " + currency + " for each m3 of deficit";
        }
        return irrigation instanceof IrrigationRule.Written
                ? "irrigation as the model has it"
                : "co-optimised irrigation";
    }

    /**
     * One for each step of a case: by date where the policy has all its dates, and else by the time of year, from the
     * policy's first year.
     *
     * @throws BadInput if the policy does not fit
     */
    public List<FutureValue> over(Case study) {
        Horizon horizon = study.horizon();
        if (horizon.rules().step() != step) {
            throw misfit("the policy goes by " + step.toString().toLowerCase(Locale.ROOT) + ", and the model does not");
        }
        if (!currency.equals(study.currency())) {
            throw misfit("the policy counts in " + currency + ", and the model in " + study.currency());
        }
        List<FutureValue> found = new ArrayList<>();
        for (int t = 0; t < horizon.steps(); t++) {
            long index =
                    hasDatesOf(horizon) ? step.between(start.start(), horizon.startOf(t)) : season(horizon.startOf(t));
            if (index >= futures.size()
                    || futures.get((int) index).states().isEmpty()
                            && index == futures.size() - 1
                            && !stationary
                            && t < horizon.steps() - 1) {
                throw misfit("the policy has no value for what is left after " + horizon.period(t) + ": it covers "
                        + Numbers.count(futures.size(), "step") + " from " + start);
            }
            found.add(futures.get((int) index));
        }
        return found;
    }

    public boolean hasDatesOf(Horizon horizon) {
        return !stationary
                && !horizon.startOf(0).isBefore(start.start())
                && step.between(start.start(), horizon.startOf(horizon.steps() - 1)) < futures.size();
    }

    private long season(LocalDateTime moment) {
        LocalDateTime first = start.start();
        LocalDateTime alike = moment.withYear(first.getYear());
        long index = step.between(first, alike.isBefore(first) ? moment.withYear(first.getYear() + 1) : alike);
        return stationary ? Math.min(index, futures.size() - 1L) : index;
    }

    private static BadInput misfit(String cause) {
        return new BadInput(Code.POLICY_MISFIT, cause, "make a policy for this model and horizon");
    }

    /**
     * What to cut into stages to follow it: with the inflows that it remembers, and without final storages if it values
     * what is left at the end.
     */
    public Uncertainty suit(Uncertainty uncertainty) {
        List<FutureValue> used = over(uncertainty.study());
        Uncertainty remembering = uncertainty.remembering(
                used.stream().flatMap(future -> future.states().stream()).collect(Collectors.toSet()));
        return used.get(used.size() - 1).planes().isEmpty() ? remembering : remembering.withOpenEnd();
    }
}
