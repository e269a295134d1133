package org.thalweg.validation;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.Place;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Curve;
import org.thalweg.data.units.Quantity;
import org.thalweg.extension.Block;
import org.thalweg.extension.ModelView;
import org.thalweg.extension.registry.Misuse;
import org.thalweg.model.Kinds;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Part;
import org.thalweg.model.derived.Weather;
import org.thalweg.model.water.Exposed;
import org.thalweg.model.water.WaterPackage;

/** A case as a plug-in sees it: by names, and without EMF. */
public record CaseView(Case study) implements ModelView {
    @Override
    public int steps() {
        return study.horizon().steps();
    }

    @Override
    public double seconds(int step) {
        return study.horizon().seconds(step);
    }

    @Override
    public String date(int step) {
        return study.horizon().period(step).toString();
    }

    @Override
    public String currency() {
        return study.currency();
    }

    @Override
    public List<Block> elements(String keyword) {
        EClass kind = Kinds.elements().get(keyword);
        if (kind == null && Kinds.lacking(keyword).isEmpty()) {
            throw new Misuse(keyword + " is no kind of element");
        }
        return study.model().getElements().stream()
                .filter(element -> element.eClass() == kind)
                .map(this::block)
                .toList();
    }

    public Block block(Part part) {
        return new PartView(part, study);
    }

    public static Part part(Block block) {
        if (block instanceof PartView view) {
            return view.part;
        }
        throw new Misuse("a Block must be one that Thalweg gave");
    }

    static Place place(Block block, String property) {
        Part part = part(block);
        return property.isEmpty() ? Origin.of(part).place() : Origin.of(part).place(feature(part, property));
    }

    private static EStructuralFeature feature(Part part, String property) {
        EStructuralFeature feature = part.eClass().getEStructuralFeature(property);
        if (feature == null) {
            throw new Misuse("a " + Kinds.keyword(part.eClass()) + " has no property " + property);
        }
        return feature;
    }

    private record PartView(Part part, Case study) implements Block {
        @Override
        public String name() {
            return part.getName();
        }

        @Override
        public String keyword() {
            return Kinds.keyword(part.eClass());
        }

        @Override
        public boolean has(String property) {
            Object value = value(property);
            return value != null && !(value instanceof List<?> list && list.isEmpty());
        }

        private @Nullable Object value(String property) {
            EStructuralFeature feature = feature(part, property);
            if (feature == WaterPackage.Literals.EXPOSED__EVAPORATION) {
                return Weather.evaporation((Exposed) part).orElse(null);
            }
            if (feature == WaterPackage.Literals.EXPOSED__RAINFALL) {
                return Weather.rainfall((Exposed) part).orElse(null);
            }
            return part.eGet(feature);
        }

        private <T> T value(String property, Class<T> type, String noun) {
            Object value = value(property);
            if (!type.isInstance(value)) {
                throw new Misuse(
                        Parts.path(part) + "." + property + (value == null ? " has no value" : " is no " + noun));
            }
            return type.cast(Objects.requireNonNull(value));
        }

        @Override
        public double number(String property) {
            return value(property) instanceof Integer count
                    ? count
                    : value(property, Quantity.class, "single number").inSi();
        }

        @Override
        public double[] series(String property) {
            return study.sampler()
                    .means(value(property, Series.class, "series"))
                    .clone();
        }

        @Override
        public DoubleUnaryOperator curve(String property) {
            return value(property, Curve.class, "curve")::at;
        }

        @Override
        public String text(String property) {
            return value(property, Object.class, "text").toString();
        }

        @Override
        public Block reference(String property) {
            return new PartView(value(property, Part.class, "reference"), study);
        }

        @Override
        public List<Block> blocks(String property) {
            List<?> parts = value(property, List.class, "list");
            return parts.stream()
                    .<Block>map(one -> new PartView((Part) one, study))
                    .toList();
        }

        @Override
        public String toString() {
            return name();
        }
    }
}
