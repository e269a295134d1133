package org.thalweg.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.thalweg.data.BadInput;
import org.thalweg.extension.registry.Contribution;
import org.thalweg.extension.registry.Feature;
import org.thalweg.extension.registry.Registry;
import org.thalweg.extension.registry.Slot;
import org.thalweg.model.basin.BasinPackage;

/** The kinds of element in all the metamodels that are declared, Thalweg's own and those of plug-ins. */
final class Catalogue {
    static final Catalogue INSTALLED = new Catalogue();

    private final Map<String, EClass> present = new LinkedHashMap<>();
    private final Map<String, Feature> absent = new HashMap<>();
    private final Map<EPackage, Feature> features = new HashMap<>();
    private final List<BadInput> faults = new ArrayList<>();

    private Catalogue() {
        for (Contribution metamodel : Registry.declared(Slot.METAMODEL)) {
            try {
                add(metamodel, metamodel.get("package").isEmpty() ? EcoreFile.load(metamodel) : generated(metamodel));
            } catch (BadInput fault) {
                faults.add(fault);
            }
        }
        // A metamodel that was left out explains its missing kinds.
        if (faults.isEmpty()) {
            Registry.declared(Slot.FORMULATION).forEach(this::checkKind);
            Registry.declared(Slot.SYMBOL).forEach(this::checkKind);
        }
    }

    private static EPackage generated(Contribution metamodel) {
        try {
            return (EPackage) metamodel.load("package").getField("eINSTANCE").get(null);
        } catch (ReflectiveOperationException e) {
            throw metamodel.fault(metamodel.get("package") + " is no generated package of EMF");
        }
    }

    private void add(Contribution metamodel, EPackage sector) {
        Map<String, EClass> kinds = new LinkedHashMap<>();
        for (EClassifier classifier : sector.getEClassifiers()) {
            if (classifier instanceof EClass kind
                    && !kind.isAbstract()
                    && BasinPackage.Literals.ELEMENT.isSuperTypeOf(kind)) {
                String keyword = Kinds.keyword(kind);
                if (kinds.put(keyword, kind) != null || isTaken(keyword)) {
                    throw metamodel.fault("the keyword " + keyword + " is taken");
                }
            }
        }
        for (EClass kind : kinds.values()) {
            if (hasOwnResults(kind) && !isFormulated(kind)) {
                throw metamodel.fault("its kind " + Kinds.keyword(kind) + " has results, but no <formulation>");
            }
        }
        features.put(sector, metamodel.feature());
        kinds.forEach((keyword, kind) -> Stream.concat(kind.getEAllSuperTypes().stream(), Stream.of(kind))
                .map(type -> features.getOrDefault(type.getEPackage(), Feature.CORE))
                .filter(feature -> !feature.isPresent())
                .findFirst()
                .ifPresentOrElse(feature -> absent.put(keyword, feature), () -> present.put(keyword, kind)));
    }

    private static boolean hasOwnResults(EClass kind) {
        return Stream.concat(kind.getEAllSuperTypes().stream(), Stream.of(kind))
                .anyMatch(type -> Kinds.isAdded(type) && type.getEAnnotation("thalweg/results") != null);
    }

    private static boolean isFormulated(EClass kind) {
        return Registry.declared(Slot.FORMULATION).stream()
                .anyMatch(one -> one.get("kind").equals(Kinds.keyword(kind)));
    }

    private boolean isTaken(String keyword) {
        return present.containsKey(keyword)
                || absent.containsKey(keyword)
                || List.of("basin", "scenario", "variant", "format", "include").contains(keyword);
    }

    /** Thalweg's own say their feature, and may be for a whole sector or for what is no element. */
    private void checkKind(Contribution one) {
        EClass kind = present.get(one.get("kind"));
        boolean known = kind == null ? absent.containsKey(one.get("kind")) : Kinds.isAdded(kind);
        if (!known && one.get("feature").isEmpty()) {
            faults.add(one.fault(
                    "a formulation or symbol is for '" + one.get("kind") + "', which is no kind of a plug-in"));
        }
    }

    Map<String, EClass> present() {
        return Collections.unmodifiableMap(present);
    }

    Optional<Feature> lacking(String keyword) {
        return Optional.ofNullable(absent.get(keyword));
    }

    List<BadInput> faults() {
        return List.copyOf(faults);
    }
}
