package org.thalweg.validation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Spelling;
import org.thalweg.data.units.Dimension;
import org.thalweg.data.units.Measure;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Kinds;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.basin.Part;
import org.thalweg.model.energy.Generator;
import org.thalweg.model.planning.PlanningPackage;
import org.thalweg.model.planning.Project;
import org.thalweg.model.water.OpenWater;
import org.thalweg.model.water.Reservoir;
import org.thalweg.model.water.WaterPackage;

/** No value has a size that suggests a wrong unit. */
final class Magnitudes implements Rule {
    private static final Dimension DEPTH_RATE = Dimension.LENGTH.per(Dimension.TIME);
    private static final double MONTH = 28 * 86_400;

    /** In m. That of Lake Baikal is about 750 m. */
    private static final double GREATEST_MEAN_DEPTH = 1_000;

    /** For each m³ and each W: 10 $/Mm³ and 0.1 $/kW, far below any real works in any currency. */
    private static final double LEAST_STORAGE_COST = 1e-5;

    private static final double LEAST_POWER_COST = 1e-4;

    private static final Map<EClass, Map<PropertyInfo, Plausible>> BANDS = new ConcurrentHashMap<>();

    @Override
    public void checkSeries(Case study, Findings findings) {
        boolean lastsAMonth = study.horizon().steps() * study.horizon().seconds(0) >= MONTH;
        for (Part part : findings.parts()) {
            BANDS.computeIfAbsent(part.eClass(), Magnitudes::bands).forEach((property, band) -> {
                // A storm may bring any depth in an hour, so weather is judged by its mean over a month or more.
                boolean weather = band.unit().dimension().equals(DEPTH_RATE);
                if (part.eIsSet(property.feature())
                        && part.eGet(property.feature()) instanceof Measure measure
                        && (lastsAMonth || !weather)) {
                    double size = weather ? Math.abs(Values.mean(study, measure)) : Values.peak(study, measure);
                    if (!band.admits(size)
                            && band.appliesIn(study.currency())
                            && !findings.hasError(part, property.feature())) {
                        report(study, part, property, band, size, findings);
                    }
                }
            });
        }
        study.all(OpenWater.class).forEach(water -> checkMeanDepth(study, water, findings));
        study.all(Project.class).forEach(project -> checkUnitCost(study, project, findings));
    }

    /** Some thousand dollars buy a well, but no large dam or power station. */
    private static void checkUnitCost(Case study, Project project, Findings findings) {
        if (findings.doubts().about(project)) {
            return;
        }
        double least = 0;
        for (Asset asset : project.getBuilds()) {
            if (asset instanceof Reservoir dam && !findings.doubts().about(dam)) {
                least += LEAST_STORAGE_COST * Values.peak(study, dam.getCapacity());
            } else if (asset instanceof Generator plant && !findings.doubts().about(plant)) {
                least += LEAST_POWER_COST * Values.peak(study, plant.getCapacity());
            }
        }
        double cost = Values.peak(study, project.getCapitalCost());
        if (cost > 0 && cost < least) {
            findings.report(
                    Code.ODD_MAGNITUDE,
                    project,
                    PlanningPackage.Literals.PROJECT__CAPITAL_COST,
                    project.getName() + " costs " + Numbers.readable(cost) + " " + study.currency()
                            + ", which is far too little for the capacity that it builds",
                    "check the units of its capitalCost and of that capacity");
        }
    }

    /** A small area is plausible by itself, but not under a great storage. */
    private static void checkMeanDepth(Case study, OpenWater water, Findings findings) {
        if (water.getArea() == null || findings.doubts().about(water)) {
            return;
        }
        double storage = Levels.fullest(study, water);
        double area = water.getArea().at(storage);
        if (area > 0 && storage > GREATEST_MEAN_DEPTH * area) {
            findings.report(
                    Code.ODD_MAGNITUDE,
                    water,
                    WaterPackage.Literals.OPEN_WATER__AREA,
                    water.getName() + " holds " + Numbers.readable(storage / 1e6) + " Mm3 at a mean depth of "
                            + Numbers.readable(storage / area) + " m, and real ones are below "
                            + Numbers.readable(GREATEST_MEAN_DEPTH) + " m",
                    "check the units of its area and of its storage");
        }
    }

    private static Map<PropertyInfo, Plausible> bands(EClass kind) {
        Map<PropertyInfo, Plausible> bands = new LinkedHashMap<>();
        Kinds.properties(kind).values().forEach(property -> Plausible.of(kind, property)
                .ifPresent(band -> bands.put(property, band)));
        return bands;
    }

    private static void report(
            Case study, Part part, PropertyInfo property, Plausible band, double size, Findings findings) {
        Unit given = ((Measure) part.eGet(property.feature())).unit();
        Unit usual = band.unit();
        Origin origin = Origin.of(part);
        boolean scaled = !origin.place(property.feature()).equals(origin.valuePlace(property.feature()));
        Optional<String> meant = scaled || !given.dimension().equals(usual.dimension())
                ? Optional.empty()
                : band.meant(size / given.inSi(), study.currency()).filter(symbol -> !symbol.isEmpty());
        boolean large = size / usual.inSi() > band.most();
        String symbol = (" " + usual.symbolIn(study.currency())).stripTrailing();
        findings.report(
                Code.ODD_MAGNITUDE,
                part,
                property.feature(),
                Parts.path(part, property.feature()) + " comes to " + Numbers.readable(size / usual.inSi()) + symbol
                        + ", and real ones are " + (large ? "below " : "above ")
                        + Numbers.readable(large ? band.most() : band.least()) + symbol,
                meant.map(Spelling::suggest).orElse(scaled ? "check the factor" : "check the number and its unit"));
    }
}
