package org.thalweg.tests.promises;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EReference;
import org.thalweg.data.Code;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Kinds;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.ResultInfo;
import org.thalweg.model.basin.BasinPackage;

/** The words that models, scripts and plug-ins use: kinds, properties, results, classes, units and problems' codes. */
final class LanguageFacts {
    private LanguageFacts() {}

    static Facts words() {
        Facts facts = new Facts();
        block("basin", BasinPackage.Literals.BASIN, facts);
        Kinds.elements().forEach((keyword, kind) -> block(keyword, kind, facts));
        // A plug-in's metamodel refers to these by name.
        Kinds.elements().values().stream()
                .map(EClass::getEPackage)
                .distinct()
                .forEach(metamodel -> metamodel.getEClassifiers().stream()
                        .map(EClassifier::getName)
                        .forEach(facts.about(metamodel.getNsURI())::add));
        Unit.symbols().values().forEach(facts.about("units")::addAll);
        Arrays.stream(Code.values()).map(Code::name).forEach(facts.about("codes")::add);
        return facts;
    }

    private static void block(String path, EClass kind, Facts facts) {
        Set<String> own = facts.about(path);
        Set<String> needed = new TreeSet<>();
        Kinds.properties(kind).forEach((key, info) -> {
            String fallback = info.feature().getDefaultValueLiteral();
            own.add(key + ": " + type(info) + (fallback == null ? "" : " = " + fallback));
            info.choices().stream()
                    .filter(word -> !info.holds(boolean.class))
                    .forEach(word -> own.add(key + " can be " + word));
            if (info.feature().isRequired()) {
                needed.add(key);
            }
        });
        own.add("needs just " + needed);
        ResultInfo.of(kind)
                .values()
                .forEach(result -> own.add(("gives " + result.name() + " in "
                                + result.unit().symbol() + " by " + result.resolution() + " " + result.item())
                        .strip()));
        Kinds.entries(kind).forEach((keyword, entry) -> {
            own.add("holds " + keyword);
            block(entry.getEContainingClass().getName() + "." + keyword, entry.getEReferenceType(), facts);
        });
    }

    private static String type(PropertyInfo info) {
        if (info.feature() instanceof EReference reference) {
            return reference.isMany() ? "names" : "name";
        }
        return (info.feature().getEType().getName() + " "
                        + info.unit().map(Unit::symbol).orElse(""))
                .strip();
    }
}
