package org.thalweg.solver.agriculture;

import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.model.agriculture.CropDemand;
import org.thalweg.model.agriculture.CropMarket;

/** One step of a demand curve: its size as a share of the demand, and its worth as a share of the value. */
record DemandStep(double size, double worth) {
    /** A firm block and then equal steps, whose worth follows the elasticity's tangent through demand and value. */
    static List<DemandStep> of(CropMarket market, CropDemand demand) {
        if (demand.getElasticity() == null) {
            return List.of(new DemandStep(1, 1));
        }
        double range = market.getDemandRange().inSi();
        double elasticity = demand.getElasticity().inSi();
        if (elasticity == 0) {
            return List.of(new DemandStep(1, 1));
        }
        int side = market.getDemandSteps();
        return IntStream.rangeClosed(0, 2 * side)
                .mapToObj(d -> new DemandStep(
                        d == 0 ? 1 - range : range / side, Math.max(0, 1 + (d - side) * range / (side * elasticity))))
                .toList();
    }
}
