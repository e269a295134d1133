package org.thalweg.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.thalweg.model.basin.Element;

/**
 * A result of a plug-in's kind that enters the balance at the element which a reference names. It is declared, so that
 * the audit can count it without the plug-in's code.
 *
 * @param sign 1 for what is taken, and −1 for what is given
 */
public record Exchange(EReference reference, String result, int sign) {
    public static List<Exchange> of(EClass kind) {
        return Kinds.isAdded(kind)
                ? kind.getEAllReferences().stream()
                        .flatMap(one -> at(one).stream())
                        .toList()
                : List.of();
    }

    static List<Exchange> at(EReference reference) {
        return Stream.concat(
                        Kinds.note(reference, "takes").map(result -> new Exchange(reference, result, 1)).stream(),
                        Kinds.note(reference, "gives").map(result -> new Exchange(reference, result, -1)).stream())
                .toList();
    }

    public Optional<Element> partner(Element owner) {
        return Optional.ofNullable((Element) owner.eGet(reference));
    }
}
