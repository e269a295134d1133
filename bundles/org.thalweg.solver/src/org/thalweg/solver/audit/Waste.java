package org.thalweg.solver.audit;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.data.units.Unit;
import org.thalweg.model.ResultInfo.Resolution;
import org.thalweg.model.energy.Line;
import org.thalweg.solver.core.Clock;
import org.thalweg.solver.core.Figures;
import org.thalweg.solver.core.Stated;
import org.thalweg.solver.results.Finding;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Results;

/** Finds lossy lines that run both ways at once: a linear programme's way to be rid of power that it must make. */
public final class Waste {
    private static final double NOISE = 1e-6;
    private static final Unit GWH = Unit.of("GWh");

    private Waste() {}

    public static List<Finding> of(Results results) {
        Clock clock = Clock.of(Resolution.SEGMENT, results.study());
        List<Finding> found = new ArrayList<>();
        for (Line line : results.study().all(Line.class)) {
            double[] share = results.study().sampler().means(line.getLoss());
            ResultSeries flow = results.get(line, "flow");
            ResultSeries losses = results.get(line, "losses");
            List<Integer> slots = new ArrayList<>();
            double burnt = 0;
            for (int slot = 0; slot < clock.periods(); slot++) {
                double beyond = losses.inSi(slot) - share[clock.firstStep(slot)] * Math.abs(flow.inSi(slot));
                if (beyond > NOISE * losses.inSi(slot)) {
                    slots.add(slot);
                    burnt += beyond * results.segments().seconds(slot) / GWH.inSi();
                }
            }
            if (!slots.isEmpty()) {
                int[] indices = slots.stream().mapToInt(Integer::intValue).toArray();
                String sentence = line.getName() + " runs both ways at once " + clock.when(indices) + " and so burns "
                        + Figures.of(burnt) + " GWh of surplus power; let plants be curtailed with a minOutputPenalty,"
                        + " or give the line a cost";
                found.add(Stated.whole(line).finding(clock.steps(indices), burnt, GWH.symbol(), sentence));
            }
        }
        return found;
    }
}
