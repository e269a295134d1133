package org.thalweg.model.derived;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Sampler;
import org.thalweg.data.time.Series;
import org.thalweg.model.water.Catchment;
import org.thalweg.model.water.Gauge;
import org.thalweg.model.water.RiverNode;

/** The water that enters the river at a point: its inflow, its runoff and its share of a gauge's flow. */
public final class LocalInflow {
    private LocalInflow() {}

    /** In m³, by step. */
    public static double[] volumes(RiverNode node, Sampler sampler) {
        double[] volumes = new double[sampler.horizon().steps()];
        add(volumes, node.getInflow(), 1, sampler);
        if (node instanceof Catchment catchment && catchment.getArea() != null) {
            double area = catchment.getArea().inSi();
            add(volumes, catchment.getRunoff(), area, sampler);
            Gauge gauge = catchment.getGauge();
            if (gauge != null) {
                add(volumes, gauge.getFlow(), area / gauge.getArea().inSi(), sampler);
            }
        }
        return volumes;
    }

    private static void add(double[] volumes, @Nullable Series rate, double factor, Sampler sampler) {
        if (rate != null) {
            double[] totals = sampler.totals(rate);
            Arrays.setAll(volumes, t -> volumes[t] + totals[t] * factor);
        }
    }
}
