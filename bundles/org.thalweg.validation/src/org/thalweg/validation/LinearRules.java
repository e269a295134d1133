package org.thalweg.validation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.Code;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Dimension;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Expression;
import org.thalweg.model.Parts;
import org.thalweg.model.ResultInfo;
import org.thalweg.model.basin.Model;
import org.thalweg.model.derived.Allowance;
import org.thalweg.model.rules.LinearRule;
import org.thalweg.model.rules.RulesPackage.Literals;
import org.thalweg.model.rules.Span;

/** A rule has a limit, and its limits and penalty are in units that suit its sum. */
final class LinearRules implements Rule {
    @Override
    public void checkModel(Model model, Findings findings) {
        for (LinearRule rule : Parts.ofKind(model, LinearRule.class)) {
            findings.require(rule, "", Literals.LINEAR_RULE__AT_MOST, Literals.LINEAR_RULE__AT_LEAST);
            if (rule.getSum() != null) {
                checkSum(rule, findings);
            }
        }
    }

    private static void checkSum(LinearRule rule, Findings findings) {
        Expression sum = rule.getSum();
        Optional<Allowance> units = Allowance.of(sum);
        if (units.isEmpty()) {
            findings.report(
                    Code.WRONG_DIMENSION,
                    rule,
                    Literals.LINEAR_RULE__SUM,
                    rule.getName() + ".sum comes to " + sum.dimension().noun(),
                    "choose factors that make it a volume, an energy, a power, an area, a mass, money or a plain number");
            return;
        }
        Unit amount = units.get().amount();
        for (EAttribute property : List.of(Literals.LINEAR_RULE__AT_MOST, Literals.LINEAR_RULE__AT_LEAST)) {
            if (rule.eGet(property) instanceof Series limit && !Allowance.suits(limit, sum)) {
                String examples = amount.symbol() + (sum.accrues() ? " or " + amount.symbol() + "/year" : "");
                reportUnit(rule, property, limit, sum.dimension(), examples, findings);
            }
        }
        Unit price = units.get().price();
        if (rule.getPenalty() != null && !rule.getPenalty().unit().dimension().equals(price.dimension())) {
            reportUnit(
                    rule, Literals.LINEAR_RULE__PENALTY, rule.getPenalty(), sum.dimension(), price.symbol(), findings);
        }
        sum.terms().stream()
                .filter(term -> rule.getOver() == Span.STEP
                        && term.result().resolution() == ResultInfo.Resolution.YEAR
                        && !term.result().isLevel())
                .findFirst()
                .ifPresent(term -> findings.report(
                        Code.CONTRADICTION,
                        rule,
                        Literals.LINEAR_RULE__SUM,
                        term.name() + " is counted by the year, and " + rule.getName() + " holds in each step",
                        "write over: year, or over: horizon"));
    }

    private static void reportUnit(
            LinearRule rule, EAttribute property, Series value, Dimension sum, String examples, Findings findings) {
        findings.report(
                Code.WRONG_DIMENSION,
                rule,
                property,
                Parts.path(rule, property)
                        + (value.unit().equals(Unit.ONE)
                                ? " has no unit"
                                : " is " + value.unit().dimension().noun())
                        + ", and the sum comes to " + sum.noun(),
                "use a unit such as " + examples);
    }

    @Override
    public void checkSeries(Case study, Findings findings) {
        for (LinearRule rule : study.all(LinearRule.class)) {
            if (rule.getAtLeast() != null
                    && rule.getAtMost() != null
                    && rule.getSum() != null
                    && !findings.doubts().about(rule)
                    && Findings.sample(study, rule.getAtLeast()).isPresent()
                    && Findings.sample(study, rule.getAtMost()).isPresent()) {
                double[] least = Allowance.limits(rule, rule.getAtLeast(), study.sampler());
                double[] most = Allowance.limits(rule, rule.getAtMost(), study.sampler());
                if (IntStream.range(0, most.length).anyMatch(i -> least[i] > most[i] + 1e-9 * Math.abs(most[i]))) {
                    findings.report(
                            Code.CONTRADICTION,
                            rule,
                            Literals.LINEAR_RULE__AT_LEAST,
                            rule.getName() + ".atLeast is above its atMost",
                            "lower atLeast or raise atMost");
                }
            }
        }
    }
}
