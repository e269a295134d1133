package org.thalweg.solver.environment;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.Upstream;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.water.River;

/** The river as it would run with no stores, users or losses. */
final class NaturalFlow {
    private final Build build;
    private final Map<RiverNode, double[]> flows = new HashMap<>();
    private final double[] wholeBasin;

    NaturalFlow(Build build) {
        this.build = build;
        wholeBasin = new double[build.steps()];
        List<RiverNode> nodes = build.study().all(RiverNode.class);
        Map<RiverNode, Integer> waitingFor = new HashMap<>();
        for (RiverNode node : nodes) {
            flows.put(node, River.of(build).localInflow(node));
            addTo(wholeBasin, at(node));
            if (node instanceof Upstream upstream) {
                waitingFor.merge(upstream.getTo(), 1, Integer::sum);
            }
        }
        Deque<RiverNode> ready = nodes.stream()
                .filter(node -> !waitingFor.containsKey(node))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!ready.isEmpty()) {
            if (ready.pop() instanceof Upstream upstream) {
                addTo(at(upstream.getTo()), at(upstream));
                if (waitingFor.merge(upstream.getTo(), -1, Integer::sum) == 0) {
                    ready.add(upstream.getTo());
                }
            }
        }
    }

    private static void addTo(double[] sum, double[] more) {
        Arrays.setAll(sum, t -> sum[t] + more[t]);
    }

    /** The volume that would leave the point, by step. */
    double[] at(RiverNode node) {
        return Objects.requireNonNull(flows.get(node));
    }

    /** The years with the least inflow to the whole basin. A part of a year counts at its yearly rate. */
    Set<Integer> driestYears(int count) {
        Horizon horizon = build.horizon();
        return IntStream.range(0, build.years())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        y -> horizon.sumOver(y, t -> wholeBasin[t]) / horizon.sumOver(y, horizon::shareOfYear)))
                .limit(count)
                .collect(Collectors.toSet());
    }
}
