package org.thalweg.report;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Curve;
import org.thalweg.data.units.Unit;
import org.thalweg.extension.registry.Registry;
import org.thalweg.extension.registry.Slot;
import org.thalweg.model.EffectInfo;
import org.thalweg.model.Kinds;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.ResultInfo;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.validation.Plausible;

/** The reference page, in Markdown, from what the metamodel declares. */
public final class LanguageReference {
    private final StringBuilder page = new StringBuilder();

    private LanguageReference() {}

    public static String markdown() {
        return new LanguageReference().write();
    }

    private String write() {
        page.append("""
                # Language reference

                `./thalweg reference` prints this page from the metamodel. [The language](language.md) explains the syntax.
                A *series* is a constant, a list or a column of a file. A unit stands for any unit of its dimension.
                """);
        page.append("\n## Properties of every element\n");
        properties(
                BasinPackage.Literals.ELEMENT,
                Kinds.properties(BasinPackage.Literals.ELEMENT).values());
        entry(BasinPackage.Literals.ELEMENT__WAIVE);
        page.append("\n## Properties of elements that lie somewhere\n");
        properties(
                BasinPackage.Literals.SITED,
                Kinds.properties(BasinPackage.Literals.SITED).values().stream()
                        .filter(property -> property.feature().getEContainingClass() == BasinPackage.Literals.SITED)
                        .toList());
        kind("basin", BasinPackage.Literals.BASIN);
        Kinds.elements().forEach(this::kind);
        page.append(
                "\n## Units\n\nJoin them with `/` and `*`. Money is `$`, `€`, `£`, `¥`, `₹`, `R$` or an ISO 4217 code, with `k`, `M` or `bn` before it.\n");
        row("\n| measures", "symbols").append("|---|---|\n");
        Unit.symbols()
                .forEach((dimension, symbols) -> row("| " + dimension.noun(), "`" + String.join("` `", symbols) + "`"));
        sizes();
        page.append("\n## Problem codes\n");
        row("\n| code", "severity", "meaning").append("|---|---|---|\n");
        for (Code code : Code.values()) {
            row("| `" + code + "`", code.severity().toString(), code.meaning());
        }
        Registry.present(Slot.RULE).stream()
                .filter(rule -> !rule.get("code").isEmpty())
                .forEach(rule -> row("| `" + rule.get("code") + "`", rule.get("severity"), rule.get("doc")));
        return page.toString();
    }

    private void sizes() {
        page.append(
                "\n## Plausible sizes\n\nA value beyond the first row that fits it draws `ODD_MAGNITUDE`. Zero always passes.\n");
        row("\n| kind", "property", "least", "most", "unit").append("|---|---|---|---|---|\n");
        for (Plausible band : Plausible.BANDS) {
            row(
                    "| " + (band.kind().isEmpty() ? "any" : band.kind()),
                    band.properties().isEmpty() ? "any" : "`" + String.join("` `", band.properties()) + "`",
                    band.least() > 0 ? Numbers.readable(band.least()) : "",
                    Double.isFinite(band.most()) ? Numbers.readable(band.most()) : "",
                    band.unit().symbol());
        }
    }

    private void kind(String keyword, EClass kind) {
        page.append("\n## ").append(keyword).append("\n\n").append(Kinds.description(kind));
        page.append(BasinPackage.Literals.SITED.isSuperTypeOf(kind) ? " It lies somewhere.\n" : "\n");
        ownProperties(kind);
        Kinds.entries(kind).values().stream()
                .filter(containment -> containment.getEReferenceType() != BasinPackage.Literals.WAIVER)
                .forEach(this::entry);
        if (!ResultInfo.of(kind).isEmpty()) {
            row("\n| result", "unit", "by", "meaning").append("|---|---|---|---|\n");
            for (ResultInfo result : ResultInfo.of(kind).values()) {
                String by = result.resolution().name().toLowerCase(Locale.ROOT)
                        + (result.item().isEmpty() ? "" : " and " + result.item());
                row("| `" + result.name() + "`", "`" + result.unit().symbol() + "`", by, result.description());
            }
        }
    }

    private void entry(EReference containment) {
        EClass inner = containment.getEReferenceType();
        String name = Kinds.subject(inner)
                .map(subject -> subject.getEReferenceType().getName())
                .orElse(inner == BasinPackage.Literals.WAIVER ? "CODE" : "Name");
        page.append("\n`" + containment.getName() + " " + name + " { ... }`: " + Kinds.description(inner) + "\n");
        ownProperties(inner);
    }

    private void ownProperties(EClass kind) {
        properties(
                kind,
                Kinds.properties(kind).values().stream()
                        .filter(property ->
                                !property.feature().getEContainingClass().isSuperTypeOf(BasinPackage.Literals.SITED))
                        .sorted(Comparator.comparing(
                                property -> !property.feature().isRequired()))
                        .toList());
    }

    private void properties(EClass kind, Collection<PropertyInfo> properties) {
        if (properties.isEmpty()) {
            return;
        }
        row("\n| property", "value", "default", "meaning").append("|---|---|---|---|\n");
        for (PropertyInfo property : properties) {
            String literal = property.feature().getDefaultValueLiteral();
            String byDefault =
                    property.feature().isRequired() ? "required" : literal == null ? "" : "`" + literal + "`";
            String range = property.range().toString();
            row(
                    "| `" + property.name() + "`",
                    value(property) + (range.isEmpty() ? "" : ", " + range),
                    byDefault,
                    property.description() + EffectInfo.of(property.feature()).describe(kind));
        }
    }

    private static String value(PropertyInfo property) {
        return property.unit()
                .map(unit -> (property.holds(Series.class)
                                ? "series"
                                : property.holds(Curve.class) ? "number or curve" : "number")
                        + (property.takesAnyUnit()
                                ? " in a unit that suits the sum"
                                : unit.symbol().isEmpty() ? "" : " in `" + unit.symbol() + "`"))
                .orElse(property.form());
    }

    private StringBuilder row(String... cells) {
        return page.append(String.join(" | ", cells)).append(" |\n");
    }
}
