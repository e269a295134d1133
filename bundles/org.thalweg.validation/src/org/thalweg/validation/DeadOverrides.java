package org.thalweg.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.data.Code;
import org.thalweg.data.Problem;
import org.thalweg.data.time.Period;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Assignment;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Change;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.basin.Scaling;
import org.thalweg.model.basin.Scenario;
import org.thalweg.model.energy.Generator;
import org.thalweg.model.energy.SegmentAvailability;
import org.thalweg.model.water.Lake;
import org.thalweg.model.water.OpenWater;
import org.thalweg.model.water.Store;
import org.thalweg.model.water.WaterPackage;
import org.thalweg.model.water.WaterSupply;

/** Every line of a scenario has an effect. */
final class DeadOverrides {
    private static final String ENABLED = BasinPackage.Literals.ELEMENT__ENABLED.getName();

    private DeadOverrides() {}

    /**
     * Checks a scenario once it is applied, and what is switched off has been removed.
     *
     * @param study the case, if it spans the model's whole horizon
     * @return the lines of its whole lineage that have no effect in it
     */
    static Map<Change, Problem> check(
            Scenarios.Applied applied, boolean extended, Optional<Case> study, IdleInputs idle, Findings findings) {
        List<Scenario> lineage = applied.lineage();
        Set<Change> replaced = new HashSet<>();
        lineage.forEach(scenario -> checkReplaced(scenario, replaced, findings));
        Map<Change, Problem> dead = new LinkedHashMap<>();
        for (Scenario scenario : lineage) {
            Map<List<Object>, Change> firsts = new HashMap<>();
            for (Change change : scenario.getChanges()) {
                Change first = firsts.computeIfAbsent(List.of(change.getTarget(), change.getProperty()), any -> change);
                if (!replaced.contains(change) && !findings.doubts().about(change.getTarget())) {
                    judge(change, applied, study, idle, findings)
                            .or(() -> undone(first, change, applied, study).filter(any -> !dead.containsKey(first)))
                            .ifPresent(problem -> dead.put(change, problem));
                }
            }
        }
        // What is idle here may matter to a scenario that builds on this one.
        if (!lineage.isEmpty() && !extended) {
            lineage.get(lineage.size() - 1).getChanges().forEach(change -> Optional.ofNullable(dead.get(change))
                    .ifPresent(findings::add));
        }
        return dead;
    }

    /** A line that takes back what its scenario has done since the first line about that property. */
    private static Optional<Problem> undone(
            Change first, Change last, Scenarios.Applied applied, Optional<Case> study) {
        Scenarios.States both = new Scenarios.States(
                applied.statesOf(first).before(), applied.statesOf(last).after());
        return first != last && both.areSame(study)
                ? Optional.of(problem(
                        last,
                        "this line takes " + subject(last) + " back to what it was before line "
                                + Origin.of(first).place().line(),
                        "remove both lines"))
                : Optional.empty();
    }

    /** What holds for a property that is not given, where that follows from another. */
    private static List<Object> implied(Part part, String property, Model model) {
        Object value = null;
        if (part instanceof Store && property.equals("cyclic") && model.getBasin() != null) {
            value = model.getBasin().isCyclic();
        } else if (part instanceof Store store && property.equals("final") && !(store instanceof Lake)) {
            value = store.getInitial();
        } else if (part instanceof WaterSupply site && property.equals("returnTo")) {
            value = site.getAt();
        } else if (part instanceof SegmentAvailability && part.eContainer() instanceof Generator plant) {
            value = plant.getAvailability();
        }
        return value == null ? List.of() : List.of(value);
    }

    private static Optional<Problem> judge(
            Change change, Scenarios.Applied applied, Optional<Case> study, IdleInputs idle, Findings findings) {
        Part target = applied.copyOf(change.getTarget());
        Scenarios.States states = applied.statesOf(change);
        List<Object> implied =
                states.before().isEmpty() ? implied(target, change.getProperty(), applied.model()) : List.of();
        if (states.areSame(study)
                || !implied.isEmpty() && new Scenarios.States(implied, states.after()).areSame(study)) {
            return Optional.of(problem(change, "this line leaves " + subject(change) + " as it is", "remove the line"));
        }
        if (isOff(target, applied.model(), change)) {
            return Optional.of(problem(
                    change,
                    Parts.path(change.getTarget()) + " takes no part, so this change to it has no effect",
                    "enable it and all that it needs, or remove the line"));
        }
        if (findings.anyError() || EcoreUtil.getRootContainer(target) != applied.model()) {
            return Optional.empty();
        }
        EStructuralFeature property = target.eClass().getEStructuralFeature(change.getProperty());
        Part element = Owners.outermost(target);
        // A line that takes an idle value away tidies up, and one about dates may be what makes its element idle.
        Optional<IdleInputs.Reason> whole = property.getEType().getInstanceClass() == Period.class
                ? Optional.empty()
                : idle.why(element, IdleInputs.WHOLE).filter(reason -> !reason.always());
        return whole.map(reason ->
                        problem(change, element.getName() + " has no effect, since " + reason.cause(), reason.remedy()))
                .or(() -> idle.why(target, property)
                        .or(() -> change instanceof Scaling ? idle.whyFactor(target, property) : Optional.empty())
                        .filter(reason -> property != IdleInputs.WHOLE && IdleInputs.isActive(target, property))
                        .map(reason -> problem(
                                change,
                                "this change to " + subject(change) + " has no effect, since " + reason.cause(),
                                reason.remedy())));
    }

    /**
     * The lines of variants and parents that have no effect in any scenario that takes them.
     *
     * @param dead what {@link #check} gave for each scenario that is no variant
     */
    static List<Problem> inherited(Model written, Map<Scenario, Map<Change, Problem>> dead) {
        Set<Scenario> extended = Scenarios.extended(written);
        Map<Change, Problem> everywhere = new LinkedHashMap<>();
        dead.values().forEach(lines -> lines.forEach(everywhere::putIfAbsent));
        everywhere.keySet().removeIf(line -> !extended.contains(line.eContainer()));
        for (Scenario scenario : written.getScenarios()) {
            // A variant that nothing extends is not checked, and may need any line that it inherits.
            if (!everywhere.isEmpty() && (!scenario.isVariant() || !extended.contains(scenario))) {
                Map<Change, Problem> own = dead.getOrDefault(scenario, Map.of());
                Scenarios.lineage(scenario).stream()
                        .flatMap(step -> step.getChanges().stream())
                        .filter(line -> !own.containsKey(line))
                        .forEach(everywhere::remove);
            }
        }
        return List.copyOf(everywhere.values());
    }

    private static boolean isOff(Part target, Model model, Change change) {
        boolean removed = EcoreUtil.getRootContainer(target) != model;
        if (ENABLED.equals(change.getProperty())) {
            return removed && ((Element) target).isEnabled();
        }
        // A store that is switched off still lets the river pass, and lends its weather.
        EStructuralFeature property = target.eClass().getEStructuralFeature(change.getProperty());
        EClass kind = property.getEContainingClass();
        return removed
                || target instanceof OpenWater water
                        && !water.isEnabled()
                        && property != WaterPackage.Literals.OPEN_WATER__LEVEL
                        && List.of(
                                        target.eClass(),
                                        WaterPackage.Literals.OPEN_WATER,
                                        WaterPackage.Literals.STORE,
                                        BasinPackage.Literals.ASSET)
                                .contains(kind);
    }

    private static void checkReplaced(Scenario scenario, Set<Change> replaced, Findings findings) {
        Map<List<Object>, Change> later = new HashMap<>();
        List<Change> changes = scenario.getChanges();
        for (int i = changes.size() - 1; i >= 0; i--) {
            Change change = changes.get(i);
            List<Object> key = List.of(change.getTarget(), change.getProperty());
            Change last = later.get(key);
            if (last != null) {
                replaced.add(change);
                // Of two equal lines the second is idle, which is the same fault.
                replaced.add(last);
                report(
                        change,
                        "line " + Origin.of(last).place().line() + " replaces what this line does to "
                                + subject(change),
                        "remove one of the two",
                        findings);
            } else if (change instanceof Assignment) {
                later.put(key, change);
            }
        }
    }

    private static String subject(Change change) {
        return Parts.path(change.getTarget()) + "." + change.getProperty();
    }

    private static void report(Change change, String cause, String remedy, Findings findings) {
        findings.add(problem(change, cause, remedy));
    }

    private static Problem problem(Change change, String cause, String remedy) {
        return Code.DEAD_OVERRIDE.at(Origin.of(change).place(), cause, remedy);
    }
}
