package org.thalweg.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.Kinds;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.derived.Hydrology;
import org.thalweg.model.derived.Weather;
import org.thalweg.model.planning.PlanningPackage;
import org.thalweg.model.planning.Project;
import org.thalweg.model.water.Exposed;
import org.thalweg.model.water.WaterPackage;

/**
 * Which of the properties that are declared with {@code countsOnly} something in the model reads. One walk over the
 * readers marks them all.
 */
final class UsedInputs {
    private final Map<EStructuralFeature, Set<Part>> used = new HashMap<>();
    private final Set<Part> wholly = new HashSet<>();
    private final Map<EAttribute, Map<Exposed, Optional<Exposed>>> weather = new HashMap<>();
    private final Set<Exposed> evaporating = new HashSet<>();
    private final Model model;
    private final Optional<Horizon> horizon;

    /** Without a horizon, whatever depends on it counts as used. */
    UsedInputs(Model model, Optional<Horizon> horizon) {
        this.model = model;
        this.horizon = horizon;
        WaterInputs.mark(this);
        EnergyInputs.mark(this);
        FarmInputs.mark(this);
        Basin basin = model.getBasin();
        boolean anyProject = !all(Project.class).isEmpty();
        markIf(anyProject, basin, BasinPackage.Literals.BASIN__SALVAGE_DATE);
        markIf(
                anyProject || basin != null && basin.getDiscountRate().value() != 0,
                basin,
                BasinPackage.Literals.BASIN__DISCOUNTING,
                BasinPackage.Literals.BASIN__CASH_FLOWS);
        for (Project project : all(Project.class)) {

            markIf(
                    project.getStart() == null || project.isSetSize(),
                    project,
                    PlanningPackage.Literals.PROJECT__DIVISIBLE);
            markIf(
                    project.getStart() == null,
                    project,
                    PlanningPackage.Literals.PROJECT__EARLIEST,
                    PlanningPackage.Literals.PROJECT__LATEST,
                    PlanningPackage.Literals.PROJECT__MAX_SIZE,
                    PlanningPackage.Literals.PROJECT__MAX_STAGE);
        }
        model.getElements().stream()
                .filter(element -> Kinds.isAdded(element.eClass()))
                .forEach(this::markForPlugIn);
    }

    /** A plug-in's code may read anything of its element, and of those that it refers to. */
    private void markForPlugIn(Element element) {
        wholly.add(element);
        for (EObject other : element.eCrossReferences()) {
            wholly.add((Part) other);
            if (other instanceof Exposed exposed) {
                Hydrology.WEATHER.forEach(series -> markWeather(exposed, series));
            }
        }
    }

    <T> List<T> all(Class<T> kind) {
        return Parts.ofKind(model, kind);
    }

    @Nullable
    Basin basin() {
        return model.getBasin();
    }

    Optional<Horizon> horizon() {
        return horizon;
    }

    boolean contains(Part part, EStructuralFeature property) {
        return wholly.contains(part) || used.getOrDefault(property, Set.of()).contains(part);
    }

    void mark(@Nullable Part part, EStructuralFeature... properties) {
        markIf(true, part, properties);
    }

    void markIf(boolean read, @Nullable Part part, EStructuralFeature... properties) {
        if (read && part != null) {
            for (EStructuralFeature property : properties) {
                used.computeIfAbsent(property, any -> new HashSet<>()).add(part);
            }
        }
    }

    /** Whether the amount of its evaporation counts, and not only its pattern in time. */
    boolean evaporates(Exposed element) {
        return evaporating.contains(element);
    }

    /** Marks the series where the reader finds it, and says whether it does. */
    boolean markWeather(Exposed reader, EAttribute series) {
        Optional<Exposed> source = markPattern(reader, series);
        source.filter(any -> series == WaterPackage.Literals.EXPOSED__EVAPORATION)
                .ifPresent(evaporating::add);
        return source.isPresent();
    }

    /** Follows the lenders to the one that gives the series. Each is visited once. */
    Optional<Exposed> markPattern(Exposed reader, EAttribute series) {
        Map<Exposed, Optional<Exposed>> known = weather.computeIfAbsent(series, any -> new HashMap<>());
        Set<Exposed> borrowers = new HashSet<>();
        Exposed at = reader;
        while (at != null && !known.containsKey(at) && !at.eIsSet(series) && borrowers.add(at)) {
            at = Weather.lender(at);
        }
        Optional<Exposed> source =
                known.getOrDefault(at, Optional.ofNullable(at).filter(last -> last.eIsSet(series)));
        mark(source.orElse(null), series);
        for (Exposed borrower : borrowers) {
            known.put(borrower, source);
            markIf(source.isPresent(), borrower, WaterPackage.Literals.EXPOSED__WEATHER);
        }
        return source;
    }
}
