package org.thalweg.solver.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.derived.Allowance;
import org.thalweg.model.rules.LinearRule;
import org.thalweg.model.rules.Span;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.results.Results;
import org.thalweg.solver.rules.Expressions;
import org.thalweg.solver.rules.RuleFormulation;

/** Checks that what a rule has limited is what its terms' own results add up to. */
final class RuleAudit {
    private RuleAudit() {}

    static List<String> faults(Results results, Map<Commodity, Double> units) {
        Horizon horizon = results.study().horizon();
        List<String> faults = new ArrayList<>();
        for (LinearRule rule : results.study().all(LinearRule.class)) {
            int[] starts = Allowance.periods(rule.getOver() == Span.STEP ? Span.STEP : Span.YEAR, horizon);
            Tally tally =
                    new Tally(starts.length - 1, units.getOrDefault(RuleFormulation.commodity(rule.getSum()), 0.0));
            results.find(rule, "", "total").ifPresent(total -> {
                tally.leave(rule.getName(), total::inSi);
                for (double[] term : Expressions.terms(rule.getSum(), results, starts)) {
                    tally.enter(rule.getName(), i -> term[i]);
                }
            });
            faults.addAll(tally.faults("the sum", false, i -> horizon.period(starts[i])));
        }
        return faults;
    }
}
