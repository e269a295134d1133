package org.thalweg.analysis.sensitivity;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.analysis.compare.Comparison;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Problem;
import org.thalweg.dsl.ModelReader;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.Model;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** One solve: a scenario with some elements switched and some factors set. */
record Trial(String scenario, List<String> switched, boolean on, List<Sensitivity.Setting> settings) {
    /** The scenario's model, to be read but not changed. */
    static Model model(Study study, String scenario, Window window) {
        return study.applied(scenario).orElseThrow(() -> refusal(study.check(scenario, window), ""));
    }

    /** Whether it is one of the plan's own scenarios, with the project. */
    boolean isIn(Plan plan) {
        return on && plan.scenarios().contains(scenario);
    }

    /** Passes the changed model through the same checks as a written one. */
    Case prepare(Study study, Window window) {
        // Copying marks the original's places as shared, and the study guards its model with this lock.
        synchronized (study) {
            Model model = copy(model(study, scenario, window));
            for (String name : switched) {
                model.getElements().stream()
                        .filter(element -> element.getName().equals(name))
                        .findFirst()
                        .orElseThrow(() -> Target.unknown(name, model.getElements()))
                        .setEnabled(on);
            }
            settings.forEach(setting -> setting.factor().apply(setting.level(), model));
            ModelReader.Reading written = study.reading();
            Study.Checked checked = study.edited(
                            new ModelReader.Reading(Optional.of(model), written.files(), written.problems()))
                    .check("", window);
            Case ready = checked.ready().orElseThrow(() -> refusal(checked, "in " + this + ", "));
            return new Case(ready.model(), scenario, ready.horizon(), ready.sampler(), ready.currency());
        }
    }

    private static Model copy(Model original) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Model model = (Model) copier.copy(original);
        copier.copyReferences();
        copier.forEach((from, to) -> Origin.of(from).copyTo(to));
        model.getScenarios().clear();
        return model;
    }

    private static BadInput refusal(Study.Checked checked, String context) {
        Problem first =
                checked.problems().stream().filter(Problem::isError).findFirst().orElseThrow();
        return new BadInput(Code.valueOf(first.code()), first.place(), context + first.cause(), first.remedy());
    }

    @Override
    public String toString() {
        return Comparison.nameOf(scenario)
                + (switched.isEmpty() || on ? "" : " without the project")
                + settings.stream().map(setting -> " at " + setting).collect(Collectors.joining(" and"));
    }
}
