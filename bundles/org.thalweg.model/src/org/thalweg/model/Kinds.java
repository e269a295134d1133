package org.thalweg.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.model.agriculture.AgriculturePackage;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.model.environment.EnvironmentPackage;
import org.thalweg.model.industry.IndustryPackage;
import org.thalweg.model.objectives.ObjectivesPackage;
import org.thalweg.model.planning.PlanningPackage;
import org.thalweg.model.rules.RulesPackage;
import org.thalweg.model.water.WaterPackage;

/** The kinds of block, as the metamodel declares them. */
public final class Kinds {
    private static final List<EPackage> PACKAGES = List.of(
            BasinPackage.eINSTANCE,
            WaterPackage.eINSTANCE,
            EnvironmentPackage.eINSTANCE,
            EnergyPackage.eINSTANCE,
            AgriculturePackage.eINSTANCE,
            IndustryPackage.eINSTANCE,
            RulesPackage.eINSTANCE,
            ObjectivesPackage.eINSTANCE,
            PlanningPackage.eINSTANCE);
    private static final Map<String, EClass> ELEMENTS = findElements();
    private static final Map<EClass, Map<String, PropertyInfo>> PROPERTIES = new ConcurrentHashMap<>();

    private Kinds() {}

    private static Map<String, EClass> findElements() {
        Map<String, EClass> kinds = new LinkedHashMap<>();
        for (EPackage sector : PACKAGES) {
            for (EClassifier classifier : sector.getEClassifiers()) {
                if (classifier instanceof EClass kind
                        && !kind.isAbstract()
                        && BasinPackage.Literals.ELEMENT.isSuperTypeOf(kind)) {
                    kinds.put(keyword(kind), kind);
                }
            }
        }
        return Collections.unmodifiableMap(kinds);
    }

    /** The kinds of element by keyword, sector by sector. */
    public static Map<String, EClass> elements() {
        return ELEMENTS;
    }

    public static String keyword(EClass kind) {
        String name = kind.getName();
        return note(kind, "keyword").orElse(Character.toLowerCase(name.charAt(0)) + name.substring(1));
    }

    public static String description(EClass kind) {
        return note(kind, "doc").orElse("");
    }

    /** The keywords that a reference of this type accepts, as a phrase. */
    public static String choices(EClass type) {
        List<String> keywords = ELEMENTS.values().stream()
                .filter(type::isSuperTypeOf)
                .map(Kinds::keyword)
                .toList();
        int last = keywords.size() - 1;
        return last < 1 ? keyword(type) : String.join(", ", keywords.subList(0, last)) + " or " + keywords.get(last);
    }

    /** What can be written as {@code name: value} in a block of this kind. */
    public static Map<String, PropertyInfo> properties(EClass kind) {
        return PROPERTIES.computeIfAbsent(kind, k -> {
            Map<String, PropertyInfo> properties = new LinkedHashMap<>();
            for (EStructuralFeature feature : k.getEAllStructuralFeatures()) {
                if (note(feature, "doc").isPresent()) {
                    properties.put(feature.getName(), PropertyInfo.of(feature));
                }
            }
            return Collections.unmodifiableMap(properties);
        });
    }

    /** The blocks that may stand inside one of this kind, by keyword. */
    public static Map<String, EReference> entries(EClass kind) {
        Map<String, EReference> entries = new LinkedHashMap<>();
        kind.getEAllContainments().forEach(containment -> entries.put(containment.getName(), containment));
        return entries;
    }

    /** The reference that an inner block's name fills, as the crop in {@code trades Maize}. */
    public static Optional<EReference> subject(EClass entry) {
        return entry.getEAllReferences().stream()
                .filter(reference -> note(reference, "subject").isPresent())
                .findFirst();
    }

    static Optional<String> note(EModelElement declaration, String key) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(declaration, "thalweg", key));
    }
}
