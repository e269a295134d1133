package org.thalweg.analysis.inflows;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.Place;
import org.thalweg.data.time.Series;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.derived.Hydrology;

/** A series of a model, found again in any copy of it. */
record Property(int part, EAttribute attribute, String name, Place place) {
    static List<Property> in(Model model) {
        List<Part> parts = Parts.all(model);
        List<Property> found = new ArrayList<>();
        for (int p = 0; p < parts.size(); p++) {
            Part part = parts.get(p);
            for (EAttribute attribute : part.eClass().getEAllAttributes()) {
                if (part.eIsSet(attribute) && part.eGet(attribute) instanceof Series) {
                    found.add(new Property(
                            p,
                            attribute,
                            Parts.path(part, attribute),
                            Origin.of(part).place(attribute)));
                }
            }
        }
        return found;
    }

    boolean isHydrology() {
        return Hydrology.FLOWS.contains(attribute);
    }

    boolean isWeather() {
        return Hydrology.WEATHER.contains(attribute);
    }

    Series in(List<Part> parts) {
        return (Series) parts.get(part).eGet(attribute);
    }

    void set(List<Part> parts, Series series) {
        parts.get(part).eSet(attribute, series);
    }
}
