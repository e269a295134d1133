package org.thalweg.ui.results.studies;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.analysis.sensitivity.Factor;
import org.thalweg.analysis.sensitivity.Plan;
import org.thalweg.analysis.sensitivity.Sensitivity;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.dsl.Names;
import org.thalweg.model.Kinds;
import org.thalweg.report.studies.SensitivityPresenter;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.validation.Window;

/** The fields of a sensitivity study. */
final class SensitivityForm {
    private static final int MOST_PROPOSED = 3;

    private SensitivityForm() {}

    /** What is written for the selected element, as a start. */
    private static String proposal(OpenModel model) {
        return model.focus().element().flatMap(model.good()::element).stream()
                .flatMap(element -> Kinds.properties(element.eClass()).values().stream()
                        .filter(info -> element.eIsSet(info.feature())
                                && info.unit()
                                        .filter(unit -> !unit.symbol().isEmpty())
                                        .isPresent())
                        .map(info -> Names.write(element.getName()) + "." + info.name() + "=0.8,1.2"))
                .limit(MOST_PROPOSED)
                .collect(Collectors.joining("\n"));
    }

    static Supplier<Job> fill(Form form) {
        Supplier<List<String>> scaled =
                form.text("Scale", proposal(form.model()), 3, "One on each line, such as Spring.inflow=0.5,0.8,1.2");
        Supplier<List<String>> set = form.text("Set", "", 2, "Such as Dam.capacity=100,150 Mm3, or first:last:count");
        BooleanSupplier grid = form.flag("Try every combination");
        Supplier<List<String>> scenarios =
                form.some("Scenarios", form.scenarios(), form.model().scenario()::equals);
        Supplier<List<String>> elements =
                form.words("Project", "", "elements whose worth is measured, with its break-even");
        Supplier<List<String>> cost = form.text("Its cost", "", 1, "beyond the model, such as 5 M$ or 0.4 M$/year");
        return () -> {
            List<Factor> factors = Stream.concat(
                            scaled.get().stream().map(Factor::scaling),
                            set.get().stream().map(Factor::setting))
                    .toList();
            List<String> names = scenarios.get();
            Form.require(!factors.isEmpty(), "nothing is varied", "name a property to scale or to set");
            Form.require(!names.isEmpty(), "no scenario is chosen", "tick one");
            Form.require(
                    cost.get().isEmpty() || !elements.get().isEmpty(), "a cost needs a project", "name its elements");
            Optional<Plan.Project> project = elements.get().isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Plan.Project(
                            names,
                            elements.get(),
                            cost.get().stream().findFirst().map(SensitivityForm::amount),
                            true));
            Plan plan = new Plan(names, Window.WHOLE, factors, grid.getAsBoolean(), project, Optional.empty());
            return Job.reporting(inquiry -> {
                names.forEach(inquiry::caseOf);
                Sensitivity found = Sensitivity.of(inquiry.study(), plan, inquiry.batch(), inquiry.dossier()::draw);
                return inquiry.dossier().report(SensitivityPresenter.of(found), found.cases(), found.solvers());
            });
        };
    }

    private static Quantity amount(String text) {
        String[] parts = text.split(" +", 2);
        Form.require(parts.length == 2, "'" + text + "' is no amount", "write it as 5 M$");
        return new Quantity(Form.number(parts[0]), Unit.of(parts[1]));
    }
}
