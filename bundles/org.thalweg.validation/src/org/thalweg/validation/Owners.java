package org.thalweg.validation;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.thalweg.data.Place;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.Change;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.basin.Scenario;

/** Tells which block of the written model a place is about. A scenario's line is about the element that it changes. */
final class Owners {
    private static final Comparator<Place> DOWNWARDS =
            Comparator.comparingInt(Place::line).thenComparingInt(Place::column);

    private final Map<Path, NavigableMap<Place, Part>> blocks = new HashMap<>();
    private final Map<Place, Part> changed = new HashMap<>();

    Owners(Model written) {
        for (EObject block : written.eContents()) {
            Place place = Origin.of(block).place();
            blocks.computeIfAbsent(place.file(), file -> new TreeMap<>(DOWNWARDS))
                    .put(place, (Part) block);
        }
        for (Scenario scenario : written.getScenarios()) {
            for (Change change : scenario.getChanges()) {
                changed.put(Origin.of(change).place(), outermost(change.getTarget()));
            }
        }
    }

    static Part outermost(Part part) {
        return part.eContainer() instanceof Part holder ? outermost(holder) : part;
    }

    /** An element, the basin or a scenario; empty for a place in a data file or above the first block. */
    Optional<Part> of(Place place) {
        return Optional.ofNullable(changed.get(place)).or(() -> Optional.ofNullable(blocks.get(place.file()))
                .map(inFile -> inFile.floorEntry(place))
                .map(Map.Entry::getValue));
    }
}
