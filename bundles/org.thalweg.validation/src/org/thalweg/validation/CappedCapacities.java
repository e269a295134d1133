package org.thalweg.validation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Place;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Measure;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.agriculture.Cultivation;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.agriculture.Scheme;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.basin.Change;
import org.thalweg.model.derived.Enlargement;
import org.thalweg.model.derived.Planting;
import org.thalweg.model.energy.Hydropower;
import org.thalweg.model.planning.Addition;
import org.thalweg.model.planning.Project;
import org.thalweg.model.water.Reservoir;

/** Capacity that a project or a scenario adds is not cancelled by another limit of its element, such as a flood curve. */
final class CappedCapacities {
    /** Less than this share of an addition is too little to be what was meant. */
    private static final double LEAST_USABLE = 0.5;

    /** The most capacity that another property lets be used, by step and in SI units. */
    private record Ceiling(String name, double[] most) {}

    private CappedCapacities() {}

    /** What all projects together may add to each element, in SI units. */
    static Map<Asset, Double> mostAdded(Case study, Findings findings) {
        Map<Asset, Double> added = new HashMap<>();
        additions(study, findings).forEach(addition -> added.merge(addition.getAsset(), amount(addition), Double::sum));
        return added;
    }

    private static List<Addition> additions(Case study, Findings findings) {
        return study.all(Project.class).stream()
                .filter(project -> !findings.doubts().about(project))
                .flatMap(project -> project.getAdds().stream())
                .filter(addition -> amount(addition) > 0)
                .toList();
    }

    private static double amount(Addition addition) {
        Project project = (Project) addition.eContainer();
        Quantity size = project.getStart() == null ? project.getMaxSize() : project.getSize();
        return Optional.ofNullable(addition.getAsset())
                .flatMap(Enlargement::of)
                .map(way -> addition.eGet(way.amount()) instanceof Quantity amount ? amount.inSi() * size.inSi() : 0.0)
                .orElse(0.0);
    }

    static void check(Case study, Scenarios.Applied applied, Findings findings) {
        for (Addition addition : additions(study, findings)) {
            Asset asset = addition.getAsset();
            double amount = amount(addition);
            Findings.sample(
                            study,
                            asset.eGet(Enlargement.of(asset).orElseThrow().capacity()))
                    .ifPresent(old -> compare(
                            study,
                            asset,
                            old,
                            Arrays.stream(old).map(size -> size + amount).toArray(),
                            ((Project) addition.eContainer()).getName(),
                            Origin.of(addition).place(),
                            findings));
        }
        Map<Asset, Change> firsts = new LinkedHashMap<>();
        applied.lineage().stream()
                .flatMap(scenario -> scenario.getChanges().stream())
                .forEachOrdered(line -> {
                    if (applied.copyOf(line.getTarget()) instanceof Asset asset
                            && asset.eContainer() != null
                            && Enlargement.of(asset)
                                    .filter(way -> way.capacity().getName().equals(line.getProperty()))
                                    .isPresent()) {
                        firsts.putIfAbsent(asset, line);
                    }
                });
        firsts.forEach((asset, line) -> {
            EAttribute capacity = Enlargement.of(asset).orElseThrow().capacity();
            Optional<double[]> old = Findings.sample(study, line.getTarget().eGet(capacity));
            Optional<double[]> raised = Findings.sample(study, asset.eGet(capacity));
            if (old.isPresent() && raised.isPresent()) {
                compare(
                        study,
                        asset,
                        old.get(),
                        raised.get(),
                        "this line",
                        Origin.of(asset).place(capacity),
                        findings);
            }
        });
    }

    private static void compare(
            Case study, Asset asset, double[] old, double[] raised, String who, Place place, Findings findings) {
        Ceiling ceiling = asset.isEnabled() && !findings.doubts().about(asset)
                ? ceiling(study, asset).orElse(null)
                : null;
        if (ceiling == null || findings.mentions(place)) {
            return;
        }
        double added = 0;
        double usable = 0;
        for (int t = 0; t < old.length; t++) {
            added = Math.max(added, raised[t] - old[t]);
            usable = Math.max(usable, Math.min(raised[t], ceiling.most[t]) - old[t]);
        }
        if (usable < LEAST_USABLE * added) {
            EAttribute capacity = Enlargement.of(asset).orElseThrow().capacity();
            Unit unit = ((Measure) asset.eGet(capacity)).unit();
            Function<Double, String> shown = amount -> Numbers.readable(amount / unit.inSi()) + " " + unit.symbol();
            findings.add(Code.CAPPED_CAPACITY.at(
                    place,
                    who + " adds " + shown.apply(added) + " to " + Parts.path(asset, capacity) + ", but its "
                            + ceiling.name
                            + " lets " + (usable > 1e-9 * added ? "at most " + shown.apply(usable) : "none")
                            + " of that be used"
                            + (asset instanceof Reservoir dam && dam.getMaxStoragePenalty() != null
                                    ? " without a penalty"
                                    : ""),
                    "raise the " + ceiling.name + " of " + asset.getName() + " too"));
        }
    }

    private static Optional<Ceiling> ceiling(Case study, Asset asset) {
        if (asset instanceof Reservoir dam) {
            return Findings.sample(study, dam.getMaxStorage()).map(most -> new Ceiling("maxStorage", most));
        }
        if (asset instanceof Hydropower plant) {
            double yield = Turbines.yieldOf(study, plant);
            return Findings.sample(study, plant.getMaxDischarge())
                    .filter(any -> yield > 0
                            && Values.isWhole(plant.getAvailability())
                            && plant.getDuring().isEmpty())
                    .map(flows -> new Ceiling(
                            "maxDischarge",
                            Arrays.stream(flows).map(flow -> flow * yield).toArray()));
        }
        List<Optional<Series>> areas = List.of();
        if (asset instanceof Scheme scheme) {
            areas = scheme.getGrows().stream()
                    .map(crop -> Optional.ofNullable(crop.getMaxArea()))
                    .toList();
        } else if (asset instanceof FarmZone zone) {
            areas = Planting.in(zone).stream()
                    .map(planting -> planting.get(Cultivation::getMaxArea))
                    .toList();
        }
        if (areas.isEmpty() || areas.stream().anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        double[] most = new double[study.horizon().steps()];
        Arrays.fill(
                most,
                areas.stream()
                        .mapToDouble(area -> Values.peak(study, area.orElseThrow()))
                        .sum());
        return Optional.of(new Ceiling("maxArea", most));
    }
}
