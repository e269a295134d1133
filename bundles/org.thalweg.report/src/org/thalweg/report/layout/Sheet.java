package org.thalweg.report.layout;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.thalweg.report.network.Network;

/**
 * One diagram's positions.
 *
 * @param places by element
 * @param bends by the id of a link, in the direction of its flow
 */
public record Sheet(Map<String, Spot> places, Map<String, List<Spot>> bends, Optional<MapFrame> map) {
    public static final Sheet EMPTY = new Sheet(Map.of(), Map.of(), Optional.empty());

    public Sheet {
        places = Collections.unmodifiableMap(new HashMap<>(places));
        bends = Map.copyOf(bends);
    }

    public Spot place(String element) {
        return places.getOrDefault(element, Spot.ORIGIN);
    }

    public List<Spot> bendsOf(String link) {
        return bends.getOrDefault(link, List.of());
    }

    public Sheet placing(Map<String, Spot> moved) {
        Map<String, Spot> all = new HashMap<>(places);
        all.putAll(moved);
        return new Sheet(all, bends, map);
    }

    /** With these places for what has none. */
    public Sheet over(Map<String, Spot> others) {
        Map<String, Spot> all = new HashMap<>(others);
        all.putAll(places);
        return new Sheet(all, bends, map);
    }

    public Sheet bending(String link, List<Spot> points) {
        Map<String, List<Spot>> all = new HashMap<>(bends);
        all.put(link, List.copyOf(points));
        all.values().removeIf(List::isEmpty);
        return new Sheet(places, all, map);
    }

    public Sheet straightening(List<Network.Edge> links) {
        Map<String, List<Spot>> kept = new HashMap<>(bends);
        links.forEach(link -> kept.remove(link.id()));
        return new Sheet(places, kept, map);
    }

    public Sheet on(Optional<MapFrame> background) {
        return new Sheet(places, bends, background);
    }

    /** Moves nodes, and the bends of the links that have both ends among them. */
    public Sheet moving(Set<String> names, Spot by, Network network) {
        Map<String, List<Spot>> shifted = new HashMap<>(bends);
        for (Network.Edge edge : network.edges()) {
            if (names.contains(edge.from()) && names.contains(edge.to())) {
                shifted.computeIfPresent(
                        edge.id(), (id, points) -> points.stream().map(by::plus).toList());
            }
        }
        Map<String, Spot> moved = new HashMap<>(places);
        names.forEach(name -> moved.computeIfPresent(name, (same, spot) -> spot.plus(by)));
        return new Sheet(moved, shifted, map);
    }

    /** Gives each element the name that the function returns, and drops it for an empty one. */
    Sheet renaming(UnaryOperator<String> newName) {
        return new Sheet(renamed(places, newName), renamed(bends, newName), map);
    }

    private static <T> Map<String, T> renamed(Map<String, T> entries, UnaryOperator<String> newName) {
        Map<String, T> renamed = new HashMap<>();
        entries.forEach((id, value) -> {
            String owner = id.split("\n", 2)[0];
            String name = newName.apply(owner);
            if (!name.isEmpty() && (!name.equals(owner) || !renamed.containsKey(id))) {
                renamed.put(name + id.substring(owner.length()), value);
            }
        });
        return renamed;
    }
}
