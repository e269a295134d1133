package org.thalweg.validation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.data.Spelling;
import org.thalweg.data.time.Series;
import org.thalweg.data.time.Transform;
import org.thalweg.data.units.Measure;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Assignment;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.BasinFactory;
import org.thalweg.model.basin.Change;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.basin.Scaling;
import org.thalweg.model.basin.Scenario;
import org.thalweg.model.basin.Transformation;

/** Applies a scenario to a copy of the model. */
final class Scenarios {
    private Scenarios() {}

    /**
     * The changed copy.
     *
     * @param lineage the scenario after its ancestors
     * @param states what each change found, and what it left
     */
    record Applied(Model model, List<Scenario> lineage, Map<EObject, EObject> copies, Map<Change, States> states) {
        States statesOf(Change change) {
            return Objects.requireNonNull(states.get(change));
        }

        Part copyOf(Part written) {
            return (Part) Objects.requireNonNull(copies.get(written));
        }
    }

    /** A property's values before and after a change; none if it is not set. */
    record States(List<Object> before, List<Object> after) {
        boolean areSame(Optional<Case> study) {
            return before.equals(after)
                    || before.size() == 1
                            && after.size() == 1
                            && study.map(steps -> Values.isSame(steps, before.get(0), after.get(0)))
                                    .orElse(false);
        }
    }

    /** The scenarios that others build on. */
    static Set<Scenario> extended(Model written) {
        return written.getScenarios().stream()
                .flatMap(scenario -> scenario.getParents().stream())
                .collect(Collectors.toSet());
    }

    static Optional<Applied> apply(Model written, String name, Consumer<Problem> faults) {
        Optional<Scenario> scenario = written.getScenarios().stream()
                .filter(candidate -> candidate.getName().equals(name))
                .findFirst();
        if (!name.isEmpty() && scenario.isEmpty()) {
            List<String> names =
                    written.getScenarios().stream().map(Scenario::getName).toList();
            faults.accept(Code.UNKNOWN_SCENARIO.at(
                    Origin.of(written).place(),
                    "there is no scenario " + name,
                    Spelling.remedy(name, names, names.isEmpty() ? "this model has none" : "validate lists them")));
            return Optional.empty();
        }
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Model copy = BasinFactory.eINSTANCE.createModel();
        copy.setBasin((Basin) copier.copy(written.getBasin()));
        copy.getElements().addAll(copier.copyAll(written.getElements()));
        copier.copyReferences();
        copier.forEach((original, copied) -> Origin.of(original).copyTo(copied));
        Origin.of(written).copyTo(copy);

        Applied applied =
                new Applied(copy, scenario.map(Scenarios::lineage).orElse(List.of()), copier, new HashMap<>());
        for (Scenario step : applied.lineage) {
            step.getChanges().forEach(change -> apply(change, applied, faults));
        }
        return Optional.of(applied);
    }

    /** An ancestor that two parents share is applied once, or its factors would count twice. */
    static List<Scenario> lineage(Scenario last) {
        Set<Scenario> lineage = new LinkedHashSet<>();
        Deque<Scenario> open = new ArrayDeque<>(List.of(last));
        while (!open.isEmpty()) {
            open.element().getParents().stream()
                    .filter(parent -> !lineage.contains(parent))
                    .findFirst()
                    .ifPresentOrElse(open::push, () -> lineage.add(open.pop()));
        }
        return List.copyOf(lineage);
    }

    private static void apply(Change change, Applied applied, Consumer<Problem> faults) {
        Part target = applied.copyOf(change.getTarget());
        EStructuralFeature property = target.eClass().getEStructuralFeature(change.getProperty());
        Place place = Origin.of(change).place();
        List<Object> before = state(target, property);
        if (change instanceof Assignment assignment) {
            assign(assignment, target, property, applied);
        } else if (change instanceof Transformation line && target.eGet(property) instanceof Series series) {
            transform(line, series, target, property, faults);
        } else if (target.eGet(property) instanceof Measure measure) {
            target.eSet(property, measure.times(((Scaling) change).getFactor()));
            Origin.of(target).scaled(property, place);
        } else if (!Findings.isFaulty(target, property)
                && !Origin.of(target).hasMisspelling()
                && !property.isRequired()) {
            faults.accept(Code.MISSING_PROPERTY.at(
                    place,
                    Parts.path(target, property) + " has no value to "
                            + (change instanceof Scaling ? "scale" : "shift or smooth"),
                    "give it one, or use set"));
        }
        applied.states.put(change, new States(before, state(target, property)));
    }

    private static void transform(
            Transformation line, Series series, Part target, EStructuralFeature property, Consumer<Problem> faults) {
        Place place = Origin.of(line).place();
        if (series instanceof Series.Listed list && list.form() == Series.Form.ONE_OF) {
            faults.accept(Code.WRONG_VALUE.at(
                    place,
                    Parts.path(target, property) + " lists outcomes, which cannot be shifted or smoothed",
                    "set other outcomes, or scale them"));
        } else if (line.getTransform() instanceof Transform.Offset offset
                && PropertyInfo.of(property).takesAnyUnit()
                && !offset.amount().unit().dimension().equals(series.unit().dimension())) {
            faults.accept(Code.WRONG_DIMENSION.at(
                    place,
                    offset.amount() + " cannot be added to " + Parts.path(target, property),
                    "use a unit such as " + series.unit().symbol()));
        } else {
            target.eSet(property, line.getTransform().apply(series));
            Origin.of(target).scaled(property, place);
        }
    }

    /** A property without a default of its own, such as a store's {@code cyclic}, differs by being set at all. */
    private static List<Object> state(Part part, EStructuralFeature property) {
        Object value = part.eGet(property);
        if (value == null || !part.eIsSet(property) && property.getDefaultValueLiteral() == null) {
            return List.of();
        }
        return value instanceof List<?> several ? List.copyOf(several) : List.of(value);
    }

    private static void assign(Assignment assignment, Part target, EStructuralFeature property, Applied applied) {
        List<Part> references =
                assignment.getReferences().stream().map(applied::copyOf).toList();
        if (assignment.getValue() == null && references.isEmpty()) {
            target.eUnset(property);
            Origin.of(target).erased(property);
        } else {
            Object referred = property.isMany() || references.isEmpty() ? references : references.get(0);
            target.eSet(property, Objects.requireNonNullElse(assignment.getValue(), referred));
            Origin.of(target).written(property, Origin.of(assignment).place());
        }
    }
}
