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
import org.thalweg.model.basin.Part;

/** No value has a size that suggests a wrong unit. */
final class Magnitudes implements Rule {
    private static final Dimension DEPTH_RATE = Dimension.LENGTH.per(Dimension.TIME);
    private static final double MONTH = 28 * 86_400;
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
