package org.thalweg.validation.fix;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.data.Problem;
import org.thalweg.data.Spelling;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Curve;
import org.thalweg.data.units.Dimension;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.dsl.ModelReader;
import org.thalweg.dsl.edit.Passage;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.Model;
import org.thalweg.model.water.Reservoir;
import org.thalweg.model.water.WaterPackage.Literals;

/** The fixes that change one value or its unit. */
record ValueFixes(Passage passage, ModelReader.Reading reading) {
    Stream<QuickFix> unit(String unit) {
        return passage.unit().stream().map(old -> new QuickFix("Make the unit " + unit, passage.withUnit(unit)));
    }

    /** For a misspelt word from a fixed list. */
    Stream<QuickFix> choice() {
        List<String> choices = passage.property().map(PropertyInfo::choices).orElse(List.of());
        return passage.word().flatMap(word -> Spelling.nearest(word, choices)).stream()
                .map(word -> new QuickFix("Change to " + word, passage.withValue(word)));
    }

    /** For a unit that is missing, or an amount where a rate belongs. */
    Stream<QuickFix> dimension() {
        // A curve has two units, and the message does not say which is wrong.
        Optional<Unit> usual =
                passage.property().filter(info -> !info.holds(Curve.class)).flatMap(PropertyInfo::unit);
        Optional<String> given = passage.unit().map(String::strip);
        if (usual.isEmpty() || given.isEmpty() || usual.get().symbol().isEmpty()) {
            return Stream.empty();
        }
        if (given.get().isEmpty()) {
            return unit(usual.get().symbolIn(basin().map(Basin::getCurrency).orElse("$")));
        }
        boolean isAmount = Unit.of(given.get())
                .dimension()
                .per(Dimension.TIME)
                .equals(usual.get().dimension());
        return Stream.of(basin().map(basin -> basin.getStep().getName()).orElse("month"), "year")
                .filter(time -> isAmount)
                .flatMap(time -> unit(given.get() + "/" + time));
    }

    /** For a share that was written as 20 and meant as 20 %. */
    Stream<QuickFix> percent() {
        boolean isShare = passage.property()
                .flatMap(PropertyInfo::unit)
                .filter(usual -> "%".equals(usual.symbol()))
                .isPresent();
        return isShare && passage.unit().filter(String::isBlank).isPresent() ? unit("%") : Stream.empty();
    }

    /** For a first or last storage above a constant capacity, in the model as written. */
    Stream<QuickFix> fill(Problem problem) {
        return reading.model().stream()
                .flatMap(model -> Parts.ofKind(model, Reservoir.class).stream())
                .filter(dam -> List.of(dam.getName()).equals(passage.path()))
                .flatMap(dam -> Stream.of(Literals.STORE__INITIAL, Literals.STORE__FINAL)
                        .filter(level -> Origin.of(dam).place(level).equals(problem.place()))
                        .flatMap(level -> capacity(dam)
                                .filter(full ->
                                        dam.eGet(level) instanceof Quantity volume && volume.inSi() > full.inSi())))
                .map(full -> new QuickFix("Lower it to the capacity of " + full, passage.withValue(full.toString())));
    }

    private static Stream<Quantity> capacity(Reservoir dam) {
        return dam.getCapacity() instanceof Series.Listed list && list.form() == Series.Form.CONSTANT
                ? Stream.of(new Quantity(list.values().get(0), list.unit()))
                : Stream.empty();
    }

    private Optional<Basin> basin() {
        return reading.model().map(Model::getBasin);
    }
}
