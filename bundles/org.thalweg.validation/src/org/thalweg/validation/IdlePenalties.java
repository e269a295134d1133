package org.thalweg.validation;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.thalweg.data.Code;
import org.thalweg.model.Parts;
import org.thalweg.model.agriculture.Cultivation;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.basin.Part;
import org.thalweg.model.derived.Planting;
import org.thalweg.model.water.Aquifer;
import org.thalweg.model.water.Lake;
import org.thalweg.model.water.Store;
import org.thalweg.model.water.User;

/** A property {@code xPenalty} softens the requirement {@code x}, and does nothing without it. */
final class IdlePenalties implements Rule {
    private static final String SUFFIX = "Penalty";

    @Override
    public void checkSeries(Case study, Findings findings) {
        for (Part part : findings.parts()) {
            for (EStructuralFeature penalty : part.eClass().getEAllAttributes()) {
                String name = penalty.getName();
                if (name.endsWith(SUFFIX) && part.eIsSet(penalty)) {
                    String requirement = name.substring(0, name.length() - SUFFIX.length());
                    if (!isRequired(part, requirement, study)
                            && !findings.doubts().about(part)) {
                        findings.report(
                                Code.IDLE_PENALTY,
                                part,
                                penalty,
                                Parts.path(part, penalty) + " has no effect, since there is no " + requirement,
                                "add '" + requirement + ":', or remove the penalty");
                    }
                }
            }
        }
    }

    private static boolean isRequired(Part part, String name, Case study) {
        EStructuralFeature requirement = part.eClass().getEStructuralFeature(name);
        if (Findings.isGiven(part, requirement)) {
            return true;
        }
        if (part instanceof Aquifer aquifer && name.equals("minDepth")) {
            return aquifer.getBottom() != null;
        }
        if (part instanceof User user && name.equals("demand")) {
            return user.getWaterPerPerson() != null;
        }
        if (part instanceof Store store && name.equals("final")) {
            return !(store instanceof Lake) || study.isCyclic(store);
        }
        // A zone and its type may each give one of the two.
        return part instanceof Cultivation
                && study.all(FarmZone.class).stream()
                        .flatMap(zone -> Planting.in(zone).stream())
                        .map(Planting::sources)
                        .filter(sources -> sources.contains(part))
                        .flatMap(List::stream)
                        .anyMatch(source -> Findings.isGiven(source, requirement));
    }
}
