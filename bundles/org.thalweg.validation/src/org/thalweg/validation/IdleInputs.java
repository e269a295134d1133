package org.thalweg.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.EffectInfo;
import org.thalweg.model.Kinds;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.water.Exposed;
import org.thalweg.model.water.WaterPackage;

/** Finds the properties and elements of one scenario that have no effect, by what {@link EffectInfo} declares. */
final class IdleInputs {
    /** Stands for a whole element. */
    static final EStructuralFeature WHOLE = BasinPackage.Literals.ELEMENT__ENABLED;

    private final Model model;
    private final UsedInputs used;
    private final IdleElements elements;
    private final Set<Part> bereft;

    /**
     * Why an input has no effect.
     *
     * @param always whether that is a fault even if another scenario uses the input
     */
    record Reason(String cause, String remedy, boolean always) {}

    /** A property of a block, in whichever copy of the model. */
    record Key(String path, EStructuralFeature property) {}

    record Idle(Part part, EStructuralFeature property, Reason reason) {
        Key key() {
            return new Key(Parts.path(part), property);
        }
    }

    /**
     * @param switches the basin's switches whose sector has an element in the model as written
     * @param bereft the blocks that have lost a reference to something that is switched off
     */
    IdleInputs(Model model, Optional<Horizon> horizon, Set<EAttribute> switches, Set<Part> bereft) {
        this.model = model;
        this.bereft = bereft;
        used = new UsedInputs(model, horizon);
        switches.forEach(sector -> used.mark(model.getBasin(), sector));
        elements = new IdleElements(model, horizon);
    }

    /** All that is given in vain. What the model must give, or gives at its default, is left out. */
    List<Idle> all() {
        List<Idle> idle = new ArrayList<>();
        for (Part part : Parts.all(model)) {
            Optional<Reason> whole = why(Owners.outermost(part), WHOLE);
            if (whole.isPresent() && part instanceof Element) {
                idle.add(new Idle(part, WHOLE, whole.get()));
            }
            for (PropertyInfo info : Kinds.properties(part.eClass()).values()) {
                EStructuralFeature property = info.feature();
                if (whole.isEmpty() && property != WHOLE && !property.isRequired() && isActive(part, property)) {
                    why(part, property).ifPresent(reason -> idle.add(new Idle(part, property, reason)));
                }
            }
        }
        return idle;
    }

    /** Those of the keys that have an effect here. */
    Set<Key> effective(Set<Key> keys) {
        Map<String, Part> parts = new HashMap<>();
        Parts.all(model).forEach(part -> parts.put(Parts.path(part), part));
        return keys.stream()
                .filter(key -> Optional.ofNullable(parts.get(key.path))
                        .filter(part -> key.property.getEContainingClass().isInstance(part))
                        .filter(part -> why(part, key.property).isEmpty())
                        .isPresent())
                .collect(Collectors.toSet());
    }

    Optional<Reason> why(Part part, EStructuralFeature property) {
        if (property == WHOLE) {
            return part instanceof Element element ? elements.why(element) : Optional.empty();
        }
        EffectInfo effect = EffectInfo.of(property);
        return lacking(part, effect.kindNeeds())
                .or(() -> lacking(part, effect.needs()))
                .or(() -> effect.ignoredBeside().stream()
                        .filter(name -> holds(part, name))
                        .findFirst()
                        .map(name -> new Reason(
                                "it is ignored beside " + name, "remove it, or do without " + name + " here", true)))
                .or(() -> effect.countsOnly()
                        .filter(condition -> !used.contains(part, property))
                        .map(condition ->
                                new Reason("it counts only " + condition, "remove it, or " + effect.remedy(), false)));
    }

    /** Why a factor on the property has no effect, although the property may have one. */
    Optional<Reason> whyFactor(Part part, EStructuralFeature property) {
        return property == WaterPackage.Literals.EXPOSED__EVAPORATION && !used.evaporates((Exposed) part)
                ? Optional.of(new Reason(
                        "every culture under it has a waterNeed, which it only spreads over the steps",
                        "scale the waterNeed instead",
                        false))
                : Optional.empty();
    }

    private Optional<Reason> lacking(Part part, List<String> declared) {
        if (declared.isEmpty()) {
            return Optional.empty();
        }
        List<String> names = EffectInfo.within(part.eClass(), declared);
        if (names.isEmpty() || names.stream().anyMatch(name -> holds(part, name))) {
            return Optional.empty();
        }
        // A scenario that sets the companion to nothing, or switches it off, means the rest to lie idle.
        boolean meant = bereft.contains(part)
                || names.stream().anyMatch(name -> part.eIsSet(part.eClass().getEStructuralFeature(name)));
        return Optional.of(new Reason(
                "there is no " + String.join(" or ", names), "add '" + names.get(0) + ":', or remove it", !meant));
    }

    private boolean holds(Part part, String name) {
        EStructuralFeature property = part.eClass().getEStructuralFeature(name);
        if (property == WaterPackage.Literals.STORE__CYCLIC) {
            Part source = part.eIsSet(property) ? part : model.getBasin();
            return source != null
                    && used.contains(part, property)
                    && Boolean.TRUE.equals(source.eGet(source.eClass().getEStructuralFeature(name)));
        }
        // A faulty value has a message of its own.
        return property != null && (isActive(part, property) || Findings.isFaulty(part, property));
    }

    /** Whether it is given, and differs from its default. */
    static boolean isActive(Part part, EStructuralFeature property) {
        return part.eIsSet(property)
                && (property.getDefaultValueLiteral() == null
                        || !Values.isSame(part.eGet(property), property.getDefaultValue()));
    }

    /** One message for each block and reason. {@code neverUsed} tells what no scenario uses either; {@code lines} are the places of the scenario's dead lines, which have messages of their own. */
    void report(Predicate<Key> neverUsed, Set<Place> lines, Findings findings) {
        Map<List<Object>, List<Idle>> alike = new LinkedHashMap<>();
        // A faulty block may be the reader that seems to be missing.
        boolean isSound = !findings.anyError() && !findings.has(Code.NO_WEATHER);
        for (Idle idle : all()) {
            Part holder = Owners.outermost(idle.part);
            if ((!(holder instanceof Element element) || element.isEnabled())
                    && !findings.doubts().about(holder)
                    && !findings.isOrphan(holder)
                    && !findings.mentions(Origin.of(idle.part).place(idle.property))
                    && (idle.reason.always && holder instanceof Element || isSound)
                    && (idle.reason.always
                            || !lines.contains(Origin.of(idle.part).place(idle.property))
                                    && neverUsed.test(idle.key()))) {
                alike.computeIfAbsent(List.of(idle.part, idle.reason), any -> new ArrayList<>())
                        .add(idle);
            }
        }
        alike.values().forEach(group -> report(group, findings));
    }

    private static void report(List<Idle> group, Findings findings) {
        Idle first = group.get(0);
        String cause = " has no effect, since " + first.reason.cause;
        if (first.property == WHOLE) {
            findings.report(Code.NO_EFFECT, first.part, first.part.getName() + cause, first.reason.remedy);
            return;
        }
        String others =
                group.stream().skip(1).map(idle -> idle.property.getName()).collect(Collectors.joining(", "));
        findings.report(
                Code.NO_EFFECT,
                first.part,
                first.property,
                Parts.path(first.part, first.property) + cause + (others.isEmpty() ? "" : "; likewise its " + others),
                first.reason.remedy);
    }
}
