package org.thalweg.validation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.Spelling;
import org.thalweg.data.units.Measure;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Assignment;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.BasinFactory;
import org.thalweg.model.basin.Change;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.basin.Scaling;
import org.thalweg.model.basin.Scenario;

/** Applies a scenario to a copy of the model. */
final class Scenarios {
    private Scenarios() {}

    static Optional<Model> apply(Model written, String name, Findings findings) {
        Optional<Scenario> scenario = written.getScenarios().stream()
                .filter(candidate -> candidate.getName().equals(name))
                .findFirst();
        if (!name.isEmpty() && scenario.isEmpty()) {
            List<String> names =
                    written.getScenarios().stream().map(Scenario::getName).toList();
            findings.add(Code.UNKNOWN_SCENARIO.at(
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

        Set<Scenario> lineage = new LinkedHashSet<>();
        scenario.ifPresent(last -> addAfterParents(last, lineage));
        for (Scenario step : lineage) {
            step.getChanges().forEach(change -> apply(change, copier, findings));
        }
        return Optional.of(copy);
    }

    /** An ancestor that two parents share is applied once, or its factors would count twice. */
    private static void addAfterParents(Scenario scenario, Set<Scenario> lineage) {
        if (!lineage.contains(scenario)) {
            scenario.getParents().forEach(parent -> addAfterParents(parent, lineage));
            lineage.add(scenario);
        }
    }

    private static void apply(Change change, Map<EObject, EObject> copies, Findings findings) {
        Part target = (Part) Objects.requireNonNull(copies.get(change.getTarget()));
        EStructuralFeature property = target.eClass().getEStructuralFeature(change.getProperty());
        Place place = Origin.of(change).place();
        if (change instanceof Scaling scaling) {
            if (target.eGet(property) instanceof Measure measure) {
                target.eSet(property, measure.times(scaling.getFactor()));
                Origin.of(target).scaled(property, place);
            } else if (!Findings.isFaulty(target, property)) {
                findings.add(Code.MISSING_PROPERTY.at(
                        place, Parts.path(target, property) + " has no value to scale", "give it one, or use set"));
            }
            return;
        }
        Assignment assignment = (Assignment) change;
        List<EObject> references =
                assignment.getReferences().stream().<EObject>map(copies::get).toList();
        if (assignment.getValue() == null && references.isEmpty()) {
            target.eUnset(property);
            Origin.of(target).erased(property);
        } else {
            Object referred = property.isMany() || references.isEmpty() ? references : references.get(0);
            target.eSet(property, Objects.requireNonNullElse(assignment.getValue(), referred));
            Origin.of(target).written(property, place);
        }
    }
}
