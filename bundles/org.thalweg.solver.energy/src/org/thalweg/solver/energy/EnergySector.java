package org.thalweg.solver.energy;

import org.thalweg.model.Kinds;
import org.thalweg.model.energy.Generator;
import org.thalweg.model.energy.Line;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.SectorFormulation;
import org.thalweg.solver.core.Sum;
import org.thalweg.validation.Case;

/** Plants, lines and power markets. */
final class EnergySector implements SectorFormulation {
    @Override
    public void add(Turn turn, Build build) {
        Case study = build.study();
        switch (turn) {
            case BASES -> {
                study.all(Generator.class).stream()
                        .filter(one -> Kinds.isAdded(one.eClass()))
                        .forEach(one -> addInherited(one, build));
            }
            case COOLING -> {
                PlantFormulation.addSupplied(build);
            }
            case POWER -> {
                HydropowerFormulation.addAll(build);
                PlantFormulation.addOthers(build);
                study.all(Line.class).forEach(one -> LineFormulation.add(one, build));
                study.all(PowerMarket.class).forEach(one -> PowerMarketFormulation.add(one, build));
            }
            default -> {}
        }
    }

    private static void addInherited(Generator generator, Build build) {
        Sum[] added = Expansion.add(generator, build);
        Generation.add(generator, year -> added[year], build);
    }
}
