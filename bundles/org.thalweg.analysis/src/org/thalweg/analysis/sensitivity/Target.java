package org.thalweg.analysis.sensitivity;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Spelling;
import org.thalweg.data.time.Period;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Curve;
import org.thalweg.data.units.Measure;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.dsl.Names;
import org.thalweg.model.Kinds;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;

/** One property of one part of a model. */
record Target(Part part, PropertyInfo property) {
    private static final String ANY = "*";
    private static final Pattern WORD = Pattern.compile("\\s*(\"(?:\\\\.|[^\"\\\\])*\"|[^.+\"]+)\\s*([.+]|$)");

    /**
     * Finds what paths such as {@code Dam.capacity}, {@code catchment.inflow} or {@code World.*.price} name, joined by
     * {@code +}. A kind or a star takes only the parts that have a value.
     */
    static List<Target> all(String paths, Model model) {
        Set<Target> targets = new LinkedHashSet<>();
        List<String> path = new ArrayList<>();
        Matcher word = WORD.matcher(paths);
        for (int at = 0; at < paths.length() && word.region(at, paths.length()).lookingAt(); at = word.end()) {
            path.add(Names.read(word.group(1).strip()));
            if (!".".equals(word.group(2))) {
                targets.addAll(find(path, model));
                path.clear();
            }
            if (word.group(2).isEmpty()) {
                return List.copyOf(targets);
            }
        }
        throw new BadInput(Code.SYNTAX, "'" + paths + "' names no property", "write Element.property");
    }

    private static List<Target> find(List<String> path, Model model) {
        if (path.size() < 2) {
            throw new BadInput(Code.UNKNOWN_PROPERTY, "no property is named", "write " + path.get(0) + ".property");
        }
        String first = path.get(0);
        List<Part> parts = named(first, List.copyOf(model.getElements()));
        boolean several = path.contains(ANY);
        if (parts.isEmpty()
                && ("basin".equals(first) || first.equals(model.getBasin().getName()))) {
            parts = List.of(model.getBasin());
        } else if (parts.isEmpty() && Kinds.elements().containsKey(first)) {
            parts = Parts.ofKind(model, Part.class).stream()
                    .filter(Kinds.elements().get(first)::isInstance)
                    .toList();
            several = true;
        } else if (parts.isEmpty()) {
            throw unknown(first, List.copyOf(model.getElements()));
        }
        for (String name : path.subList(1, path.size() - 1)) {
            List<Part> inner =
                    parts.stream().flatMap(part -> Parts.inside(part).stream()).toList();
            parts = named(name, inner);
            if (parts.isEmpty()) {
                throw unknown(name, inner);
            }
        }
        return withProperty(parts, path, several);
    }

    private static List<Target> withProperty(List<Part> parts, List<String> path, boolean several) {
        String name = path.get(path.size() - 1);
        List<Target> targets = parts.stream()
                .flatMap(part -> Stream.ofNullable(
                                Kinds.properties(part.eClass()).get(name))
                        .map(info -> new Target(part, info)))
                .filter(target -> !several || target.value().isPresent())
                .toList();
        if (targets.isEmpty()) {
            Set<String> known = new TreeSet<>();
            parts.forEach(part -> known.addAll(Kinds.properties(part.eClass()).keySet()));
            throw new BadInput(
                    Code.UNKNOWN_PROPERTY,
                    String.join(".", path.subList(0, path.size() - 1)) + " has no " + name,
                    known.contains(name)
                            ? "name one element to give it one"
                            : Spelling.remedy(name, known, "see the reference"));
        }
        return targets;
    }

    private static List<Part> named(String name, List<Part> parts) {
        return parts.stream()
                .filter(part -> ANY.equals(name) || name.equals(part.getName()))
                .toList();
    }

    static BadInput unknown(String name, List<? extends Part> parts) {
        return new BadInput(
                Code.UNKNOWN_ELEMENT,
                "there is no " + name,
                Spelling.remedy(
                        name, parts.stream().map(Part::getName).distinct().toList(), "check the name"));
    }

    Optional<Object> value() {
        return Optional.ofNullable(part.eGet(property.feature()));
    }

    void scale(double factor) {
        if (!(value().orElse("") instanceof Measure measure)) {
            throw new BadInput(
                    Code.WRONG_VALUE, Origin.of(part).place(), this + " has no number to scale", "set it instead");
        }
        part.eSet(property.feature(), measure.times(factor));
    }

    void set(String text, Model model) {
        EStructuralFeature feature = property.feature();
        part.eSet(feature, read(text, model));
        Origin.of(part).written(feature, Origin.of(part).place(feature));
    }

    private Object read(String text, Model model) {
        try {
            if (property.holds(Series.class) || property.holds(Quantity.class)) {
                Quantity quantity = Quantity.parse(text);
                if (!quantity.unit().dimension().equals(usualUnit().dimension())) {
                    throw wrong(Code.WRONG_DIMENSION, text);
                }
                return property.holds(Series.class) ? Series.of(quantity) : quantity;
            }
            if (property.holds(int.class)) {
                return Integer.valueOf(text);
            }
        } catch (NumberFormatException e) {
            throw wrong(Code.WRONG_VALUE, text);
        }
        if (property.holds(Period.class)) {
            return Period.parse(text);
        }
        if (property.choices().contains(text)) {
            EDataType type = (EDataType) property.feature().getEType();
            return type instanceof EEnum choices ? choices.getEEnumLiteral(text).getInstance() : Boolean.valueOf(text);
        }
        return model.getElements().stream()
                .filter(element -> !property.feature().isMany()
                        && property.feature().getEType().isInstance(element))
                .filter(element -> element.getName().equals(Names.read(text)))
                .findFirst()
                .orElseThrow(() -> wrong(Code.WRONG_VALUE, text));
    }

    private Unit usualUnit() {
        return property.takesAnyUnit() && value().orElse("") instanceof Measure given
                ? given.unit()
                : property.unit().orElseThrow();
    }

    private BadInput wrong(Code code, String text) {
        boolean whole = property.feature().isMany() || property.holds(Curve.class) || property.holds(String.class);
        return new BadInput(
                code,
                Origin.of(part).place(property.feature()),
                this + " cannot be " + text,
                whole ? "scale it if it is a curve, or else compare scenarios" : "give " + property.form());
    }

    @Override
    public String toString() {
        return Parts.path(part, property.feature());
    }
}
