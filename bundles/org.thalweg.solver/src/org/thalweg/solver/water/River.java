package org.thalweg.solver.water;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.thalweg.model.derived.LocalInflow;
import org.thalweg.model.water.Outlet;
import org.thalweg.model.water.RiverNode;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Sum;

/** What leaves each point of the river. Return flows join below the point, out of reach of those who draw there. */
public final class River {
    private final Build build;
    private final Map<RiverNode, Sum[]> outflows = new HashMap<>();
    private final Map<RiverNode, Sum[]> returns = new HashMap<>();

    private River(Build build) {
        this.build = build;
    }

    public static River of(Build build) {
        return build.shared(River.class, River::new);
    }

    /** All that leaves the point, by step. */
    public Sum[] outflow(RiverNode node) {
        return outflows.computeIfAbsent(node, n -> {
            Family family =
                    build.byStep(n, "outflow", Commodity.WATER).does(n instanceof Outlet ? Action.SPILL : Action.FLOW);
            return IntStream.range(0, build.steps()).mapToObj(family::column).toArray(Sum[]::new);
        });
    }

    /** The outflow without return flows. It is complete once all who draw water are formulated. */
    public Sum release(RiverNode node, int step) {
        return outflow(node)[step].times(1).add(returns(node)[step], -1);
    }

    Sum[] returns(RiverNode node) {
        return returns.computeIfAbsent(node, n -> Sum.array(build.steps()));
    }

    /** The point's own inflow and runoff, by step. */
    public double[] localInflow(RiverNode node) {
        return LocalInflow.volumes(node, build.study().sampler());
    }
}
