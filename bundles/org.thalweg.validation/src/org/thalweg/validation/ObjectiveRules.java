package org.thalweg.validation;

import java.util.stream.Stream;
import org.thalweg.data.Code;
import org.thalweg.model.Expression;
import org.thalweg.model.Kinds;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Model;
import org.thalweg.model.derived.Allowance;
import org.thalweg.model.derived.Counted;
import org.thalweg.model.objectives.Objective;
import org.thalweg.model.objectives.ObjectivesPackage.Literals;
import org.thalweg.model.objectives.Spell;
import org.thalweg.model.objectives.Yardstick;

/** An objective is a measure or a sum, and counts something. */
final class ObjectiveRules implements Rule {
    @Override
    public void checkModel(Model model, Findings findings) {
        for (Objective objective : Parts.ofKind(model, Objective.class)) {
            findings.require(objective, "", Literals.OBJECTIVE__MEASURE, Literals.OBJECTIVE__SUM);
            if (objective.isSetMeasure() && objective.getSum() != null) {
                findings.forbidBoth(objective, Literals.OBJECTIVE__MEASURE, Literals.OBJECTIVE__SUM);
            } else if (objective.isSetMeasure()) {
                checkMeasure(objective, model, findings);
            } else if (objective.getSum() != null) {
                checkSum(objective, findings);
            }
        }
    }

    private static void checkSum(Objective objective, Findings findings) {
        findings.requireWith(objective, Literals.OBJECTIVE__SUM, Literals.OBJECTIVE__SENSE);
        Stream.of(Literals.OBJECTIVE__OF, Literals.OBJECTIVE__REGION, Literals.OBJECTIVE__SECTOR)
                .forEach(narrowing -> findings.forbidBoth(objective, Literals.OBJECTIVE__SUM, narrowing));
        Expression sum = objective.getSum();
        if (Allowance.of(sum).isEmpty()) {
            findings.report(
                    Code.WRONG_DIMENSION,
                    objective,
                    Literals.OBJECTIVE__SUM,
                    objective.getName() + ".sum comes to " + sum.dimension().noun(),
                    "choose factors that make it a volume, an energy, a power, an area, a mass, money or a plain number");
        } else if (objective.getPer() == Spell.YEAR
                && sum.terms().stream().anyMatch(term -> term.result().isLevel())) {
            findings.report(
                    Code.CONTRADICTION,
                    objective,
                    Literals.OBJECTIVE__PER,
                    objective.getName() + ".sum holds a level, which is a mean already",
                    "remove 'per:'");
        }
    }

    private static void checkMeasure(Objective objective, Model model, Findings findings) {
        Yardstick measure = objective.getMeasure();
        findings.forbidBoth(objective, Literals.OBJECTIVE__MEASURE, Literals.OBJECTIVE__SENSE);
        if (objective.isSetSector() && measure != Yardstick.BENEFIT) {
            findings.report(
                    Code.CONTRADICTION,
                    objective,
                    Literals.OBJECTIVE__SECTOR,
                    objective.getName() + ".sector does not go with " + measure,
                    "remove it, or write measure: benefit");
        }
        objective.getOf().stream()
                .filter(element -> !Counted.fits(measure, element))
                .findFirst()
                .ifPresent(element -> findings.report(
                        Code.WRONG_KIND,
                        objective,
                        Literals.OBJECTIVE__OF,
                        element.getName() + " is a " + Kinds.keyword(element.eClass()) + ", which has no " + measure,
                        "name " + Counted.wanted(measure) + ", or write the objective as a sum"));
        if (measure != Yardstick.BENEFIT
                && !findings.anyError()
                && Counted.by(objective, model).isEmpty()) {
            findings.report(
                    Code.IDLE_OBJECTIVE,
                    objective,
                    objective.getName() + " is always 0",
                    "let it count " + Counted.wanted(measure));
        }
    }
}
