package org.thalweg.report.layout;

import java.util.HashMap;
import java.util.Map;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Sited;
import org.thalweg.report.network.Network;

/** Places elements by their longitude and latitude. */
public final class Geography {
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

    /** Nodes with no coordinates go beside those that they are linked to. With none at all, nothing moves. */
    public static Sheet locate(Network network, Sheet sheet, Map<String, Spot> coordinates, MapFrame frame) {
        if (coordinates.isEmpty()) {
            return sheet;
        }
        Map<String, Spot> places = new HashMap<>();
        coordinates.forEach((name, site) ->
                places.put(name, frame.project(site.x(), site.y()).snapped(1)));
        return Arranger.complete(network, new Sheet(places, Map.of(), sheet.map()));
    }
}
