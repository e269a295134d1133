package org.thalweg.analysis;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Problem;
import org.thalweg.dsl.ModelReader;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.Model;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** Makes cases from a scenario by changing it in ways that its text does not say. Faults are thrown as bad input. */
public record Variation(Study study, String scenario, Window window) {
    /** The scenario's model, to be read but not changed. */
    public Model model() {
        return study.applied(scenario).orElseThrow(() -> refusal(study.check(scenario, window), ""));
    }

    public Case unchanged() {
        Study.Checked checked = study.check(scenario, window);
        return checked.ready().orElseThrow(() -> refusal(checked, ""));
    }

    /**
     * Passes a changed copy through the same checks as a written model.
     *
     * @param context goes before the cause of a fault
     */
    public Case with(Consumer<Model> change, String context) {
        // Copying marks the original's places as shared, and the study guards its model with this lock.
        synchronized (study) {
            Model model = copy(model());
            change.accept(model);
            ModelReader.Reading written = study.reading();
            Study.Checked checked = study.edited(new ModelReader.Reading(
                            Optional.of(model), written.files(), written.problems(), written.contents()))
                    .check("", window);
            Case ready = checked.ready().orElseThrow(() -> refusal(checked, context));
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
        return new BadInput(Code.of(first), first.place(), context + first.cause(), first.remedy());
    }
}
