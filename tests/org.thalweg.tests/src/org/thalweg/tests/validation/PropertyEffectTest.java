package org.thalweg.tests.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.data.files.TextFile;
import org.thalweg.model.EffectInfo;
import org.thalweg.model.Kinds;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Assignment;
import org.thalweg.model.basin.BasinFactory;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.basin.Scenario;
import org.thalweg.solver.SolverChoice;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/**
 * Changes every property of the metamodel in each context of {@code data/contexts.txt}, as written and by a scenario.
 * The change must alter what is built or draw a message, and a property that is called idle must not alter it.
 */
class PropertyEffectTest {
    private static final String DRAWN =
            "each member of an ensemble draws it; UncertainRules refuses what it would not read";

    /** What no programme reads, and why. */
    private static final Map<String, String> EXEMPT = Map.ofEntries(
            Map.entry("Element.note", "a remark for readers"),
            Map.entry("Waiver.reason", "a remark for readers"),
            Map.entry("Sited.longitude", "it places the element on a map"),
            Map.entry("Sited.latitude", "it places the element on a map"),
            Map.entry("Basin.currency", "a label; one that the amounts do not use is an error"),
            Map.entry("Basin.inflowModel", "a policy draws its inflows by it"),
            Map.entry("Basin.recordStart", "a policy or an ensemble draws its inflows by it"),
            Map.entry("Basin.recordEnd", "a policy or an ensemble draws its inflows by it"),
            Map.entry("Basin.jointDraws", "a policy or an ensemble draws its inflows by it"),
            Map.entry("Cultivation.observedArea", "calibrate fits the costs to it"),
            Map.entry("Cultivation.supplyElasticity", "calibrate fits the costs to it"),
            Map.entry("Uncertain.*", DRAWN));

    private static final Place LINE = Place.startOf(Path.of("changed.basin"));
    private static final Set<String> SILENT = new TreeSet<>();
    private static final Set<String> MISJUDGED = new TreeSet<>();
    private static final Set<String> EFFECTIVE = new HashSet<>();
    private static final Map<String, Set<String>> TRIED = new HashMap<>();

    @BeforeAll
    static void sweep() {
        List<String> paragraphs = Stream.of(
                        TextFile.read(Checkout.root().resolve("tests/org.thalweg.tests/data/contexts.txt"))
                                .text()
                                .split("\\R\\R"))
                .filter(paragraph -> !paragraph.startsWith("#"))
                .toList();
        List<String> faults = new ArrayList<>();
        for (String paragraph : paragraphs) {
            String context = paragraph.lines().findFirst().orElseThrow();
            Study study = Valley.study("format 1\n" + paragraph);
            List<Problem> problems = study.checkAll(Window.WHOLE);
            problems.forEach(problem -> faults.add(context + ": " + problem));
            if (problems.isEmpty()) {
                sweep(context, study);
            }
        }
        assertEquals("", String.join("\n", faults), "a context must be free of problems");
    }

    private static void sweep(String context, Study study) {
        Model model = study.reading().model().orElseThrow();
        Fingerprint before = Fingerprint.of(study, Models.ready(study, ""));
        for (Part part : Parts.all(model)) {
            // Lower-case names mark what is only there to be referred to.
            if (Character.isLowerCase(outermost(part).getName().charAt(0))) {
                continue;
            }
            for (PropertyInfo info : Kinds.properties(part.eClass()).values()) {
                if (!isExempt(part.eClass(), info.feature())) {
                    TRIED.computeIfAbsent(name(part.eClass(), info.feature()), any -> new HashSet<>())
                            .add(context + Parts.path(part));
                    for (Object value : OtherValues.of(model, part, info)) {
                        if (change(context, study, before, part, info.feature(), value)) {
                            break;
                        }
                    }
                }
            }
        }
    }

    private static Part outermost(Part part) {
        return part.eContainer() instanceof Part holder ? holder : part;
    }

    /** Says whether the changed model could be built; if not, it has drawn an error. */
    private static boolean change(
            String context, Study study, Fingerprint before, Part part, EStructuralFeature property, Object value) {
        String label = Parts.path(part, property) + " = "
                + (value instanceof Part other ? other.getName() : value instanceof List<?> ? "another list" : value)
                + " " + context;
        Runnable undo = set(part, property, value);
        Study changed = study.edited(study.reading());
        Study.Checked checked = changed.check("", Window.WHOLE);
        Optional<Fingerprint> after = checked.ready().flatMap(run -> fingerprint(changed, run));
        boolean idle = checked.problems().stream()
                .anyMatch(
                        problem -> problem.is(Code.NO_EFFECT) && problem.place().equals(LINE));
        undo.run();
        if (after.isEmpty()) {
            return false;
        }
        if (!after.get().isLike(before)) {
            EFFECTIVE.add(name(property.getEContainingClass(), property));
        } else if (checked.problems().isEmpty() && !property.isRequired()) {
            // What a model must give cannot be held against it, but a scenario's line about it can.
            SILENT.add(label);
        } else if (byScenario(study, part, property, value).isEmpty()) {
            SILENT.add(label + ", by a scenario");
        }
        // A value that was in use before changes the programme by falling idle.
        if (idle
                && !part.eIsSet(property)
                && !after.get().hasProgrammeOf(before)
                && !hasSameOptimum(study, checked.ready().orElseThrow())) {
            MISJUDGED.add(label);
        }
        return true;
    }

    /** An idle property may add columns that can only be zero. */
    private static boolean hasSameOptimum(Study study, Case changed) {
        double before =
                Models.solve(Models.ready(study, ""), SolverChoice.HIGHS).objective();
        return Math.abs(Models.solve(changed, SolverChoice.HIGHS).objective() - before) <= 1e-6 * Math.abs(before);
    }

    /** Empty if building it draws a message. */
    private static Optional<Fingerprint> fingerprint(Study study, Case run) {
        try {
            return Optional.of(Fingerprint.of(study, run));
        } catch (BadInput refused) {
            return Optional.empty();
        }
    }

    /** Returns what restores the property. */
    private static Runnable set(Part part, EStructuralFeature property, Object value) {
        Origin origin = Origin.of(part);
        boolean wasSet = part.eIsSet(property);
        Object old = part.eGet(property) instanceof List<?> list ? List.copyOf(list) : part.eGet(property);
        Place place = origin.place(property);
        part.eSet(property, value);
        origin.written(property, LINE);
        return () -> {
            if (wasSet) {
                part.eSet(property, old);
                origin.written(property, place);
            } else {
                part.eUnset(property);
                origin.erased(property);
            }
        };
    }

    private static List<Problem> byScenario(Study study, Part part, EStructuralFeature property, Object value) {
        Assignment line = BasinFactory.eINSTANCE.createAssignment();
        line.setTarget(part);
        line.setProperty(property.getName());
        if (property instanceof EReference) {
            (value instanceof List<?> list ? list : List.of(value))
                    .forEach(other -> line.getReferences().add((Part) other));
        } else {
            line.setValue(value);
        }
        Origin.attach(line, LINE);
        Scenario scenario = BasinFactory.eINSTANCE.createScenario();
        scenario.setName("Changed");
        scenario.getChanges().add(line);
        List<Scenario> scenarios = study.reading().model().orElseThrow().getScenarios();
        scenarios.add(scenario);
        List<Problem> problems =
                study.edited(study.reading()).check("Changed", Window.WHOLE).problems();
        scenarios.remove(scenario);
        return problems;
    }

    private static String name(EClass kind, EStructuralFeature property) {
        return kind.getEPackage().getName() + "." + kind.getName() + "." + property.getName();
    }

    private static boolean isExempt(EClass kind, EStructuralFeature property) {
        return EXEMPT.containsKey(kind.getName() + ".*")
                || EXEMPT.containsKey(property.getEContainingClass().getName() + "." + property.getName());
    }

    /** The basin, every kind of element and every inner block. */
    private static List<EClass> kinds() {
        return Stream.concat(Stream.of(BasinPackage.Literals.BASIN), Kinds.elements().values().stream())
                .filter(kind -> !Kinds.isAdded(kind))
                .flatMap(kind -> Stream.concat(
                        Stream.of(kind), Kinds.entries(kind).values().stream().map(EReference::getEReferenceType)))
                .distinct()
                .toList();
    }

    private static String failing(BiPredicate<EClass, EStructuralFeature> fails) {
        return kinds().stream()
                .flatMap(kind -> Kinds.properties(kind).values().stream()
                        .map(PropertyInfo::feature)
                        .filter(property -> !isExempt(kind, property) && fails.test(kind, property))
                        .map(property -> name(kind, property)))
                .collect(Collectors.joining("\n"));
    }

    @Test
    void aChangeAltersWhatIsBuiltOrDrawsAMessage() {
        assertEquals("", String.join("\n", SILENT));
    }

    @Test
    void whatIsCalledIdleLeavesTheOptimumAlone() {
        assertEquals("", String.join("\n", MISJUDGED));
    }

    @Test
    void everyPropertyOfEveryKindIsTriedInMoreThanOneContext() {
        assertEquals(
                "",
                failing((kind, property) ->
                        TRIED.getOrDefault(name(kind, property), Set.of()).size() < 2));
    }

    @Test
    void everyPropertyHasAnEffectSomewhere() {
        assertEquals(
                "", failing((kind, property) -> !EFFECTIVE.contains(name(property.getEContainingClass(), property))));
    }

    @Test
    void everyDeclaredConditionNamesAPropertyAndHasARemedy() {
        Set<String> known = kinds().stream()
                .flatMap(kind -> Kinds.properties(kind).keySet().stream())
                .collect(Collectors.toSet());
        assertEquals("", failing((kind, property) -> {
            EffectInfo effect = EffectInfo.of(property);
            return !Stream.of(effect.needs(), effect.kindNeeds(), effect.ignoredBeside())
                            .allMatch(known::containsAll)
                    || effect.countsOnly().isPresent() == effect.remedy().isEmpty();
        }));
    }
}
