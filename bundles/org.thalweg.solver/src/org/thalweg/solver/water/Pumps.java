package org.thalweg.solver.water;

import org.thalweg.model.water.PowerDraw;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;

/** The power that an element draws to move water. */
final class Pumps {
    private final PowerDraw element;
    private final Build build;
    private final Sum[] energy;

    Pumps(PowerDraw element, Build build) {
        this.element = element;
        this.build = build;
        energy = Sum.array(build.steps());
        if (element.getPowerFrom() != null) {
            build.reports().add(element, "powerUse", Reports.of(energy));
        }
    }

    void lift(int step, Sum volume, double energyPerVolume) {
        if (energyPerVolume > 0) {
            energy[step].add(volume, energyPerVolume);
            build.drawPower(element.getPowerFrom(), step, volume, energyPerVolume);
        }
    }
}
