package org.thalweg.ui.open;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.data.Numbers;
import org.thalweg.data.Place;
import org.thalweg.data.edition.Edition;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Measure;
import org.thalweg.data.units.Quantity;
import org.thalweg.dsl.edit.Rewriter;
import org.thalweg.model.Kinds;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;

/**
 * A number that can be turned: a constant itself, or a factor on a series or a curve.
 *
 * @param path of its block, which is empty for the basin
 * @param present its value in the model, which is 1 for a factor
 * @param least with {@code most}, the values that its property allows
 */
public record Dial(
        List<String> path, String property, Kind kind, double present, String unit, double least, double most) {
    /** What its value is. */
    public enum Kind {
        AMOUNT,
        WHOLE,
        FACTOR
    }

    /** The numbers of an element and of the blocks inside it, or those of the basin. They come as they are written, and defaults last. */
    public static List<Dial> of(Analysis analysis, Optional<String> element) {
        List<Dial> written = new ArrayList<>();
        List<Dial> defaults = new ArrayList<>();
        Optional<Part> subject = element.flatMap(analysis::element)
                .map(Part.class::cast)
                .or(() -> analysis.model().map(Model::getBasin));
        subject.stream()
                .flatMap(part -> Stream.concat(Stream.of(part), Parts.inside(part).stream()))
                .forEach(part -> Kinds.properties(part.eClass()).values().stream()
                        .sorted(Comparator.comparing(
                                (PropertyInfo info) -> Origin.of(part).place(info.feature()),
                                Comparator.comparingInt(Place::line).thenComparingInt(Place::column)))
                        .forEach(info ->
                                of(part, info).ifPresent((part.eIsSet(info.feature()) ? written : defaults)::add)));
        written.addAll(defaults);
        written.removeIf(dial -> !Edition.current().letsChange(dial.path(), dial.property()));
        return written;
    }

    private static Optional<Dial> of(Part part, PropertyInfo info) {
        List<String> path = part.eContainer() instanceof Element holder
                ? List.of(holder.getName(), part.getName())
                : part instanceof Element ? List.of(part.getName()) : List.of();
        Object value = part.eGet(info.feature());
        if (value instanceof Series.Listed list && list.form() == Series.Form.CONSTANT) {
            value = new Quantity(list.values().get(0), list.unit());
        }
        PropertyInfo.Range range = info.range();
        if (value instanceof Quantity amount) {
            double size = info.unit()
                            .filter(usual -> !info.takesAnyUnit())
                            .orElse(amount.unit())
                            .inSi()
                    / amount.unit().inSi();
            return Optional.of(new Dial(
                    path,
                    info.name(),
                    Kind.AMOUNT,
                    amount.value(),
                    amount.unit().symbol(),
                    range.least() * size,
                    range.most() * size));
        }
        if (value instanceof Integer whole && part.eIsSet(info.feature())) {
            return Optional.of(new Dial(path, info.name(), Kind.WHOLE, whole, "", range.least(), range.most()));
        }
        return value instanceof Measure
                ? Optional.of(new Dial(path, info.name(), Kind.FACTOR, 1, "", 0, Double.POSITIVE_INFINITY))
                : Optional.empty();
    }

    public String name() {
        return (path.isEmpty() ? "basin" : String.join(".", path)) + "." + property;
    }

    /** Such as {@code Dam.capacity = 150 Mm3} or {@code Spring.inflow × 0.8}. */
    public String describe(double value) {
        return name() + (kind == Kind.FACTOR ? " × " : " = ") + text(value);
    }

    private String text(double value) {
        return (Numbers.result(value) + " " + unit).strip();
    }

    /** In a scenario, if one is named. */
    void write(double value, Rewriter text, String scenario) {
        if (kind == Kind.FACTOR && scenario.isEmpty()) {
            text.scale(path, property, value);
        } else if (kind == Kind.FACTOR) {
            text.scaleIn(scenario, path, property, value);
        } else if (scenario.isEmpty()) {
            text.set(path, property, text(value));
        } else {
            text.setIn(scenario, path, property, text(value));
        }
    }
}
