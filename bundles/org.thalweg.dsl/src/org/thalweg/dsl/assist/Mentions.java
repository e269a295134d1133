package org.thalweg.dsl.assist;

import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.thalweg.dsl.assist.Slot.Stage;
import org.thalweg.model.Kinds;

/** Finds names in a text, which need not parse. */
public final class Mentions {
    private Mentions() {}

    /** The name of an element or a scenario that the caret is in or at the end of. */
    public static Optional<Mention> at(String text, int offset) {
        Outline outline = new Outline(text);
        Known known = new Known(outline, Optional.empty());
        return outline.at(offset).flatMap(site -> of(site, known));
    }

    /** The element at the top of the file whose block, from its keyword to its last brace, holds the offset. */
    public static Optional<String> enclosing(String text, int offset) {
        return new Outline(text)
                .blocks().stream()
                        .filter(block -> block.isElement() && block.holds(offset))
                        .map(Frame::name)
                        .findFirst();
    }

    static Optional<Mention> of(Outline.Site site, Known known) {
        Token token = site.token();
        boolean scenario = site.next() instanceof Slot.Head head
                && (head.block().isScenario() || site.fills() instanceof Slot.Parent);
        return token.isName() && (scenario || isElement(site, known))
                ? Optional.of(
                        new Mention(token.name(), token.offset(), token.text().length(), scenario))
                : Optional.empty();
    }

    private static boolean isElement(Outline.Site site, Known known) {
        if (site.next() instanceof Slot.Head head) {
            return head.block().isElement()
                    || head.block().kind().flatMap(Kinds::subject).isPresent();
        }
        if (site.next() instanceof Slot.Term term) {
            return term.named()
                    && (term.path().size() == 1
                            || term.path().size() == 2
                                    && known.find(term.path().subList(1, 2)).isPresent());
        }
        if (site.next() instanceof Slot.Stepped step) {
            Optional<Known.Entry> part = known.find(step.path());
            return step.path().size() == 1
                    ? !site.token().is("basin") && (part.isEmpty() || !part.equals(known.basin()))
                    : part.map(Known.Entry::kind).flatMap(Kinds::subject).isPresent();
        }
        return site.fills() instanceof Slot.Value value
                && (value.stage() == Stage.FIRST || value.stage() == Stage.ITEM)
                && known.property(site.block(), value.path())
                        .map(info -> info.feature() instanceof EReference)
                        .orElseGet(() -> value.path().size() > 1 && refersSomewhere(value));
    }

    /** The element that a scenario changes may stand in another file, so that only the property's name is known. */
    private static boolean refersSomewhere(Slot.Value value) {
        String key = value.path().get(value.path().size() - 1);
        return Kinds.elements().values().stream()
                .anyMatch(kind -> kind.getEStructuralFeature(key) instanceof EReference);
    }
}
