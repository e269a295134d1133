package org.thalweg.validation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Period;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.agriculture.Cultivation;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.derived.Enlargement;
import org.thalweg.model.derived.Planting;
import org.thalweg.model.derived.Service;
import org.thalweg.model.derived.Stage;
import org.thalweg.model.planning.Addition;
import org.thalweg.model.planning.Project;
import org.thalweg.model.water.Reservoir;

/**
 * Writes the projects that are built into their elements, as dates of service and as capacities that change in time, and
 * switches off what is not built. So the formulation of a run needs to know no more of a project than its costs.
 */
final class Commitments {
    /** What a project of another size has more or less of. */
    private static final Set<String> SIZED = Set.of(
            "capacity",
            "land",
            "demand",
            "minOutput",
            "minArea",
            "maxArea",
            "powerDemand",
            "population",
            "intakeCapacity",
            "wellCapacity",
            "reuseCapacity");

    private Commitments() {}

    static void apply(Case study, Plan plan) {
        List<Project> projects = study.all(Project.class);
        for (Project project : projects) {
            List<Stage> stages = plan.stages(project);
            for (Asset asset : project.getBuilds()) {
                if (asset instanceof Reservoir reservoir && isNew(stages, study.horizon())) {
                    reservoir.setCyclic(false);
                    reservoir.setInitial(Quantity.parse("0 Mm3"));
                }
                if (!stages.isEmpty()) {
                    build(asset, stages);
                } else if (!plan.open()) {
                    asset.setEnabled(false);
                }
            }
        }
        // Gains come first, since a capacity is cut off at zero.
        projects.stream()
                .flatMap(project -> project.getAdds().stream())
                .sorted(Comparator.comparing(addition ->
                        Values.written(Enlargement.amountOf(addition)).get(0) < 0))
                .forEach(addition -> enlarge(addition, plan.stages((Project) addition.eContainer())));
        projects.forEach(project -> record(project, plan.stages(project), study.model()));
    }

    /** Whether it has not served before the horizon, so that a reservoir of it has yet to fill. */
    static boolean isNew(List<Stage> stages, Horizon horizon) {
        return stages.stream().allMatch(stage -> stage.service(horizon).first() >= 0);
    }

    private static void build(Asset asset, List<Stage> stages) {
        Comparator<Period> inTime = Comparator.comparing(Period::start);
        Period ready = stages.stream().map(Stage::ready).min(inTime).orElseThrow();
        Period end = stages.stream().map(Stage::end).max(inTime).orElseThrow();
        if (asset.getCommissioned() == null || inTime.compare(ready, asset.getCommissioned()) > 0) {
            asset.setCommissioned(ready);
        }
        if (asset.getRetired() == null || inTime.compare(end, asset.getRetired()) < 0) {
            asset.setRetired(end);
        }
        if (stages.size() > 1 || stages.get(0).size() != 1) {
            if (asset instanceof FarmZone zone) {
                ownAreas(zone);
            }
            resize(asset, asset, stages);
            Parts.inside(asset).forEach(block -> resize(block, asset, stages));
        }
    }

    /** The limits on area that a zone takes from its type must change for this zone alone. */
    private static void ownAreas(FarmZone zone) {
        for (Planting planting : Planting.in(zone)) {
            Cultivation own = planting.sources().get(0);
            if (own.eContainer() != zone) {
                own = copy(own);
                zone.getGrows().add(own);
            }
            planting.get(Cultivation::getMinArea).ifPresent(own::setMinArea);
            planting.get(Cultivation::getMaxArea).ifPresent(own::setMaxArea);
        }
    }

    private static void resize(Part part, Asset asset, List<Stage> stages) {
        for (EAttribute property : part.eClass().getEAllAttributes()) {
            if (SIZED.contains(property.getName()) && part.eGet(property) instanceof Series written) {
                part.eSet(property, written.varied((means, sampler) -> {
                    double[] size = standing(asset, stages, sampler.horizon());
                    Arrays.setAll(means, t -> means[t] * size[t]);
                }));
            }
        }
    }

    private static void enlarge(Addition addition, List<Stage> stages) {
        if (stages.isEmpty()) {
            return;
        }
        Asset asset = addition.getAsset();
        EAttribute capacity = Enlargement.of(asset).orElseThrow().capacity();
        Series amount = Enlargement.amountOf(addition);
        asset.eSet(capacity, ((Series) asset.eGet(capacity)).varied((means, sampler) -> {
                    double[] size = standing(asset, stages, sampler.horizon());
                    double[] added = sampler.means(amount);
                    Arrays.setAll(means, t -> Math.max(0, means[t] + added[t] * size[t]));
                }));
    }

    private static double[] standing(Asset asset, List<Stage> stages, Horizon horizon) {
        double[] size = new double[horizon.steps()];
        for (Stage stage : stages) {
            Service service = stage.serviceTo(asset, horizon);
            Arrays.setAll(size, t -> size[t] + (service.in(t) ? stage.size() : 0));
        }
        return size;
    }

    /** A project has one start, so each further stage becomes a project of its own. */
    private static void record(Project project, List<Stage> stages, Model model) {
        project.setStart(null);
        for (Stage stage : stages) {
            Project own = project;
            if (project.getStart() != null) {
                own = copy(project);
                own.setName(project.getName() + " from " + stage.start());
                model.getElements().add(own);
            }
            own.setStart(stage.start());
            own.setSize(new Quantity(stage.size(), Unit.ONE));
        }
    }

    private static <T extends Part> T copy(T part) {
        T copy = EcoreUtil.copy(part);
        Origin.of(part).copyTo(copy);
        return copy;
    }
}
