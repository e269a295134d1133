package org.thalweg.analysis.projects;

import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Problem;
import org.thalweg.model.Origin;
import org.thalweg.model.planning.Project;
import org.thalweg.validation.Case;
import org.thalweg.validation.Plan;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/**
 * The scenario and the horizon in which plans are tried.
 *
 * @param scenario empty for the model as written
 */
public record Setting(Study study, String scenario, Window window) {
    /** @throws BadInput with the model's first error */
    public Case with(Plan plan) {
        Study.Checked checked = study.check(scenario, window, plan);
        return checked.ready().orElseThrow(() -> {
            Problem first = checked.problems().stream()
                    .filter(Problem::isError)
                    .findFirst()
                    .orElseThrow();
            return new BadInput(Code.of(first), first.place(), first.cause(), first.remedy());
        });
    }

    /**
     * The case with its candidates open.
     *
     * @throws BadInput if it has an error, or no project
     */
    Case open() {
        Case open = with(Plan.OPEN);
        if (open.all(Project.class).isEmpty()) {
            throw new BadInput(
                    Code.UNDECIDABLE,
                    Origin.of(open.basin()).place(),
                    (scenario.isEmpty() ? "the model" : "scenario " + scenario) + " has no project",
                    "add one, such as project P { builds: [Dam]  capitalCost: 90 M$  life: 50 years }, with its"
                            + " elements switched on");
        }
        return open;
    }
}
