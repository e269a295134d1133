package com.example.solar;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.thalweg.extension.Block;
import org.thalweg.extension.ModelView;
import org.thalweg.extension.Rule;

/** The client's own standard: all the rafts on a water take up at most 30 % of its surface when it is lowest. */
public final class CoverLimit implements Rule {
    private static final double GREATEST_SHARE = 0.3;
    private static final double HECTARE = 1e4;

    @Override
    public void check(ModelView model, Findings findings) {
        Map<Block, double[]> covered = new HashMap<>();
        for (Block plant : model.elements("floatingSolar")) {
            Block water = plant.reference("on");
            if (!water.has("area")) {
                findings.report(plant, "on", water.name() + " has no area to float on", "give it an area");
            } else if (plant.has("capitalCost") && !plant.has("maxNewCapacity")) {
                findings.report(plant, "capitalCost", plant.name() + " may grow without end", "give maxNewCapacity");
            } else {
                check(plant, covered.computeIfAbsent(water, any -> new double[model.steps()]), model, findings);
            }
        }
    }

    /** Adds the plant's rafts to those that {@code covered} holds. */
    private static void check(Block plant, double[] covered, ModelView model, Findings findings) {
        Block water = plant.reference("on");
        double[] capacity = seriesOrZero(plant, "capacity", model);
        double[] growth = seriesOrZero(plant, "maxNewCapacity", model);
        double[] lowest = "reservoir".equals(water.keyword()) && !water.has("minStoragePenalty")
                ? seriesOrZero(water, "minStorage", model)
                : new double[model.steps()];
        for (int t = 0; t < covered.length; t++) {
            covered[t] += (capacity[t] + growth[t]) * plant.number("footprint");
        }
        for (int t = 0; t < covered.length; t++) {
            double allowed = GREATEST_SHARE * water.curve("area").applyAsDouble(lowest[t]);
            if (covered[t] > allowed * (1 + 1e-9)) {
                String cause = String.format(
                        Locale.ROOT,
                        "rafts take up %.0f ha of %s in %s, where %.0f ha are allowed",
                        covered[t] / HECTARE,
                        water.name(),
                        model.date(t),
                        allowed / HECTARE);
                findings.report(plant, "capacity", cause, "lower the capacity, or keep more water beneath");
                return;
            }
        }
    }

    private static double[] seriesOrZero(Block block, String property, ModelView model) {
        return block.has(property) ? block.series(property) : new double[model.steps()];
    }
}
