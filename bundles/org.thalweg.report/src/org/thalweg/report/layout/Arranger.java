package org.thalweg.report.layout;

import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.report.network.Network;

/** Lays a network out: its backbone by ELK, and what hangs on a hub in rings round it. */
public final class Arranger {
    /** Positions are multiples of this. */
    public static final int GRID = 10;

    /** Seeking a free spot for each of more newcomers at one node would take time by the cube of their number. */
    private static final int MOST_PLACED_SINGLY = 60;

    private final Network network;
    private final Map<String, List<Network.Edge>> links;
    private final Map<String, List<String>> satellites = new LinkedHashMap<>();

    private Arranger(Network network) {
        this.network = network;
        links = network.incidence();
    }

    /** Positions for all nodes, whatever they had. */
    public static Map<String, Spot> arrange(Network network) {
        return new Arranger(network).arrangeAll();
    }

    /** The sheet with a place for every node. What has a place keeps it. */
    public static Sheet complete(Network network, Sheet stored) {
        Set<String> names = network.vertices().keySet();
        if (stored.places().keySet().containsAll(names)) {
            return stored;
        }
        Map<String, Spot> places = new HashMap<>(stored.places());
        places.keySet().retainAll(names);
        if (places.isEmpty()) {
            return stored.placing(arrange(network));
        }
        new Arranger(network).addNeighbours(places);
        Map<String, Spot> strays = arrange(network.keeping(vertex -> !places.containsKey(vertex.name())));
        Rectangle2D taken = Spot.bounds(places.values());
        Rectangle2D own = Spot.bounds(strays.values());
        Spot below = new Spot(taken.getMinX() - own.getMinX(), taken.getMaxY() + Ring.RADIUS - own.getMinY());
        strays.forEach((name, spot) -> places.put(name, spot.plus(below)));
        return stored.placing(places);
    }

    /** Arranges some nodes anew round the centre that they had. */
    public static Sheet rearrange(Network network, Sheet sheet, Set<String> names) {
        Network part = network.keeping(vertex -> names.contains(vertex.name()));
        Map<String, Spot> places = arrange(part);
        Spot before = Spot.centre(
                Spot.bounds(places.keySet().stream().map(sheet::place).toList()));
        Spot shift = before.minus(Spot.centre(Spot.bounds(places.values()))).snapped(GRID);
        places.replaceAll((name, spot) -> spot.plus(shift));
        return sheet.straightening(network.edges().stream()
                        .filter(edge -> names.contains(edge.from()) || names.contains(edge.to()))
                        .toList())
                .placing(places);
    }

    /** A free spot for a newcomer that is linked to the node. */
    public static Spot beside(Network network, Sheet sheet, String name) {
        return new Arranger(network).freeSpot(name, sheet.places());
    }

    private Spot freeSpot(String beside, Map<String, Spot> places) {
        return Ring.freeSpot(places.getOrDefault(beside, Spot.ORIGIN), bearings(beside, places), places.values())
                .snapped(GRID);
    }

    private Map<String, Spot> arrangeAll() {
        Set<String> hanging = new HashSet<>();
        for (Network.Vertex vertex : network.vertices().values()) {
            hubOf(vertex).ifPresent(hub -> {
                satellites.computeIfAbsent(hub, name -> new ArrayList<>()).add(vertex.name());
                hanging.add(vertex.name());
            });
        }
        addDependants(hanging);
        Network backbone = network.keeping(vertex -> !hanging.contains(vertex.name()));
        Map<String, Spot> places = Backbone.layOut(
                backbone,
                hub -> Ring.reach(satellites.getOrDefault(hub, List.of()).size()));
        places.replaceAll((name, spot) -> spot.snapped(GRID));
        satellites.forEach((hub, names) -> encircle(hub, names, places));
        addNeighbours(places);
        return places;
    }

    private void encircle(String hub, List<String> names, Map<String, Spot> places) {
        Spot centre = places.getOrDefault(hub, Spot.ORIGIN);
        List<Spot> slots = Ring.slots(names.size(), bearings(hub, places));
        for (int i = 0; i < names.size(); i++) {
            places.put(names.get(i), centre.plus(slots.get(i)).snapped(GRID));
        }
    }

    /** What is linked to no hub, such as a farm with only wells, goes beside its neighbour. */
    private void addDependants(Set<String> hanging) {
        Deque<String> open = new ArrayDeque<>(hanging);
        while (!open.isEmpty()) {
            neighbours(open.remove())
                    .filter(name -> !Objects.requireNonNull(network.vertices().get(name))
                                    .hub()
                            && hanging.add(name))
                    .forEach(open::add);
        }
    }

    private Optional<String> hubOf(Network.Vertex vertex) {
        return vertex.hub()
                ? Optional.empty()
                : neighbours(vertex.name())
                        .filter(name -> Objects.requireNonNull(
                                        network.vertices().get(name))
                                .hub())
                        .findFirst();
    }

    private Stream<String> neighbours(String name) {
        return links.getOrDefault(name, List.of()).stream().map(edge -> edge.otherEnd(name));
    }

    private List<Double> bearings(String name, Map<String, Spot> places) {
        Spot centre = places.getOrDefault(name, Spot.ORIGIN);
        return neighbours(name)
                .map(places::get)
                .filter(Objects::nonNull)
                .map(centre::bearing)
                .toList();
    }

    /** Spreads outwards from what is placed, each node to the roomiest spot near the one that it is linked to. */
    private void addNeighbours(Map<String, Spot> places) {
        Deque<String> open = network.vertices().keySet().stream()
                .filter(places::containsKey)
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            String placed = open.remove();
            List<String> fresh = neighbours(placed)
                    .filter(name -> !places.containsKey(name))
                    .distinct()
                    .toList();
            if (fresh.size() > MOST_PLACED_SINGLY) {
                encircle(placed, fresh, places);
            } else {
                fresh.forEach(name -> places.put(name, freeSpot(placed, places)));
            }
            open.addAll(fresh);
        }
    }
}
