package org.thalweg.dsl.resource;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.thalweg.dsl.ModelReader;
import org.thalweg.model.basin.Model;

/** What each object of a model held when it was read. */
final class Loaded {
    private final ModelReader.Reading reading;
    private final Map<EObject, Map<EStructuralFeature, Object>> values = new LinkedHashMap<>();
    private final Map<EObject, EObject> containers = new HashMap<>();

    Loaded(ModelReader.Reading reading, Model model) {
        this.reading = reading;
        model.eAllContents().forEachRemaining(object -> {
            containers.put(object, object.eContainer());
            Map<EStructuralFeature, Object> own = new HashMap<>();
            for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
                now(object, feature).ifPresent(value -> own.put(feature, value));
            }
            values.put(object, own);
        });
    }

    /** Empty if it is not set. */
    static Optional<Object> now(EObject object, EStructuralFeature feature) {
        return Optional.ofNullable(object.eIsSet(feature) ? object.eGet(feature) : null)
                .map(value -> value instanceof List<?> list ? new ArrayList<>(list) : value);
    }

    Optional<Object> then(EObject object, EStructuralFeature feature) {
        return Optional.ofNullable(values.getOrDefault(object, Map.of()).get(feature));
    }

    ModelReader.Reading reading() {
        return reading;
    }

    Path mainFile() {
        return reading.files().get(0).file();
    }

    /** Each holder comes before what it holds. */
    <T> List<T> all(Class<T> type) {
        return values.keySet().stream().filter(type::isInstance).map(type::cast).toList();
    }

    EObject container(EObject object) {
        return Objects.requireNonNull(containers.get(object));
    }

    /** Whether it was read, and has not been removed or moved since. */
    boolean isInPlace(EObject object) {
        EObject container = containers.get(object);
        return container != null
                && container == object.eContainer()
                && (container instanceof Model || isInPlace(container));
    }
}
