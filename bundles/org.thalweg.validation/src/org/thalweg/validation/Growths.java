package org.thalweg.validation;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.Code;
import org.thalweg.data.Spelling;
import org.thalweg.data.time.Series;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.derived.Reach;
import org.thalweg.model.planning.Growth;
import org.thalweg.model.planning.PlanningPackage.Literals;

/** Checks each {@code growth}, and applies it to the series that it names. */
final class Growths implements Rule {
    @Override
    public void checkModel(Model model, Findings findings) {
        for (Growth growth : Parts.ofKind(model, Growth.class)) {
            if (growth.getProperty() != null && !findings.doubts().about(growth)) {
                reach(growth).holders(model).forEach(holder -> checkNamed(growth, holder, findings));
            }
            if (growth.isSetSince() && growth.isSetUntil() && growth.getUntil() < growth.getSince()) {
                findings.report(
                        Code.CONTRADICTION,
                        growth,
                        Literals.GROWTH__UNTIL,
                        growth.getName() + " ends before it begins",
                        "give an until of " + growth.getSince() + " or later");
            }
        }
    }

    private static void checkNamed(Growth growth, Part holder, Findings findings) {
        List<String> given = reach(growth)
                .parts(holder)
                .flatMap(part -> part.eClass().getEAllAttributes().stream()
                        .filter(property -> isGivenSeries(part, property))
                        .map(EAttribute::getName))
                .distinct()
                .toList();
        if (!given.contains(growth.getProperty()) && !findings.doubts().aboutHolder(holder)) {
            findings.report(
                    Code.UNKNOWN_PROPERTY,
                    growth,
                    Literals.GROWTH__PROPERTY,
                    holder.getName() + " gives no series '" + growth.getProperty() + "' that could grow",
                    Spelling.remedy(growth.getProperty(), given, "name the elements that give it, with 'of:'"));
        }
    }

    private static Reach reach(Growth growth) {
        return new Reach(growth.getOf(), growth.getOnly());
    }

    private static boolean isGivenSeries(Part part, @Nullable EStructuralFeature property) {
        return property != null && part.eIsSet(property) && part.eGet(property) instanceof Series;
    }

    /** The model must be free of errors. */
    static void apply(Case study) {
        int firstYear = study.horizon().rules().yearOf(study.basin().getStart().start());
        for (Growth growth : study.all(Growth.class)) {
            double factor = 1 + growth.getRate().inSi();
            int since = growth.isSetSince() ? growth.getSince() : firstYear;
            int until = growth.isSetUntil() ? growth.getUntil() : Integer.MAX_VALUE;
            Series.Trend trend = (means, sampler) -> Arrays.setAll(means, t -> {
                int year = sampler.horizon().yearLabel(sampler.horizon().yearOf(t));
                return means[t] * Math.pow(factor, Math.max(0, Math.min(year, until) - since));
            });
            reach(growth).parts(study.model()).forEach(part -> {
                EStructuralFeature property = part.eClass().getEStructuralFeature(growth.getProperty());
                if (isGivenSeries(part, property)) {
                    part.eSet(property, ((Series) part.eGet(property)).varied(trend));
                }
            });
        }
    }
}
