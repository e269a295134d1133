package org.thalweg.model;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;

/** Walking and naming the parts of a model. */
public final class Parts {
    private Parts() {}

    /** The basin, every element, and the blocks inside them. */
    public static List<Part> all(Model model) {
        List<Part> parts = new ArrayList<>();
        if (model.getBasin() != null) {
            parts.add(model.getBasin());
        }
        for (Element element : model.getElements()) {
            parts.add(element);
            parts.addAll(inside(element));
        }
        return parts;
    }

    public static List<Part> inside(Part part) {
        return part.eContents().stream().map(Part.class::cast).toList();
    }

    public static <T> List<T> ofKind(Model model, Class<T> kind) {
        return model.getElements().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** Its name, after that of the element that holds it. */
    public static String path(Part part) {
        return part.eContainer() instanceof Part holder ? path(holder) + "." + part.getName() : part.getName();
    }

    public static String path(Part part, EStructuralFeature property) {
        return path(part) + "." + property.getName();
    }
}
