package org.thalweg.tests.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.thalweg.dsl.ModelReader;
import org.thalweg.dsl.ModelReader.Reading;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;

/** Models that exist only as text in memory. */
final class Texts {
    static final Path ROOT = Path.of("model.basin");
    static final Path PART = Path.of("parts", "more.basin");

    private Texts() {}

    static Reading read(String text) {
        return read(Map.of(ROOT, text));
    }

    static Reading read(Map<Path, String> texts) {
        return ModelReader.read(ROOT, file -> Objects.requireNonNull(texts.get(file)));
    }

    /** All that a model holds, whichever file or order its blocks stand in. */
    static String meaning(Model model) {
        return model.eContents().stream().map(Texts::describe).sorted().collect(Collectors.joining("\n"));
    }

    private static String describe(EObject object) {
        List<String> fields = new ArrayList<>();
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (object.eIsSet(feature)) {
                Object value = object.eGet(feature);
                boolean held = feature instanceof EReference reference && reference.isContainment();
                List<?> items = value instanceof List<?> list ? list : List.of(value);
                fields.add(feature.getName() + "="
                        + items.stream()
                                .map(item -> held
                                        ? describe((EObject) item)
                                        : item instanceof Part part ? Parts.path(part) : item.toString())
                                .toList());
            }
        }
        return object.eClass().getName() + fields;
    }
}
