package org.thalweg.solver;

import java.util.List;
import org.thalweg.extension.registry.Registry;
import org.thalweg.extension.registry.Slot;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.SectorFormulation;
import org.thalweg.validation.Case;

/** The formulations of the sectors that this edition has. */
final class Formulations {
    private static final List<SectorFormulation> SECTORS = Registry.present(Slot.FORMULATION).stream()
            .filter(one -> one.get("kind").isEmpty() && !one.get("feature").isEmpty())
            .map(one -> one.create(SectorFormulation.class))
            .toList();

    private Formulations() {}

    static Build of(Case study, boolean relaxed) {
        return fill(new Build(study, relaxed));
    }

    static Build fill(Build build) {
        for (SectorFormulation.Turn turn : SectorFormulation.Turn.values()) {
            SECTORS.forEach(sector -> sector.add(turn, build));
        }
        return build;
    }
}
