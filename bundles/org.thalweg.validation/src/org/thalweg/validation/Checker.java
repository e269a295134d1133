package org.thalweg.validation;

import java.util.List;
import java.util.Optional;
import org.thalweg.extension.registry.Registry;
import org.thalweg.extension.registry.Slot;
import org.thalweg.model.basin.Model;
import org.thalweg.model.planning.Growth;

/** The rules, in their order. Errors come first, so that a warning can hold back where one explains it. */
final class Checker {
    private static final List<Rule> SOUNDNESS = rules("soundness");
    private static final List<Rule> SENSE = rules("sense");

    private Checker() {}

    private static List<Rule> rules(String stage) {
        return Registry.present(Slot.RULE).stream()
                .filter(rule -> stage.equals(rule.get("stage")))
                .map(rule -> rule.create(Rule.class))
                .toList();
    }

    /** Applies growth and projects to a sound case. What has grown may have left its range, or passed a limit. */
    static void complete(Case study, Plan plan, Findings findings) {
        if (!study.all(Growth.class).isEmpty()) {
            Growths.apply(study);
            SOUNDNESS.forEach(rule -> rule.checkSeries(study, findings));
        }
        InitialInflows.apply(study);
        Equivalents.apply(study);
        Commitments.apply(study, plan);
        AddedRules.check(study, findings);
    }

    /** The case is missing if the horizon is faulty. */
    static void check(Model model, Optional<Case> sampled, Findings findings) {
        AddedRules.reportFaults(model, findings);
        SOUNDNESS.forEach(rule -> rule.checkModel(model, findings));
        sampled.ifPresent(study -> SOUNDNESS.forEach(rule -> rule.checkSeries(study, findings)));
        for (Rule rule : SENSE) {
            rule.checkModel(model, findings);
            sampled.ifPresent(study -> rule.checkSeries(study, findings));
        }
    }
}
