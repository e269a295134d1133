package org.thalweg.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.data.Place;

/** Where an object and each of its properties were written. */
public final class Origin extends AdapterImpl {
    private static final Place NOWHERE = Place.startOf(Path.of("model"));

    private final Place place;
    private Map<EStructuralFeature, Place> properties = Map.of();
    private Map<EStructuralFeature, Place> scalings = Map.of();

    /** Most copies never change, so they share the original's places until one of the two does. */
    private boolean shared = true;

    private boolean misspelt;

    private Origin(Place place) {
        this.place = place;
    }

    public static Origin attach(EObject object, Place place) {
        Origin origin = new Origin(place);
        object.eAdapters().add(origin);
        return origin;
    }

    /** An object made by a program, not read from text, gets a placeholder. */
    public static Origin of(EObject object) {
        Origin origin = (Origin) EcoreUtil.getExistingAdapter(object, Origin.class);
        return origin == null ? attach(object, NOWHERE) : origin;
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == Origin.class;
    }

    public void copyTo(EObject copy) {
        Origin origin = attach(copy, place);
        origin.properties = properties;
        shared = true;
        origin.misspelt = misspelt;
    }

    public Place place() {
        return place;
    }

    /** Where the property was last changed or, if it was not written, the object's place. */
    public Place place(EStructuralFeature property) {
        return scalings.getOrDefault(property, valuePlace(property));
    }

    /** Where its numbers stand, whatever scaled them since. */
    public Place valuePlace(EStructuralFeature property) {
        return properties.getOrDefault(property, place);
    }

    /** True also if its value was faulty and is therefore not in the model. */
    public boolean isWritten(EStructuralFeature property) {
        return properties.containsKey(property);
    }

    public void written(EStructuralFeature property, Place where) {
        own();
        properties.put(property, where);
        scalings.remove(property);
    }

    public void scaled(EStructuralFeature property, Place where) {
        own();
        scalings.put(property, where);
    }

    public void erased(EStructuralFeature property) {
        own();
        properties.remove(property);
        scalings.remove(property);
    }

    private void own() {
        if (shared) {
            properties = new HashMap<>(properties);
            scalings = new HashMap<>(scalings);
            shared = false;
        }
    }

    /** Whether it holds an unknown word, which may be the very thing that seems to be missing. */
    public boolean hasMisspelling() {
        return misspelt;
    }

    public void misspelling() {
        misspelt = true;
    }
}
