package org.thalweg.analysis.ssdp;

import java.util.List;
import org.thalweg.analysis.stages.Plane;
import org.thalweg.analysis.stages.Planes;
import org.thalweg.analysis.stages.Safeguard;
import org.thalweg.analysis.stages.Stage;
import org.thalweg.analysis.stages.State;

/**
 * What is ahead of an operator between two steps, in discounted money.
 *
 * @param scenarios the future value if the rest of the planning year is that year of the record; one if there is none
 * @param tangents at the nodes, where the value is that of linear programmes and so has exact slopes
 * @param safeguards keep hard requirements within reach
 */
record Ahead(List<Surface> scenarios, List<Plane> tangents, List<Safeguard> safeguards) {
    Ahead(List<Surface> scenarios) {
        this(scenarios, List.of(), List.of());
    }

    /** Where what is left is worth nothing. */
    static Ahead nothing(StorageGrid grid) {
        return new Ahead(List.of(new Surface(grid, new double[grid.nodes()])));
    }

    StorageGrid grid() {
        return scenarios.get(0).grid();
    }

    Surface under(int outcome) {
        return scenarios.get(outcome % scenarios.size());
    }

    Surface expected() {
        return Surface.mean(scenarios);
    }

    /** Before a new year, which is any of the record's with the same chance. */
    Ahead mixed() {
        return new Ahead(List.of(expected()), tangents, safeguards);
    }

    /** As the step before sees it, which does not know its scenario. */
    Planes seenFrom(Stage stage) {
        return new Planes(
                stage.outgoing().stream().map(State::name).toList(),
                (tangents.isEmpty() ? expected().planes() : tangents)
                        .stream()
                                .map(plane -> plane.times(1 / stage.discount()))
                                .toList(),
                safeguards);
    }
}
