package org.thalweg.solver.planning;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.model.Origin;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.energy.Generator;
import org.thalweg.model.energy.Line;
import org.thalweg.model.energy.Plant;
import org.thalweg.model.environment.Ecosystem;
import org.thalweg.model.planning.Project;
import org.thalweg.model.water.Reservoir;
import org.thalweg.model.water.WaterSupply;

/** What keeps a search from switching an element off, which it does by scaling the element's limits to nothing. */
final class Obstacles {
    private Obstacles() {}

    static List<BadInput> of(Asset asset, Project project) {
        List<BadInput> faults = new ArrayList<>();
        EStructuralFeature capacity = asset.eClass().getEStructuralFeature("capacity");
        if (asset instanceof Generator plant && plant.getCapitalCost() != null) {
            faults.add(fault(asset, project, "has a capitalCost of its own", "remove that"));
        }
        if (capacity != null && asset.eGet(capacity) == null) {
            faults.add(fault(asset, project, "has no capacity", "give it one"));
        }
        if (asset instanceof Line line && line.getReactance() != null) {
            faults.add(fault(asset, project, "has a reactance", "remove that"));
        }
        if (asset instanceof Reservoir reservoir && reservoir.getMaxRelease() != null) {
            faults.add(fault(asset, project, "has a maxRelease", "remove that"));
        }
        if (asset instanceof Plant plant && plant.getCostCurve() != null) {
            faults.add(fault(asset, project, "has a costCurve", "give it a cost instead"));
        }
        if (asset instanceof FarmZone zone && zone.getNewLandCost() != null) {
            faults.add(fault(asset, project, "has a newLandCost of its own", "remove that"));
        }
        if (asset instanceof WaterSupply site && !site.getExpand().isEmpty()) {
            faults.add(fault(asset, project, "has an expand block of its own", "remove that"));
        }
        if (asset instanceof Ecosystem) {
            faults.add(fault(asset, project, "is an ecosystem", "take it out of the project"));
        }
        if (asset instanceof FarmZone zone && zone.isFixedPattern()) {
            faults.add(fault(asset, project, "has a fixedPattern", "remove that"));
        }
        return faults;
    }

    private static BadInput fault(Asset asset, Project project, String cause, String remedy) {
        return new BadInput(
                Code.UNDECIDABLE,
                Origin.of(asset).place(),
                "invest cannot decide on " + project.getName() + ", since " + asset.getName() + " " + cause,
                remedy + ", or appraise " + project.getName() + " and then give it a start or switch it off");
    }
}
