package org.thalweg.analysis.sensitivity;

import java.util.List;
import java.util.stream.Collectors;
import org.thalweg.analysis.Variation;
import org.thalweg.analysis.compare.Comparison;
import org.thalweg.model.basin.Model;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** One solve: a scenario with some elements switched and some factors set. */
record Trial(String scenario, List<String> switched, boolean on, List<Sensitivity.Setting> settings) {
    /** Whether it is one of the plan's own scenarios, with the project. */
    boolean isIn(Plan plan) {
        return on && plan.scenarios().contains(scenario);
    }

    Case prepare(Study study, Window window) {
        return new Variation(study, scenario, window).with(this::change, "in " + this + ", ");
    }

    private void change(Model model) {
        for (String name : switched) {
            model.getElements().stream()
                    .filter(element -> element.getName().equals(name))
                    .findFirst()
                    .orElseThrow(() -> Target.unknown(name, model.getElements()))
                    .setEnabled(on);
        }
        settings.forEach(setting -> setting.factor().apply(setting.level(), model));
    }

    @Override
    public String toString() {
        return Comparison.nameOf(scenario)
                + (switched.isEmpty() || on ? "" : " without the project")
                + settings.stream().map(setting -> " at " + setting).collect(Collectors.joining(" and"));
    }
}
