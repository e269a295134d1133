package org.thalweg.tests.validation;

import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Period;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Curve;
import org.thalweg.data.units.Measure;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Expression;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.water.WaterSupply;

/** Values for a property that differ from the one that it has, made from its declaration alone. */
final class OtherValues {
    /** So near to 1 that shares still add up. */
    private static final double FACTOR = 0.999;

    private OtherValues() {}

    static List<?> of(Model model, Part part, PropertyInfo info) {
        EStructuralFeature property = info.feature();
        Object now = part.eIsSet(property) || property.getDefaultValueLiteral() != null ? part.eGet(property) : null;
        if (property instanceof EReference reference) {
            return model.getElements().stream()
                    .filter(reference.getEReferenceType()::isInstance)
                    .filter(other ->
                            other != part && other != now && !(now instanceof List<?> list && list.contains(other)))
                    .filter(other -> !isImplied(part, property, other))
                    .map(other -> reference.isMany() ? List.of(other) : other)
                    .toList();
        }
        if (property.getEType() instanceof EEnum words) {
            return words.getELiterals().stream()
                    .map(literal -> literal.getInstance())
                    .filter(word -> word != now)
                    .toList();
        }
        if (info.holds(boolean.class)) {
            return List.of(now == null ? !model.getBasin().isCyclic() : !(Boolean) now);
        }
        if (info.holds(int.class)) {
            return List.of(now == null ? 2024 : (Integer) now + 1);
        }
        if (info.holds(Period.class)) {
            return List.of(Period.parse(now != null && now.toString().startsWith("2024") ? "2025-01" : "2024-01"));
        }
        if (now instanceof Expression sum) {
            return List.of(new Expression(sum.terms().stream()
                    .map(term -> new Expression.Term(
                            term.factor().times(FACTOR), term.element(), term.item(), term.result()))
                    .toList()));
        }
        if (info.holds(Expression.class)) {
            // Whatever lacks a sum has a measure, and both together are an error.
            return List.of();
        }
        return List.of(info.holds(String.class) ? "value" : measure(info, (Measure) now));
    }

    /** To name what holds anyway, such as the intake as the point of return, is no change. */
    private static boolean isImplied(Part part, EStructuralFeature property, Element other) {
        return part instanceof WaterSupply site
                && (property.getName().equals("returnTo") && other == site.getAt()
                        || property.getName().equals("seepTo") && other == site.getAquifer()
                        || property.getName().equals("weather") && other == site.getAt());
    }

    private static Measure measure(PropertyInfo info, @Nullable Measure now) {
        if (now != null && !now.equals(now.times(2))) {
            return now.times(FACTOR);
        }
        Unit unit = info.unit().orElseThrow();
        if (info.holds(Curve.class)) {
            Unit argument = info.argumentUnit().orElseThrow();
            return new Curve(List.of(0.0, 500.0), argument, List.of(7.0, 9.0), unit);
        }
        double number = DoubleStream.of(7, 0.7, -0.7, 30)
                .filter(info.range()::contains)
                .findFirst()
                .orElseThrow();
        Quantity quantity = new Quantity(number, unit);
        return info.holds(Series.class) ? Series.of(quantity) : quantity;
    }
}
