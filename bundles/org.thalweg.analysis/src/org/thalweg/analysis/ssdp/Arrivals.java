package org.thalweg.analysis.ssdp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.thalweg.analysis.inflows.Uncertainty;
import org.thalweg.analysis.stages.State;
import org.thalweg.model.derived.LocalInflow;
import org.thalweg.model.water.Reservoir;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.Upstream;
import org.thalweg.validation.Case;

/** The natural inflow that reaches each reservoir without passing another, in m³. */
final class Arrivals {
    private final List<Map<String, double[]>> byOutcome;

    Arrivals(Uncertainty uncertainty) {
        byOutcome = IntStream.range(0, uncertainty.outcomes())
                .mapToObj(outcome -> of(uncertainty.along(uncertainty.steady(outcome))))
                .toList();
    }

    private static Map<String, double[]> of(Case study) {
        Map<String, double[]> arrivals = new HashMap<>();
        for (RiverNode source : study.all(RiverNode.class)) {
            double[] flow = LocalInflow.volumes(source, study.sampler()).clone();
            RiverNode node = source;
            while (!(node instanceof Reservoir && node.isEnabled()) && node instanceof Upstream reach) {
                double[] loss = study.sampler().means(reach.getLoss());
                Arrays.setAll(flow, t -> flow[t] * (1 - loss[t]));
                node = reach.getTo();
            }
            double[] sum = arrivals.computeIfAbsent(node.getName(), name -> new double[flow.length]);
            Arrays.setAll(sum, t -> sum[t] + flow[t]);
        }
        return arrivals;
    }

    /** By outcome and reservoir. */
    double[][] in(int step, List<State> storages) {
        return byOutcome.stream()
                .map(all -> storages.stream()
                        .mapToDouble(state -> series(all, state)[step])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** By reservoir, over all outcomes and steps. */
    double[] mean(List<State> storages) {
        return storages.stream()
                .mapToDouble(state -> byOutcome.stream()
                        .flatMapToDouble(all -> Arrays.stream(series(all, state)))
                        .average()
                        .orElse(0))
                .toArray();
    }

    private static double[] series(Map<String, double[]> all, State state) {
        return Objects.requireNonNull(all.get(state.store()));
    }
}
