package org.thalweg.analysis.ensemble;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Sampler;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Part;
import org.thalweg.model.derived.Hydrology;
import org.thalweg.model.environment.EnvironmentPackage;
import org.thalweg.validation.Case;

/**
 * One series of a case.
 *
 * @param written the series before growth, shifts and smoothing, which then act on whatever takes its place
 */
record Site(Part part, EAttribute property, Series written) {
    static List<Site> all(Case study) {
        List<Site> sites = new ArrayList<>();
        for (Part part : Parts.all(study.model())) {
            for (EAttribute property : part.eClass().getEAllAttributes()) {
                if (part.eGet(property) instanceof Series series) {
                    sites.add(new Site(part, property, leaf(series)));
                }
            }
        }
        return sites;
    }

    private static Series leaf(Series series) {
        return series instanceof Series.Varied varied ? leaf(varied.base()) : series;
    }

    String name() {
        return Parts.path(part, property);
    }

    boolean isHydrology() {
        return Hydrology.ALL.contains(property) || property == EnvironmentPackage.Literals.MINIMUM_FLOW__NATURAL;
    }

    boolean isWeather() {
        return Hydrology.WEATHER.contains(property);
    }

    boolean hasOutcomes() {
        return is(Series.Form.ONE_OF);
    }

    /** Whether it is hydrology that differs from year to year. */
    boolean isRecorded() {
        return isHydrology() && (written instanceof Series.Filed || is(Series.Form.BY_STEP) || is(Series.Form.YEARLY));
    }

    private boolean is(Series.Form form) {
        return written instanceof Series.Listed list && list.form() == form;
    }

    /** Validation has seen only the written series, and only within the horizon. */
    void checkRange(Series series, Sampler sampler) {
        PropertyInfo info = PropertyInfo.of(property);
        Unit usual = info.unit().orElseThrow();
        double[] means = sampler.means(series);
        for (int t = 0; t < means.length; t++) {
            double value = means[t] / usual.inSi();
            if (!info.range().contains(value)) {
                throw new BadInput(
                        Code.OUT_OF_RANGE,
                        Origin.of(part).valuePlace(property),
                        name() + " is " + Numbers.significant(value, 6) + " " + usual.symbol() + " in "
                                + sampler.horizon().period(t)
                                + (series instanceof Series.Filed filed ? " in " + filed.file() : ""),
                        "make it " + info.range());
            }
        }
    }
}
