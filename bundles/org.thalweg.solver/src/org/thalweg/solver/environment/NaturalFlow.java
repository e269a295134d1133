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
import org.thalweg.data.time.Sampler;
import org.thalweg.model.derived.LocalInflow;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.Upstream;

/** The river as it would run with no stores, users or losses. */
final class NaturalFlow {
    private final Horizon horizon;
    private final Map<RiverNode, double[]> flows = new HashMap<>();
    private final double[] wholeBasin;

    NaturalFlow(List<RiverNode> nodes, Sampler sampler) {
        horizon = sampler.horizon();
        wholeBasin = new double[horizon.steps()];
        Map<RiverNode, Integer> waitingFor = new HashMap<>();
        for (RiverNode node : nodes) {
            flows.put(node, LocalInflow.volumes(node, sampler));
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

    /** The same in m³/s. A river that would lose more than it has runs dry. */
    double[] rates(RiverNode node) {
        double[] volumes = at(node);
        return IntStream.range(0, volumes.length)
                .mapToDouble(t -> Math.max(0, volumes[t]) / horizon.seconds(t))
                .toArray();
    }

    /** The years with the least inflow to the whole basin. A part of a year counts at its yearly rate. */
    Set<Integer> driestYears(int count) {
        return IntStream.range(0, horizon.years())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        y -> horizon.sumOver(y, t -> wholeBasin[t]) / horizon.sumOver(y, horizon::shareOfYear)))
                .limit(count)
                .collect(Collectors.toSet());
    }
}
