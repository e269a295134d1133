package org.thalweg.model.derived;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.model.water.Aquifer;

/**
 * WEEF w.7: an aquifer's water table rises in step with its storage.
 *
 * @param bottom its depth when the aquifer is empty, in m
 * @param yield the m³ that raise it by a metre
 */
public record WaterTable(double bottom, double yield) {
    /** Empty for an aquifer that is only a store. */
    public static Optional<WaterTable> of(@Nullable Aquifer aquifer) {
        if (aquifer == null
                || aquifer.getBottom() == null
                || aquifer.getArea() == null
                || aquifer.getSpecificYield() == null) {
            return Optional.empty();
        }
        return Optional.of(new WaterTable(
                aquifer.getBottom().inSi(),
                aquifer.getArea().inSi() * aquifer.getSpecificYield().inSi()));
    }

    public double storageAt(double depth) {
        return (bottom - depth) * yield;
    }

    public double depthAt(double storage) {
        return bottom - storage / yield;
    }
}
