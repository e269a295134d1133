package org.thalweg.validation;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.Code;
import org.thalweg.data.Spelling;
import org.thalweg.data.units.Measure;
import org.thalweg.data.units.Quantity;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.derived.Reach;
import org.thalweg.model.planning.Distribution;
import org.thalweg.model.planning.PlanningPackage.Literals;
import org.thalweg.model.planning.Uncertain;

/** Each {@code uncertain} names a number, and has the figures that its distribution takes. */
final class UncertainRules implements Rule {
    @Override
    public void checkModel(Model model, Findings findings) {
        for (Uncertain uncertain : Parts.ofKind(model, Uncertain.class)) {
            if (uncertain.getProperty() != null && !findings.doubts().about(uncertain)) {
                Reach reach = new Reach(uncertain.getOf(), uncertain.getOnly());
                reach.holders(model).forEach(holder -> checkNamed(uncertain, reach, holder, findings));
            }
            if (uncertain.isSetDistribution()) {
                checkFigures(uncertain, findings);
            }
        }
    }

    private static void checkNamed(Uncertain uncertain, Reach reach, Part holder, Findings findings) {
        List<String> given = reach.parts(holder)
                .flatMap(part -> part.eClass().getEAllAttributes().stream()
                        .filter(property -> part.eGet(property) instanceof Measure)
                        .map(EAttribute::getName))
                .distinct()
                .toList();
        if (!given.contains(uncertain.getProperty()) && !findings.doubts().aboutHolder(holder)) {
            findings.report(
                    Code.UNKNOWN_PROPERTY,
                    uncertain,
                    Literals.UNCERTAIN__PROPERTY,
                    holder.getName() + " gives no number '" + uncertain.getProperty() + "' that could be drawn",
                    Spelling.remedy(uncertain.getProperty(), given, "name the elements that give it, with 'of:'"));
        }
    }

    private static void checkFigures(Uncertain uncertain, Findings findings) {
        Distribution shape = uncertain.getDistribution();
        boolean bounded = shape == Distribution.UNIFORM || shape == Distribution.TRIANGULAR;
        List<EAttribute> needed = bounded
                ? List.of(Literals.UNCERTAIN__LOW, Literals.UNCERTAIN__HIGH)
                : List.of(Literals.UNCERTAIN__DEVIATION);
        needed.forEach(figure -> findings.require(uncertain, "which a " + shape + " distribution needs", figure));
        List<EAttribute> foreign =
                switch (shape) {
                    case UNIFORM ->
                        List.of(Literals.UNCERTAIN__LIKELY, Literals.UNCERTAIN__MEAN, Literals.UNCERTAIN__DEVIATION);
                    case TRIANGULAR -> List.of(Literals.UNCERTAIN__MEAN, Literals.UNCERTAIN__DEVIATION);
                    case NORMAL, LOGNORMAL -> List.of(Literals.UNCERTAIN__LIKELY);
                };
        foreign.stream()
                .filter(uncertain::eIsSet)
                .forEach(figure -> findings.report(
                        Code.CONTRADICTION,
                        uncertain,
                        figure,
                        "a " + shape + " distribution takes no " + figure.getName(),
                        "remove it, or choose another distribution"));
        EAttribute centre = bounded ? Literals.UNCERTAIN__LIKELY : Literals.UNCERTAIN__MEAN;
        double low = uncertain.getLow() == null ? 0 : uncertain.getLow().inSi();
        double high = uncertain.getHigh() == null
                ? Double.POSITIVE_INFINITY
                : uncertain.getHigh().inSi();
        Quantity middle = (Quantity) uncertain.eGet(centre);
        if (findings.doubts().about(uncertain)) {
            return;
        }
        if (low >= high) {
            findings.report(
                    Code.CONTRADICTION,
                    uncertain,
                    Literals.UNCERTAIN__HIGH,
                    uncertain.getName() + ".high is not above its low",
                    "lower low or raise high");
        } else if (shape != Distribution.UNIFORM && (middle.inSi() < low || middle.inSi() > high)) {
            findings.report(
                    Code.CONTRADICTION,
                    uncertain,
                    centre,
                    Parts.path(uncertain, centre) + " is " + middle + ", which is not between low and high",
                    "give a " + centre.getName() + " between the two");
        }
    }
}
