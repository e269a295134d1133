package org.thalweg.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.data.BadInput;
import org.thalweg.extension.registry.Feature;

/** The kinds of block, as the metamodel declares them. */
public final class Kinds {
    private static final Map<EClass, Map<String, PropertyInfo>> PROPERTIES = new ConcurrentHashMap<>();

    private Kinds() {}

    /** The kinds of element that this edition has, by keyword, sector by sector. */
    public static Map<String, EClass> elements() {
        return Catalogue.INSTALLED.present();
    }

    /** The absent feature that would bring a kind of this keyword. */
    public static Optional<Feature> lacking(String keyword) {
        return Catalogue.INSTALLED.lacking(keyword);
    }

    /** Whether a plug-in declares it, without generated code. */
    public static boolean isAdded(EClass kind) {
        return kind.getInstanceClass() == null;
    }

    /** What is wrong with the kinds that plug-ins declare. */
    public static List<BadInput> faults() {
        return Catalogue.INSTALLED.faults();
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
        List<String> keywords = elements().values().stream()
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
