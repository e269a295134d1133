package org.thalweg.report.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Sited;
import org.thalweg.report.network.Network;

/** Places elements by their longitude and latitude. */
public final class Geography {
    /** A plant has the coordinates of its dam, and would hide it. */
    private static final double LEAST_APART = 26;

    private Geography() {}

    /** Longitude as x and latitude as y, in degrees, of the network's nodes that have both. */
    public static Map<String, Spot> coordinates(Model model, Network network) {
        Map<String, Spot> found = new HashMap<>();
        for (Sited site : Parts.ofKind(model, Sited.class)) {
            if (site.getLongitude() != null
                    && site.getLatitude() != null
                    && network.vertices().containsKey(site.getName())) {
                found.put(
                        site.getName(),
                        new Spot(site.getLongitude().inSi(), site.getLatitude().inSi()));
            }
        }
        return found;
    }

    /** Nodes with no coordinates, or no room at them, go beside those that they are linked to. With none at all, nothing moves. */
    public static Sheet locate(Network network, Sheet sheet, Map<String, Spot> coordinates, MapFrame frame) {
        if (coordinates.isEmpty()) {
            return sheet;
        }
        Map<String, Spot> places = new HashMap<>();
        network.vertices().values().stream()
                .sorted(Comparator.comparing(vertex -> !vertex.hub()))
                .forEach(vertex -> Optional.ofNullable(coordinates.get(vertex.name()))
                        .map(site -> frame.project(site.x(), site.y()).snapped(1))
                        .filter(spot -> vertex.hub()
                                || places.values().stream().allMatch(other -> other.distance(spot) > LEAST_APART))
                        .ifPresent(spot -> places.put(vertex.name(), spot)));
        return Arranger.complete(network, new Sheet(places, Map.of(), sheet.map()));
    }
}
