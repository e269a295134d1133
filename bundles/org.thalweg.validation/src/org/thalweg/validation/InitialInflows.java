package org.thalweg.validation;

import java.time.LocalDateTime;
import java.util.Objects;
import org.thalweg.data.time.Series;
import org.thalweg.model.water.RiverNode;

/** Puts each {@code initialInflow} into the first step of its point's inflow. */
final class InitialInflows {
    private InitialInflows() {}

    static void apply(Case study) {
        LocalDateTime start = study.basin().getStart().start();
        for (RiverNode node : study.all(RiverNode.class)) {
            if (node.getInitialInflow() != null) {
                Series known = Series.of(node.getInitialInflow());
                Series inflow = Objects.requireNonNullElse(node.getInflow(), known.times(0));
                node.setInflow(inflow.varied((means, sampler) -> {
                    long first = sampler.horizon().stepsTo(start);
                    if (first >= 0 && first < means.length) {
                        means[(int) first] = sampler.means(known)[(int) first];
                    }
                }));
            }
        }
    }
}
