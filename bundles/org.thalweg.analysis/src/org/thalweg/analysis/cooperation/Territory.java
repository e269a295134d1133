package org.thalweg.analysis.cooperation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.Element;
import org.thalweg.model.derived.Plumbing;
import org.thalweg.model.derived.Regions;
import org.thalweg.model.energy.Hydropower;
import org.thalweg.model.environment.Ecosystem;
import org.thalweg.model.environment.MinimumFlow;
import org.thalweg.model.industry.Conversion;
import org.thalweg.model.water.Aquifer;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.Transfer;
import org.thalweg.model.water.Upstream;
import org.thalweg.model.water.WaterSupply;
import org.thalweg.validation.Case;

/** The places where water is, which region holds each, and the order in which the water comes to the regions. */
final class Territory {
    private final Case study;
    private final Map<Element, Set<Element>> below = new LinkedHashMap<>();
    private final Map<Element, String> holders = new HashMap<>();

    /** A region settles what happens at some of its places. */
    record Turn(String region, List<Element> places) {}

    Territory(Case study) {
        this.study = study;
        study.model().getElements().stream()
                .filter(element -> home(element) == element)
                .forEach(place -> below.put(place, new LinkedHashSet<>()));
        study.all(Upstream.class).forEach(point -> join(point, point.getTo()));
        for (Aquifer aquifer : study.all(Aquifer.class)) {
            join(aquifer, aquifer.getTo());
            if (aquifer.getConductance() != null || aquifer.getInfiltration() != null) {
                join(aquifer.getTo(), aquifer);
            }
        }
        study.all(Transfer.class).forEach(transfer -> join(transfer.getFrom(), transfer.getTo()));
        for (WaterSupply site : study.all(WaterSupply.class)) {
            join(home(site), site.getReturnTo());
            if (Plumbing.seeps(site)) {
                join(home(site), Plumbing.seepsTo(site));
            }
            // One demand is met from both sources, so they are settled together.
            join(site.getAt(), site.getAquifer());
            join(site.getAquifer(), site.getAt());
        }
        assignHolders();
    }

    /** The place whose water the element uses, if any. */
    static @Nullable Element home(Element element) {
        if (element instanceof RiverNode || element instanceof Aquifer) {
            return element;
        } else if (element instanceof WaterSupply site) {
            return site.getAt() == null ? site.getAquifer() : site.getAt();
        } else if (element instanceof Hydropower turbines) {
            return turbines.getAt();
        } else if (element instanceof Transfer transfer) {
            return transfer.getFrom();
        } else if (element instanceof Conversion process) {
            return process.getAt();
        } else if (element instanceof Ecosystem ecosystem) {
            return ecosystem.getAt();
        }
        return element instanceof MinimumFlow flow ? flow.getAt() : null;
    }

    private void join(@Nullable Element from, @Nullable Element to) {
        if (from != null && to != null) {
            below(from).add(to);
        }
    }

    private Set<Element> below(Element place) {
        return Objects.requireNonNull(below.get(place));
    }

    /** A place without a region goes with those who draw there, else with the places above it, else those below. */
    private void assignHolders() {
        below.keySet().stream()
                .filter(place -> !Regions.of(place).isEmpty())
                .forEach(place -> holders.put(place, Regions.of(place)));
        Map<Element, List<String>> drawing = new HashMap<>();
        for (Element element : study.model().getElements()) {
            Element home = home(element);
            if (home != null && draws(element)) {
                drawing.computeIfAbsent(home, place -> new ArrayList<>()).add(Regions.of(element));
            }
        }
        Map<Element, List<Element>> above = new HashMap<>();
        below.forEach((from, next) -> next.forEach(
                to -> above.computeIfAbsent(to, place -> new ArrayList<>()).add(from)));
        inherit(place -> drawing.getOrDefault(place, List.of()).stream());
        inherit(place -> above.getOrDefault(place, List.of()).stream().map(this::holder));
        inherit(place -> below(place).stream().map(this::holder));
    }

    private static boolean draws(Element element) {
        return element instanceof WaterSupply || element instanceof Hydropower || element instanceof Conversion;
    }

    private void inherit(Function<Element, Stream<String>> candidates) {
        for (int known = -1; known < holders.size(); ) {
            known = holders.size();
            for (Element place : below.keySet()) {
                if (!holders.containsKey(place)) {
                    List<String> regions = candidates
                            .apply(place)
                            .filter(name -> !name.isEmpty())
                            .distinct()
                            .toList();
                    if (regions.size() == 1) {
                        holders.put(place, regions.get(0));
                    }
                }
            }
        }
    }

    /** Empty for a place that lies in no region. */
    String holder(Element place) {
        return holders.getOrDefault(place, "");
    }

    /** Those who draw at a place that another region holds, and so share in its turn. */
    List<Element> guests() {
        return study.model().getElements().stream()
                .filter(element -> {
                    Element home = home(element);
                    String region = Regions.of(element);
                    return home != null && draws(element) && !region.isEmpty() && !region.equals(holder(home));
                })
                .toList();
    }

    /**
     * A place is settled after all of other regions that send it water. A region that the river comes back to has
     * several turns.
     *
     * @throws BadInput if there is no such order, or only one region
     */
    List<Turn> turns() {
        if (holders.values().stream().distinct().count() < 2) {
            throw new BadInput(
                    Code.MISSING_PROPERTY,
                    Origin.of(study.basin()).place(),
                    "the water lies in fewer than two regions, so there is nobody to cooperate with",
                    "declare the regions, and give each point of the river its region");
        }
        List<Turn> turns = new ArrayList<>();
        Set<Element> open = new LinkedHashSet<>(below.keySet());
        while (!open.isEmpty()) {
            Map<String, Long> left = open.stream()
                    .collect(Collectors.groupingBy(this::holder, LinkedHashMap::new, Collectors.counting()));
            // The region that can settle the greatest share of its places goes first, which keeps the turns few.
            Turn next = left.keySet().stream()
                    .map(region -> ready(region, open))
                    .filter(turn -> !turn.places().isEmpty())
                    .max(Comparator.comparingDouble(
                            turn -> turn.places().size() / (double) left.getOrDefault(turn.region(), 1L)))
                    .orElseThrow(() -> circle(open));
            turns.add(next);
            next.places().forEach(open::remove);
        }
        return turns;
    }

    private Turn ready(String region, Set<Element> open) {
        Set<Element> waiting = reach(
                open.stream().filter(place -> !holder(place).equals(region)).toList());
        return new Turn(
                region, open.stream().filter(place -> !waiting.contains(place)).toList());
    }

    /** The places, and all that their water comes to. */
    private Set<Element> reach(List<Element> places) {
        Set<Element> reached = new LinkedHashSet<>(places);
        Deque<Element> next = new ArrayDeque<>(places);
        while (!next.isEmpty()) {
            below(next.pop()).stream().filter(reached::add).forEach(next::add);
        }
        return reached;
    }

    private BadInput circle(Set<Element> open) {
        for (Element from : open) {
            for (Element to : below(from)) {
                if (!holder(to).equals(holder(from)) && reach(List.of(to)).contains(from)) {
                    return new BadInput(
                            Code.RIVER_CYCLE,
                            Origin.of(from).place(),
                            from.getName() + " and " + to.getName()
                                    + " lie in different regions and each depends on the"
                                    + " other's water, so neither can decide first",
                            "give them one region, or switch off the transfer, return flow or second source that ties them");
                }
            }
        }
        throw new IllegalStateException("No turn is possible, yet no circle crosses a border");
    }
}
