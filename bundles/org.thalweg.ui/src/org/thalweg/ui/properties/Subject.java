package org.thalweg.ui.properties;

import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.data.edition.Edition;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.units.Measure;
import org.thalweg.dsl.edit.Rewriter;
import org.thalweg.model.Kinds;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.report.network.Notation;
import org.thalweg.ui.open.Analysis;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.validation.Case;

/**
 * The block whose properties are shown, in one state of the model.
 *
 * @param path empty for the basin
 */
record Subject(OpenModel model, List<String> path, Part part, Rewriter text) {
    /** Empty if the model has no such block. */
    static Optional<Subject> find(OpenModel model, List<String> path) {
        Analysis analysis = model.good();
        Optional<Part> part = path.isEmpty()
                ? analysis.model().map(Model::getBasin)
                : analysis.element(path.get(0)).map(Part.class::cast);
        if (path.size() > 1) {
            part = part.flatMap(holder -> Parts.inside(holder).stream()
                    .filter(inner -> inner.getName().equals(path.get(1)))
                    .findFirst());
        }
        return part.map(found -> new Subject(model, path, found, new Rewriter(analysis.reading())));
    }

    /**
     * A viewer's inputs first, then what is required or written, and what all kinds share last. Plain names are the main
     * properties.
     */
    List<PropertyInfo> properties() {
        List<EClass> lineage = part.eClass().getEAllSuperTypes();
        return Kinds.properties(part.eClass()).values().stream()
                .sorted(Comparator.comparing(
                                (PropertyInfo info) -> !Edition.current().letsChange(path, info.name()))
                        .thenComparing(info -> !info.feature().isRequired()
                                && lack(info).isEmpty()
                                && !Origin.of(part).isWritten(info.feature()))
                        .thenComparing(
                                info -> info.feature().getEContainingClass().getEPackage() == BasinPackage.eINSTANCE)
                        .thenComparing(info -> Notation.words(info.name()).contains(" "))
                        .thenComparing(info -> lineage.contains(info.feature().getEContainingClass())))
                .toList();
    }

    Optional<Rewriter.Overriding> overriding(PropertyInfo info) {
        return model.scenario().isEmpty() ? Optional.empty() : text.overriding(model.scenario(), path, info.name());
    }

    private Stream<Problem> at(Place place) {
        return model.good().problems().stream()
                .filter(problem -> problem.place().equals(place));
    }

    private static boolean asksFor(Problem problem, PropertyInfo info) {
        return Code.MISSING_PROPERTY.name().equals(problem.code())
                && problem.cause().contains("'" + info.name() + "'");
    }

    /** The problems of the block that no row shows. */
    List<Problem> problems() {
        return at(Origin.of(part).place())
                .filter(problem ->
                        Kinds.properties(part.eClass()).values().stream().noneMatch(info -> asksFor(problem, info)))
                .toList();
    }

    /** Those from where the property is written up to the next one on its line. */
    List<Problem> problems(PropertyInfo info) {
        Origin origin = Origin.of(part);
        if (!origin.isWritten(info.feature())) {
            return List.of();
        }
        Place key = origin.place(info.feature());
        Predicate<Place> behind = place ->
                place.file().equals(key.file()) && place.line() == key.line() && place.column() >= key.column();
        int next = Stream.concat(
                        part.eClass().getEAllStructuralFeatures().stream().map(origin::place),
                        part.eContents().stream().map(inner -> Origin.of(inner).place()))
                .filter(place -> behind.test(place) && !place.equals(key))
                .mapToInt(Place::column)
                .min()
                .orElse(Integer.MAX_VALUE);
        return model.good().problems().stream()
                .filter(problem ->
                        behind.test(problem.place()) && problem.place().column() < next)
                .toList();
    }

    /** The properties that would do in its place. */
    List<String> alternatives(PropertyInfo info) {
        return lack(info).stream()
                .flatMap(problem -> Kinds.properties(part.eClass()).values().stream()
                        .filter(other -> !other.equals(info)
                                && asksFor(problem, other)
                                && problem.cause().contains("' or '")))
                .map(PropertyInfo::name)
                .toList();
    }

    /** Why the property is needed, if it is and is not given. */
    Optional<Problem> lack(PropertyInfo info) {
        return at(Origin.of(part).place())
                .filter(problem -> asksFor(problem, info))
                .findFirst();
    }

    /** The model's steps, if its basin block says what they are. */
    Optional<Horizon> horizon() {
        try {
            return model.good()
                    .model()
                    .map(Model::getBasin)
                    .filter(basin -> basin.getStart() != null && basin.getEnd() != null)
                    .map(basin -> Horizon.of(
                            new Horizon.Rules(
                                    ChronoUnit.valueOf(basin.getStep().name() + "S"),
                                    basin.getYearStart().getValue(),
                                    0),
                            basin.getStart(),
                            basin.getEnd()));
        } catch (BadInput reportedAsProblem) {
            return Optional.empty();
        }
    }

    /** The unit that the property has or, if it has none, its usual one. */
    String unit(PropertyInfo info) {
        String currency = model.good().checked().ready().map(Case::currency).orElse("$");
        return part.eIsSet(info.feature()) && part.eGet(info.feature()) instanceof Measure given
                ? given.unit().symbol()
                : info.unit()
                        .map(unit -> Edition.current()
                                .units()
                                .from(unit.symbolIn(currency))
                                .symbol())
                        .orElse("");
    }
}
