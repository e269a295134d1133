package org.thalweg.analysis.policy;

import java.util.Arrays;
import java.util.List;
import org.thalweg.analysis.stages.FutureValue;
import org.thalweg.analysis.stages.Gauging;
import org.thalweg.analysis.stages.Stage;
import org.thalweg.analysis.stages.Stages;
import org.thalweg.analysis.stages.State;
import org.thalweg.data.Numbers;

/**
 * What one more cubic metre left in a store at the end of a step is worth, in the money of that step, while the other
 * states are at their simulated means.
 *
 * @param storages in m³
 * @param values by step and storage; NaN where the store cannot hold so much, or the policy never leaves so little
 */
public record WaterValues(String store, double[] storages, double[][] values) {
    /** The share of the capacity over which a slope is taken. */
    private static final double NUDGE = 1e-3;

    static WaterValues of(Gauging gauging, Stages stages, List<FutureValue> futures, Simulation simulation) {
        double[] levels = gauging.levels();
        double[][] values = new double[stages.count()][levels.length];
        for (int t = 0; t < values.length; t++) {
            FutureValue future = futures.get(t);
            double[] usual = simulation.usual(t, future.states());
            double capacity = capacity(stages.get(t), gauging);
            int index = future.states().indexOf(gauging.state());
            Arrays.setAll(
                    values[t],
                    i -> !(levels[i] <= capacity * (1 + 1e-12))
                            ? Double.NaN
                            : index < 0 ? 0 : slope(future, usual.clone(), index, levels[i], capacity));
        }
        return new WaterValues(gauging.store(), levels, values);
    }

    private static double capacity(Stage stage, Gauging gauging) {
        return stage.outgoing().stream()
                .filter(state -> state.name().equals(gauging.state()))
                .mapToDouble(State::most)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static double slope(FutureValue future, double[] point, int index, double level, double capacity) {
        double width = NUDGE * capacity;
        point[index] = Math.min(level + width, capacity);
        double above = future.at(point);
        if (future.safeguards().stream()
                .anyMatch(one -> one.plane().slopes()[index] > 0 && one.plane().at(point) < -1e-9)) {
            return Double.NaN;
        }
        point[index] -= width;
        double gain = above - future.at(point);
        return Math.abs(gain) < 1e-13 * Math.abs(above) ? 0 : Double.parseDouble(Numbers.significant(gain / width, 7));
    }
}
