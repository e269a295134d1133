package org.thalweg.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.dsl.ValueText;
import org.thalweg.dsl.resource.BasinResource;
import org.thalweg.model.Kinds;
import org.thalweg.model.Parts;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.report.network.Connection;
import org.thalweg.report.network.Connections;
import org.thalweg.report.network.Network;
import org.thalweg.report.network.View;

/** What the diagrams show, and what their tools may do: the same as in the workbench. */
public final class ModelServices {
    static View view(String name) {
        return View.valueOf(name.toUpperCase(Locale.ROOT));
    }

    static Model modelOf(EObject object) {
        return (Model) EcoreUtil.getRootContainer(object);
    }

    /** The elements of just this kind that the diagram draws as symbols. */
    public List<Element> symbolsOf(Model model, String view, String keyword) {
        Set<String> drawn = Network.of(model, view(view), Set.of()).vertices().keySet();
        return model.getElements().stream()
                .filter(element -> Kinds.keyword(element.eClass()).equals(keyword) && drawn.contains(element.getName()))
                .toList();
    }

    /** The elements of just this kind that the diagram draws as links. */
    public List<Element> conduitsOf(Model model, String view, String keyword) {
        Network network = Network.of(model, view(view), Set.of());
        return model.getElements().stream()
                .filter(element -> Kinds.keyword(element.eClass()).equals(keyword)
                        && network.edge(element.getName()).isPresent())
                .toList();
    }

    public String caption(Element element) {
        return element.getName() + (element.isEnabled() ? "" : " (off)");
    }

    /** The stem with the first number that no element has. */
    public String freeName(Element element, String stem) {
        Set<String> taken = takenNames(element);
        int number = 1;
        while (taken.contains(stem + number)) {
            number++;
        }
        return stem + number;
    }

    private static Set<String> takenNames(Element element) {
        return modelOf(element).getElements().stream()
                .filter(other -> other != element)
                .map(Element::getName)
                .collect(Collectors.toSet());
    }

    /** @throws BadInput if the name is empty or taken, which no file could hold */
    public Element renameTo(Element element, String text) {
        String name = text.strip();
        if (name.isEmpty() || name.chars().anyMatch(Character::isISOControl)) {
            throw new BadInput(Code.WRONG_VALUE, "the name is empty or holds a line break", "give a name on one line");
        }
        if (takenNames(element).contains(name)) {
            throw new BadInput(Code.DUPLICATE, "the name " + name + " is taken", "choose another");
        }
        element.setName(name);
        return element;
    }

    /** Whether the reference may point there: at the right kind, and not so that the river runs in a circle. */
    public boolean canRefer(Element owner, String reference, Element target) {
        return owner.eClass().getEStructuralFeature(reference) instanceof EReference feature
                && Connections.refer(owner, feature, target) instanceof Connection.Refer;
    }

    public boolean canJoin(Element from, String keyword, Element to) {
        return Connections.join(Objects.requireNonNull(Kinds.elements().get(keyword)), from, to)
                instanceof Connection.Join;
    }

    /** The blocks whose properties a selection shows: the basin for a diagram, or an element with its inner blocks. */
    public List<Part> blocksOf(EObject selected) {
        List<Part> blocks = new ArrayList<>();
        if (selected instanceof Model model && model.getBasin() != null) {
            blocks.add(model.getBasin());
        } else if (selected instanceof Element element) {
            blocks.add(element);
            blocks.addAll(Parts.inside(element));
        }
        return blocks;
    }

    public List<String> propertyKeys(Part part) {
        return List.copyOf(Kinds.properties(part.eClass()).keySet());
    }

    public String propertyHelp(Part part, String key) {
        PropertyInfo info = info(part, key);
        return info.description() + " Write " + info.form() + ".";
    }

    /** As in a file; empty for a default. */
    public String propertyText(Part part, String key) {
        PropertyInfo info = info(part, key);
        Object value = part.eIsSet(info.feature()) ? part.eGet(info.feature()) : null;
        return value == null ? "" : ValueText.write(value, fileOf(part));
    }

    /**
     * An empty text goes back to the default.
     *
     * @throws BadInput if the text is no value of the property
     */
    public Part writeProperty(Part part, String key, String text) {
        if (text.isBlank()) {
            part.eUnset(info(part, key).feature());
        } else {
            part.eSet(info(part, key).feature(), ValueText.read(modelOf(part), part, key, text, fileOf(part)));
        }
        return part;
    }

    private static PropertyInfo info(Part part, String key) {
        return Objects.requireNonNull(Kinds.properties(part.eClass()).get(key), key);
    }

    private static Path fileOf(Part part) {
        return ((BasinResource) part.eResource()).fileOf(part);
    }
}
