package org.thalweg.solver.energy;

import java.util.Arrays;
import org.thalweg.model.ResultInfo.Resolution;
import org.thalweg.model.derived.Service;
import org.thalweg.model.energy.Line;
import org.thalweg.solver.core.Balance;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Inputs;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Segments;

/** Reports how often a line is full, what it earns between the prices at its ends, and its angle. */
final class Congestion {
    /** A flow this near to a limit, as a share of it, is at the limit. */
    private static final double NEAR = 1e-6;

    private Congestion() {}

    /** Takes the energy that leaves the from end and the to end, by slot. */
    static void report(Line line, Sum[] onward, Sum[] back, Build build) {
        Segments segments = build.segments();
        Service service = build.service(line);
        double[] capacity = build.inputs().means(line.getCapacity(), Inputs.NO_LIMIT);
        double[] loss = build.inputs().means(line.getLoss());
        double[] cost = build.inputs().means(line.getCost());
        double[] range =
                line.getReactance() == null ? new double[] {-Inputs.NO_LIMIT, Inputs.NO_LIMIT} : PowerFlow.range(line);
        Balance from = build.power(line.getFrom());
        Balance to = build.power(line.getTo());
        build.reports()
                .add(
                        line,
                        "atLimit",
                        (solved, t) -> segments.sumOver(t, slot -> {
                            double flow =
                                    (solved.value(onward[slot]) - solved.value(back[slot])) / segments.seconds(slot);
                            boolean full = reaches(Math.abs(flow), capacity[t])
                                    || reaches(flow, range[1])
                                    || reaches(-flow, -range[0]);
                            return service.in(t) && full ? segments.share(slot) : 0;
                        }));
        build.reports()
                .add(
                        line,
                        "congestionRent",
                        (solved, t) -> segments.sumOver(t, slot -> {
                            double here = from.price(solved, slot);
                            double there = to.price(solved, slot);
                            double toll = cost[t] * build.clock(Resolution.STEP).discount(t);
                            return solved.value(onward[slot]) * margin(there * (1 - loss[t]), here + toll)
                                    + solved.value(back[slot]) * margin(here * (1 - loss[t]), there + toll);
                        }));
        if (line.getReactance() != null) {
            Sum[] angle = new Sum[onward.length];
            Arrays.setAll(angle, slot -> onward[slot]
                    .times(1)
                    .add(back[slot], -1)
                    .times(1 / PowerFlow.susceptance(line) / segments.seconds(slot)));
            build.reports().add(line, "angle", Reports.of(angle));
        }
    }

    private static boolean reaches(double flow, double limit) {
        return Double.isFinite(limit) && flow >= limit - NEAR * Math.abs(limit);
    }

    /** Prices that differ only by rounding earn no rent. */
    private static double margin(double earned, double paid) {
        return Math.abs(earned - paid) < 1e-9 * Math.abs(paid) ? 0 : earned - paid;
    }
}
