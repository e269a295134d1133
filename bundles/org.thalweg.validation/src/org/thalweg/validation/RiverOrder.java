package org.thalweg.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Model;
import org.thalweg.model.water.OpenWater;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.Upstream;

/** Which point of a river lies below which, after one walk up from the outlets. Points on a circle are left out. */
final class RiverOrder {
    /** Each point comes after the one that it runs to, and is followed by all that lie above it. */
    private final List<RiverNode> points = new ArrayList<>();

    private final Map<RiverNode, Integer> positions = new HashMap<>();
    private final Map<RiverNode, Integer> above = new HashMap<>();
    private final Map<RiverNode, OpenWater> pools = new HashMap<>();

    RiverOrder(Model model) {
        Graph river = new Graph();
        Deque<RiverNode> open = new ArrayDeque<>();
        for (RiverNode point : Parts.ofKind(model, RiverNode.class)) {
            if (point instanceof Upstream reach && reach.getTo() != null) {
                river.link(point, reach.getTo());
            } else {
                open.push(point);
            }
        }
        while (!open.isEmpty()) {
            RiverNode point = open.pop();
            positions.put(point, points.size());
            points.add(point);
            if (point instanceof OpenWater water && water.isEnabled() && water.getLevel() != null) {
                pools.put(point, water);
            } else if (point instanceof Upstream reach) {
                poolFrom(reach.getTo()).ifPresent(pool -> pools.put(point, pool));
            }
            river.before(point).forEach(source -> open.push((RiverNode) source));
        }
        for (int i = points.size() - 1; i >= 0; i--) {
            if (points.get(i) instanceof Upstream reach && reach.getTo() != null) {
                above.merge(reach.getTo(), 1 + above.getOrDefault(reach, 0), Integer::sum);
            }
        }
    }

    /** Whether the river runs from the one to the other, which is another point. */
    boolean isAbove(@Nullable RiverNode upper, @Nullable RiverNode lower) {
        Integer high = positions.get(upper);
        Integer low = positions.get(lower);
        return high != null && low != null && high > low && high <= low + above.getOrDefault(lower, 0);
    }

    /** The first lake or reservoir with a level, at the point or below it. */
    Optional<OpenWater> poolFrom(@Nullable RiverNode point) {
        return Optional.ofNullable(pools.get(point));
    }
}
