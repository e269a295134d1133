package org.thalweg.dsl;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Spelling;
import org.thalweg.model.Kinds;
import org.thalweg.model.Parts;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Part;

/** The elements of a model by name. */
final class Scope {
    private final Map<String, Element> elements = new LinkedHashMap<>();
    private final Set<String> faulty = new HashSet<>();

    /** Returns the element that has the name already, if one does. */
    Optional<Element> declare(Element element) {
        Element first = elements.putIfAbsent(element.getName(), element);
        if (first != null && first.eClass() != element.eClass()) {
            faulty.add(element.getName());
        }
        return Optional.ofNullable(first);
    }

    /** A block that has been reported: references to it are not reported again. */
    void declareFaulty(String name) {
        faulty.add(name);
    }

    boolean isFaulty(String name) {
        return faulty.contains(name);
    }

    boolean has(String name) {
        return elements.containsKey(name) || faulty.contains(name);
    }

    /** Empty if the name is that of a faulty block. */
    Optional<Element> find(String name, EClass type) {
        Element element = elements.get(name);
        if (element != null && type.isInstance(element)) {
            return Optional.of(element);
        }
        if (faulty.contains(name)) {
            return Optional.empty();
        }
        if (element != null) {
            throw new BadInput(
                    Code.WRONG_KIND,
                    name + " is a " + Kinds.keyword(element.eClass()),
                    "name a " + Kinds.choices(type));
        }
        List<String> fitting = elements.values().stream()
                .filter(type::isInstance)
                .map(Element::getName)
                .toList();
        throw new BadInput(
                Code.UNKNOWN_ELEMENT,
                "there is no element " + name,
                Spelling.remedy(name, fitting, "add it, or correct the name"));
    }

    static PropertyInfo property(Part part, String name) {
        Map<String, PropertyInfo> properties = Kinds.properties(part.eClass());
        PropertyInfo info = properties.get(name);
        if (info == null) {
            throw new BadInput(
                    Code.UNKNOWN_PROPERTY,
                    Parts.path(part) + " has no property " + name,
                    Spelling.remedy(name, properties.keySet(), "see the language reference"));
        }
        return info;
    }
}
