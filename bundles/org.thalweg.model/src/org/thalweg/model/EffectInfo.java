package org.thalweg.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * When a property has an effect, as the metamodel declares it. Validation warns where it has none, and the reference
 * says the same in words.
 *
 * @param needs the properties of its block, one of which must be given
 * @param kindNeeds the same, for all the properties of the class that declares it
 * @param ignoredBeside the properties that take its place
 * @param countsOnly a condition on the rest of the model, as words that follow "it counts only"
 * @param remedy how to meet that condition
 */
public record EffectInfo(
        List<String> needs,
        List<String> kindNeeds,
        List<String> ignoredBeside,
        Optional<String> countsOnly,
        String remedy) {
    private static final Map<EStructuralFeature, EffectInfo> DECLARED = new ConcurrentHashMap<>();

    public static EffectInfo of(EStructuralFeature property) {
        return DECLARED.computeIfAbsent(property, EffectInfo::read);
    }

    private static EffectInfo read(EStructuralFeature property) {
        EClass kind = property.getEContainingClass();
        List<String> shared = words(kind, "needs");
        return new EffectInfo(
                words(property, "needs"),
                shared.contains(property.getName()) ? List.of() : shared,
                words(property, "ignoredBeside"),
                // Validation cannot know what a plug-in's code reads.
                Kinds.isAdded(kind) ? Optional.empty() : Kinds.note(property, "countsOnly"),
                Kinds.note(property, "remedy").orElse(""));
    }

    private static List<String> words(EModelElement declaration, String key) {
        return Kinds.note(declaration, key)
                .map(text -> List.of(text.split(" ")))
                .orElse(List.of());
    }

    /** Those of the names that are properties of the kind. A subclass may have more than its siblings. */
    public static List<String> within(EClass kind, List<String> names) {
        return names.stream()
                .filter(name -> kind.getEStructuralFeature(name) != null)
                .toList();
    }

    /** Sentences for the reference, each after a space. */
    public String describe(EClass kind) {
        return sentence(" It needs `", within(kind, needs))
                + sentence(" It is ignored beside `", within(kind, ignoredBeside))
                + countsOnly
                        .map(condition -> " It counts only " + condition + ".")
                        .orElse("");
    }

    private static String sentence(String opening, List<String> names) {
        return names.isEmpty() ? "" : opening + String.join("` or `", names) + "`.";
    }
}
