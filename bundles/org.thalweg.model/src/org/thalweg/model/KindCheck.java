package org.thalweg.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Curve;
import org.thalweg.data.units.Dimension;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.extension.registry.Misuse;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.model.water.WaterPackage;

/** Tries a plug-in's declarations as it is loaded, so that none fails later, when a model or a drawing reads it. */
final class KindCheck {
    private static final List<Class<?>> MEASURES = List.of(Series.class, Quantity.class, Curve.class);
    private static final List<Class<?>> PLAIN = List.of(String.class, boolean.class, int.class);
    private static final List<String> DIAGRAMS = List.of("river", "grid", "trade");
    private static final List<String> LINKS = List.of("feed", "draw", "back", "tie");

    private KindCheck() {}

    static void check(EClass kind) {
        about(kind.getName(), () -> {
            require(Kinds.keyword(kind).matches("[a-z][A-Za-z0-9]*"), "its keyword is no single word");
            require(Kinds.note(kind, "carries").isEmpty(), "only a reference carries a result");
            Kinds.note(kind, "diagram").ifPresent(views -> List.of(views.split(" "))
                    .forEach(view -> require(DIAGRAMS.contains(view), "its diagram is none of " + DIAGRAMS)));
            Map<String, ResultInfo> results = ResultInfo.of(kind);
            EAnnotation own = kind.getEAnnotation("thalweg/results");
            for (String name : own == null ? Set.<String>of() : own.getDetails().keySet()) {
                ResultInfo result = Objects.requireNonNull(results.get(name));
                require(
                        result.resolution() == ResultInfo.Resolution.STEP
                                && result.item().isEmpty(),
                        "its result " + name + " is not by step");
                require(
                        !ResultInfo.of(kind.getESuperTypes().get(0)).containsKey(name),
                        "it inherits the result " + name);
            }
        });
        for (EStructuralFeature feature : kind.getEStructuralFeatures()) {
            about(kind.getName() + "." + feature.getName(), () -> check(kind, feature));
        }
    }

    private static void check(EClass kind, EStructuralFeature feature) {
        require(feature.getEType() != null && !feature.getEType().eIsProxy(), "its type is unknown");
        require(
                kind.getEAllStructuralFeatures().stream()
                        .noneMatch(other -> other != feature && other.getName().equals(feature.getName())),
                "the name is taken");
        if (feature instanceof EReference reference) {
            check(kind, reference);
            return;
        }
        PropertyInfo property = PropertyInfo.of(feature);
        require(!property.description().isEmpty(), "it has no doc");
        if (MEASURES.stream().anyMatch(property::holds)) {
            require(property.unit().isPresent(), "it has no unit");
            require(!property.holds(Curve.class) || property.argumentUnit().isPresent(), "its argument has no unit");
        } else {
            require(
                    feature.getEType() instanceof EEnum || PLAIN.stream().anyMatch(property::holds),
                    "its type is no Series, Quantity, Curve, EString, EBoolean, EInt or EEnum");
        }
        require(!feature.isMany(), "only a reference can be a list");
        require(
                feature.getDefaultValueLiteral() == null || feature.getDefaultValue() != null,
                "its default cannot be read");
        Object usual = feature.getDefaultValue();
        if ((usual instanceof Quantity quantity ? Series.of(quantity) : usual) instanceof Series.Listed listed) {
            Unit unit = property.unit().orElseThrow();
            require(listed.unit().dimension().equals(unit.dimension()), "its default is not in " + unit.symbol());
        }
    }

    private static void check(EClass kind, EReference reference) {
        EClass target = reference.getEReferenceType();
        if (reference.isContainment()) {
            require(
                    reference.isMany()
                            && Kinds.isAdded(target)
                            && !target.isAbstract()
                            && !BasinPackage.Literals.ELEMENT.isSuperTypeOf(target),
                    "inner blocks must be a list of a Part of the plug-in's");
            return;
        }
        require(BasinPackage.Literals.ELEMENT.isSuperTypeOf(target), "it refers to no kind of element");
        require(Kinds.note(reference, "doc").isPresent(), "it has no doc");
        Kinds.note(reference, "link").ifPresent(link -> {
            require(LINKS.contains(link), "its link is none of " + LINKS);
            require(
                    DIAGRAMS.contains(Kinds.note(reference, "diagram").orElse("")),
                    "its diagram is none of " + DIAGRAMS);
        });
        for (String key : List.of("carries", "takes", "gives")) {
            Kinds.note(reference, key)
                    .ifPresent(result -> require(
                            ResultInfo.of(kind).containsKey(result),
                            "it " + key + " " + result + ", which is no result"));
        }
        for (Exchange exchange : Exchange.at(reference)) {
            ResultInfo result = Objects.requireNonNull(ResultInfo.of(kind).get(exchange.result()));
            boolean isWater =
                    WaterPackage.Literals.RIVER_NODE.isSuperTypeOf(target) || target == WaterPackage.Literals.AQUIFER;
            boolean isPower = EnergyPackage.Literals.POWER_MARKET.isSuperTypeOf(target);
            require(
                    !reference.isMany()
                            && result.resolution() == ResultInfo.Resolution.STEP
                            && (isWater || isPower)
                            && result.unit().dimension().equals(isWater ? Dimension.FLOW : Dimension.POWER),
                    "it can take or give only a flow at one river node or aquifer, or a power at one market, by step");
        }
    }

    private static void about(@Nullable String subject, Runnable check) {
        try {
            check.run();
        } catch (RuntimeException e) {
            throw new Misuse(subject + ": " + e.getMessage());
        }
    }

    private static void require(boolean sound, String otherwise) {
        if (!sound) {
            throw new Misuse(otherwise);
        }
    }
}
