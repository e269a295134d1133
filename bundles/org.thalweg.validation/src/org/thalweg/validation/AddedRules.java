package org.thalweg.validation;

import java.util.List;
import java.util.stream.Stream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.extension.registry.Contribution;
import org.thalweg.extension.registry.Registry;
import org.thalweg.extension.registry.Slot;
import org.thalweg.model.Kinds;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.Model;

/** The rules that plug-ins add, each with a code of its own. */
final class AddedRules {
    private static final List<Contribution> ADDED = Registry.present(Slot.RULE).stream()
            .filter(rule -> rule.get("stage").isEmpty())
            .toList();

    private AddedRules() {}

    static Stream<String> codes(Problem.Severity severity) {
        return ADDED.stream().filter(rule -> severity(rule) == severity).map(rule -> rule.get("code"));
    }

    private static Problem.Severity severity(Contribution rule) {
        return "warning".equals(rule.get("severity")) ? Problem.Severity.WARNING : Problem.Severity.ERROR;
    }

    /** An error in every model, since a result without a plug-in's part could pass for one with it. */
    static void reportFaults(Model model, Findings findings) {
        Stream.concat(Registry.faults().stream(), Kinds.faults().stream())
                .forEach(fault -> findings.addOwn(fault.at(Origin.of(model).place())));
    }

    static void check(Case study, Findings findings) {
        for (Contribution rule : ADDED) {
            try {
                rule.guard(() -> rule.create(org.thalweg.extension.Rule.class)
                        .check(new CaseView(study), (block, property, cause, remedy) -> {
                            Place place = CaseView.place(block, property);
                            findings.addOwn(new Problem(severity(rule), rule.get("code"), place, cause, remedy));
                        }));
            } catch (BadInput fault) {
                findings.addOwn(fault.at(Origin.of(study.model()).place()));
            }
        }
    }
}
