package org.thalweg.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.Code;
import org.thalweg.data.edition.Edition;
import org.thalweg.data.units.Measure;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Expression;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;

/** Finds the model's one currency. There are no exchange rates, so a second one is an error. */
final class Currencies {
    private record Amount(Part part, EAttribute property) {}

    private Currencies() {}

    static String of(Model model, Findings findings) {
        Map<String, List<Amount>> amounts = amounts(findings.parts());
        // The odd one out is the fault, wherever it stands.
        String commonest = amounts.isEmpty()
                ? Edition.current().currency()
                : Collections.max(amounts.entrySet(), Comparator.comparingInt(entry -> entry.getValue()
                                .size()))
                        .getKey();
        Basin basin = model.getBasin();
        String currency = basin == null || basin.getCurrency() == null ? commonest : basin.getCurrency();
        if (basin != null && !Unit.isCurrency(currency)) {
            findings.report(
                    Code.UNKNOWN_UNIT,
                    basin,
                    BasinPackage.Literals.BASIN__CURRENCY,
                    currency + " is no currency",
                    "use a sign such as $ or €, or a code such as NPR");
            currency = commonest;
        } else if (basin != null && amounts.size() == 1 && !Unit.sameCurrency(commonest, currency)) {
            findings.report(
                    Code.MIXED_CURRENCY,
                    basin,
                    BasinPackage.Literals.BASIN__CURRENCY,
                    "the currency is " + currency + ", and every amount is in " + commonest,
                    "make it " + commonest + ", or convert the amounts");
            return currency;
        }
        for (Map.Entry<String, List<Amount>> entry : amounts.entrySet()) {
            for (Amount amount : Unit.sameCurrency(entry.getKey(), currency) ? List.<Amount>of() : entry.getValue()) {
                findings.report(
                        Code.MIXED_CURRENCY,
                        amount.part,
                        amount.property,
                        Parts.path(amount.part, amount.property) + " is in " + entry.getKey() + ", and the model in "
                                + currency,
                        "convert it to " + currency);
            }
        }
        return currency;
    }

    private static List<String> labels(Object value) {
        if (value instanceof Expression sum) {
            return sum.terms().stream()
                    .map(term -> term.factor().unit().currency())
                    .filter(label -> !label.isEmpty())
                    .distinct()
                    .toList();
        }
        return value instanceof Measure measure && !measure.unit().currency().isEmpty()
                ? List.of(measure.unit().currency())
                : List.of();
    }

    /** By the first label of each currency. */
    private static Map<String, List<Amount>> amounts(List<Part> parts) {
        Map<String, List<Amount>> amounts = new LinkedHashMap<>();
        for (Part part : parts) {
            for (EAttribute property : part.eClass().getEAllAttributes()) {
                for (String own : part.eIsSet(property) && Origin.of(part).isWritten(property)
                        ? labels(part.eGet(property))
                        : List.<String>of()) {
                    String label = amounts.containsKey(own)
                            ? own
                            : amounts.keySet().stream()
                                    .filter(known -> Unit.sameCurrency(known, own))
                                    .findFirst()
                                    .orElse(own);
                    amounts.computeIfAbsent(label, any -> new ArrayList<>()).add(new Amount(part, property));
                }
            }
        }
        return amounts;
    }
}
