package org.thalweg.ui.properties;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.thalweg.data.edition.Edition;
import org.thalweg.model.Kinds;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Part;
import org.thalweg.report.network.Notation;
import org.thalweg.ui.open.Edit;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Widgets;

/** The links by which the blocks inside an element are opened, added and removed. */
final class InnerBlocks {
    private static final String OPEN = "open ";
    private static final String ADD = "add ";
    private static final String REMOVE = "remove";

    private InnerBlocks() {}

    static String links(Subject subject) {
        boolean locked = Edition.current().viewer();
        if (subject.path().size() > 1) {
            return locked ? "" : Widgets.link(REMOVE, "Remove this block");
        }
        List<Part> inside = Parts.inside(subject.part());
        return Kinds.entries(subject.part().eClass()).entrySet().stream()
                // A waiver is added from the warning that it is about.
                .filter(entry -> !locked && entry.getValue().getEReferenceType() != BasinPackage.Literals.WAIVER
                        || subject.part().eIsSet(entry.getValue()))
                .map(entry -> Notation.words(entry.getKey()) + ": "
                        + Stream.concat(
                                        IntStream.range(0, inside.size())
                                                .filter(i -> inside.get(i).eContainingFeature() == entry.getValue())
                                                .mapToObj(i -> Widgets.link(
                                                        OPEN + i, inside.get(i).getName())),
                                        locked ? Stream.empty() : Stream.of(Widgets.link(ADD + entry.getKey(), "add…")))
                                .collect(Collectors.joining(", ")))
                .collect(Collectors.joining("\n"));
    }

    static void follow(Subject subject, String target, Consumer<List<String>> navigator) {
        Consumer<String> open = name -> navigator.accept(List.of(subject.path().get(0), name));
        if (target.startsWith(OPEN)) {
            open.accept(Parts.inside(subject.part())
                    .get(Integer.parseInt(target.substring(OPEN.length())))
                    .getName());
        } else if (!subject.model().scenario().isEmpty()) {
            subject.model().tell("A scenario changes values only; add and remove blocks in the base model.");
        } else if (target.startsWith(ADD)) {
            String keyword = target.substring(ADD.length());
            nameOfNew(subject, keyword)
                    .filter(name ->
                            Edit.make(subject.model(), edit -> edit.text().addEntry(subject.path(), keyword, name)))
                    .ifPresent(open);
        } else {
            Edit.make(subject.model(), edit -> edit.text().delete(List.of(subject.path())));
        }
    }

    private static Optional<String> nameOfNew(Subject subject, String keyword) {
        EClass kind = Objects.requireNonNull(
                        Kinds.entries(subject.part().eClass()).get(keyword))
                .getEReferenceType();
        Optional<EClass> about = Kinds.subject(kind).map(EReference::getEReferenceType);
        if (about.isEmpty()) {
            return Dialogs.name("Add", "Name of the " + keyword + ":", "");
        }
        List<Element> candidates = subject.model().good().elements(about.get());
        if (candidates.isEmpty()) {
            subject.model().tell("First add a " + Kinds.choices(about.get()) + " from the Palette.");
            return Optional.empty();
        }
        return Dialogs.element("Add", candidates).map(Element::getName);
    }
}
