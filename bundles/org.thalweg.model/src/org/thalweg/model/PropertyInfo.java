package org.thalweg.model;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Period;
import org.thalweg.data.units.Unit;

/**
 * A property's declaration.
 *
 * @param unit the usual unit, which fixes the dimension; empty for what is no measure
 * @param argumentUnit the same for a curve's argument
 * @param dispensable whether its element stays on when the element that it refers to is switched off
 */
public record PropertyInfo(
        EStructuralFeature feature,
        String description,
        Optional<Unit> unit,
        Optional<Unit> argumentUnit,
        Range range,
        boolean dispensable) {

    /** The allowed values, in the property's usual unit. */
    public record Range(double least, boolean leastAllowed, double most, boolean mostAllowed) {
        /** Forgives the last bit, which a change of unit may have moved. */
        public boolean contains(double value) {
            double slack = 1e-12 * Math.abs(value);
            return Double.isFinite(value)
                    && (leastAllowed ? value + slack >= least : value - slack > least)
                    && (mostAllowed ? value - slack <= most : value + slack < most);
        }

        /** Such as {@code at least 0 and below 100}; empty if anything goes. */
        @Override
        public String toString() {
            StringJoiner words = new StringJoiner(" and ");
            if (Double.isFinite(least)) {
                words.add((leastAllowed ? "at least " : "above ") + Numbers.exact(least));
            }
            if (Double.isFinite(most)) {
                words.add((mostAllowed ? "at most " : "below ") + Numbers.exact(most));
            }
            return words.toString();
        }
    }

    public static PropertyInfo of(EStructuralFeature feature) {
        Function<String, Optional<Double>> bound =
                key -> Kinds.note(feature, key).map(Double::valueOf);
        Optional<Double> above = bound.apply("above");
        Optional<Double> below = bound.apply("below");
        return new PropertyInfo(
                feature,
                Kinds.note(feature, "doc").orElse(""),
                Kinds.note(feature, "unit").map(Unit::of),
                Kinds.note(feature, "of").map(Unit::of),
                new Range(
                        above.or(() -> bound.apply("min")).orElse(Double.NEGATIVE_INFINITY),
                        above.isEmpty(),
                        below.or(() -> bound.apply("max")).orElse(Double.POSITIVE_INFINITY),
                        below.isEmpty()),
                Kinds.note(feature, "dispensable").isPresent());
    }

    public String name() {
        return feature.getName();
    }

    /** Whether its dimension follows from the element's other properties, so that {@link #unit} does not fix it. */
    public boolean takesAnyUnit() {
        return Kinds.note(feature, "anyUnit").isPresent();
    }

    /** Whether its element means nothing without the one that it refers to, and so goes off with it unremarked. */
    public boolean follows() {
        return Kinds.note(feature, "follows").isPresent();
    }

    public boolean holds(Class<?> type) {
        return feature.getEType().getInstanceClass() == type;
    }

    /** The words that it takes, if they form a fixed list. */
    public List<String> choices() {
        if (feature.getEType() instanceof EEnum choices) {
            return choices.getELiterals().stream().map(EEnumLiteral::getName).toList();
        }
        return holds(boolean.class) ? List.of("true", "false") : List.of();
    }

    /** What to write after the colon, for messages and the manual. */
    public String form() {
        if (feature instanceof EReference reference) {
            String kinds = Kinds.choices(reference.getEReferenceType());
            return feature.isMany() ? "a list of " + kinds + " names" : "the name of a " + kinds;
        }
        if (feature.getEType() instanceof EEnum) {
            return "one of " + String.join(", ", choices());
        }
        if (holds(Expression.class)) {
            return "a sum of results, such as Town.withdrawal - 0.3 * Dam.outflow";
        }
        if (takesAnyUnit()) {
            return "a number in a unit that suits the sum";
        }
        if (unit.isPresent()) {
            String symbol = unit.get().symbol();
            if ("deg".equals(symbol)) {
                return "an angle, such as 30 deg";
            }
            return symbol.isEmpty() ? "a plain number" : unit.get().dimension().noun() + ", such as 5 " + symbol;
        }
        if (holds(Period.class)) {
            return "a date, such as 2023-01";
        }
        return holds(boolean.class) ? "true or false" : holds(int.class) ? "a whole number" : "text in quotes";
    }
}
