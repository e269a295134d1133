package org.thalweg.validation;

import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.Code;
import org.thalweg.data.units.Measure;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;

/** Finds the model's one currency. There are no exchange rates, so a second one is an error. */
final class Currencies {
    private Currencies() {}

    static String of(Model model, Findings findings) {
        Basin basin = model.getBasin();
        String currency = basin == null ? null : basin.getCurrency();
        if (basin != null && currency != null && !Unit.isCurrency(currency)) {
            findings.report(
                    Code.UNKNOWN_UNIT,
                    basin,
                    BasinPackage.Literals.BASIN__CURRENCY,
                    currency + " is no currency",
                    "use a sign such as $ or €, or a code such as NPR");
            currency = null;
        }
        for (Part part : Parts.all(model)) {
            for (EAttribute property : part.eClass().getEAllAttributes()) {
                String label = part.eIsSet(property)
                                && Origin.of(part).isWritten(property)
                                && part.eGet(property) instanceof Measure measure
                        ? measure.unit().currency()
                        : "";
                if (currency == null && !label.isEmpty()) {
                    currency = label;
                } else if (currency != null && !label.isEmpty() && !Unit.sameCurrency(label, currency)) {
                    findings.report(
                            Code.MIXED_CURRENCY,
                            part,
                            property,
                            Parts.path(part, property) + " is in " + label + ", and the model in " + currency,
                            "convert it to " + currency);
                }
            }
        }
        return currency == null ? "$" : currency;
    }
}
