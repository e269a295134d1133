package org.thalweg.validation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.Expression;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.derived.Openings;
import org.thalweg.model.derived.Service;
import org.thalweg.model.derived.Stage;
import org.thalweg.model.objectives.Objective;
import org.thalweg.model.planning.Budget;
import org.thalweg.model.planning.Growth;
import org.thalweg.model.planning.Project;
import org.thalweg.model.rules.LinearRule;

/** Tells why an element that is switched on does nothing at all. */
final class IdleElements {
    private final Model model;
    private final Optional<Horizon> horizon;
    private final List<Budget> budgets;
    private final boolean anyProject;
    private final Set<String> names;

    IdleElements(Model model, Optional<Horizon> horizon) {
        this.model = model;
        this.horizon = horizon;
        budgets = Parts.ofKind(model, Budget.class);
        anyProject = !Parts.ofKind(model, Project.class).isEmpty();
        names = model.getElements().stream().map(Element::getName).collect(Collectors.toSet());
    }

    Optional<IdleInputs.Reason> why(Element element) {
        Expression sum = element instanceof LinearRule rule
                ? rule.getSum()
                : element instanceof Objective objective ? objective.getSum() : null;
        if (sum != null && sum.terms().stream().noneMatch(term -> names.contains(term.element()))) {
            return Optional.of(new IdleInputs.Reason(
                    "all that its sum counts is switched off, so that the sum is 0",
                    "enable " + sum.terms().get(0).element() + ", or disable " + element.getName() + " too",
                    true));
        }
        if (element instanceof Budget && !anyProject) {
            return reason("there is no project to spend it on", "add a project");
        }
        return element.isEnabled() ? horizon.flatMap(steps -> outside(element, steps)) : Optional.empty();
    }

    private Optional<IdleInputs.Reason> outside(Element element, Horizon steps) {
        String longer = "change its dates or the horizon";
        if (element instanceof Asset asset) {
            Service service = Service.of(asset, steps);
            if (Math.max(0, service.first()) >= Math.min(steps.steps(), service.end())) {
                return reason("it is not commissioned, or is retired, in every step of " + steps, longer);
            }
        } else if (element instanceof Project project && project.getStart() != null) {
            if (Stage.decided(project).orElseThrow().step(steps) >= steps.steps()) {
                return reason("its start lies after " + steps, longer);
            }
        } else if (element instanceof Project project) {
            if (project.getUnder().isEmpty()
                    && Openings.of(project, budgets, steps).isEmpty()) {
                return reason("its earliest, its latest and the budgets leave it no date to start in " + steps, longer);
            }
        } else if (element instanceof Growth growth && !acts(growth, steps)) {
            return reason(
                    "no planning year of " + steps + " lies after the one for which the values are written", longer);
        }
        return Optional.empty();
    }

    private boolean acts(Growth growth, Horizon steps) {
        int since = growth.isSetSince()
                ? growth.getSince()
                : steps.rules().yearOf(model.getBasin().getStart().start());
        int last = steps.yearLabel(steps.years() - 1);
        return (growth.isSetUntil() ? Math.min(last, growth.getUntil()) : last) > since;
    }

    private static Optional<IdleInputs.Reason> reason(String cause, String remedy) {
        return Optional.of(new IdleInputs.Reason(cause, "remove it, or " + remedy, false));
    }
}
