package org.thalweg.dsl.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.thalweg.dsl.Names;
import org.thalweg.dsl.syntax.tree.Block;
import org.thalweg.dsl.syntax.tree.Formula;
import org.thalweg.dsl.syntax.tree.Member;
import org.thalweg.dsl.syntax.tree.Property;
import org.thalweg.dsl.syntax.tree.Sequence;
import org.thalweg.dsl.syntax.tree.Value;
import org.thalweg.dsl.syntax.tree.Word;
import org.thalweg.model.Kinds;
import org.thalweg.model.PropertyInfo;

/**
 * A name that, by the metamodel, stands for an element.
 *
 * @param member the property, inner block or scenario line that holds it
 * @param syntax its word, or the inner block that is named after the element
 */
record Reference(String name, Spot<? extends Member> member, EObject syntax) {
    /** Every reference to one of the names. */
    static List<Reference> to(Index index, Set<String> names) {
        List<Reference> found = new ArrayList<>();
        Consumer<Reference> keep = reference -> {
            if (names.contains(reference.name)) {
                found.add(reference);
            }
        };
        index.parts().forEach(block -> inBlock(block, keep));
        ScenarioLine.all(index).forEach(line -> inLine(index, line, keep));
        return found;
    }

    private static void inBlock(Spot<Block> block, Consumer<Reference> found) {
        Optional<EClass> kind = Index.kind(block.syntax());
        for (Member member : block.syntax().getMembers()) {
            if (member instanceof Property property
                    && (property.getValue() instanceof Formula || refers(kind, property.getKey()))) {
                inValue(block.at(property), property.getValue(), found);
            } else if (member instanceof Block inner) {
                if (hasSubject(inner)) {
                    found.accept(new Reference(Index.name(inner), block.at(inner), inner));
                }
                inBlock(block.at(inner), found);
            }
        }
    }

    private static void inLine(Index index, ScenarioLine line, Consumer<Reference> found) {
        List<String> target = line.target();
        for (int depth = 0; depth < target.size(); depth++) {
            if (depth == 0
                    || index.find(target.subList(0, depth + 1))
                            .filter(inner -> hasSubject(inner.syntax()))
                            .isPresent()) {
                Word word = line.edit().syntax().getPath().get(depth);
                found.accept(new Reference(target.get(depth), line.edit(), word));
            }
        }
        Value value = line.edit().syntax().getValue();
        if (value instanceof Formula
                || value != null
                        && refers(index.find(target).flatMap(part -> Index.kind(part.syntax())), line.property())) {
            inValue(line.edit(), value, found);
        }
    }

    private static void inValue(Spot<? extends Member> member, Value value, Consumer<Reference> found) {
        List<? extends Value> items = value instanceof Formula formula
                ? formula.getTerms().stream()
                        .flatMap(term ->
                                term.getPath().stream().limit(term.getPath().size() - 1))
                        .toList()
                : value instanceof Sequence list ? list.getItems() : List.of(value);
        for (Value item : items) {
            if (item instanceof Word word) {
                found.accept(new Reference(Names.read(word.getText()), member, word));
            }
        }
    }

    private static boolean refers(Optional<EClass> kind, String key) {
        return kind.map(known -> Kinds.properties(known).get(key))
                .map(PropertyInfo::feature)
                .filter(EReference.class::isInstance)
                .isPresent();
    }

    private static boolean hasSubject(Block inner) {
        return Index.kind(inner).flatMap(Kinds::subject).isPresent();
    }

    Span span() {
        return syntax instanceof Block block
                ? Index.nameSpan(member.at(block))
                : member.at(syntax).span();
    }

    /** The top-level block in which it stands. */
    Block owner() {
        EObject at = member.syntax();
        while (at.eContainer() instanceof Block holder) {
            at = holder;
        }
        return (Block) at;
    }

    /** Such as {@code Turbine.at} or {@code scenario Dry}. */
    String label() {
        Block owner = owner();
        return Keywords.isScenario(owner.getKind()) ? owner.getKind() + " " + Index.name(owner) : path(member.syntax());
    }

    private static String path(EObject member) {
        String own = member instanceof Property property ? property.getKey() : Index.name((Block) member);
        return member.eContainer() instanceof Block holder ? path(holder) + "." + own : own;
    }
}
