package org.thalweg.validation;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Curve;
import org.thalweg.data.units.Dimension;
import org.thalweg.data.units.Measure;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Kinds;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;

/** Every value lies in the range that its property declares, and every series covers the horizon. */
final class ValueRanges implements Rule {
    @Override
    public void checkModel(Model model, Findings findings) {
        forEachValue(findings, (part, property) -> {
            Object value = part.eGet(property.feature());
            if (value instanceof Integer whole) {
                check(part, property, whole, Unit.ONE, "", findings);
            } else if (value instanceof Measure measure) {
                for (double number : Values.written(measure)) {
                    if (!check(part, property, number, measure.unit(), "", findings)) {
                        break;
                    }
                }
            }
            if (value instanceof Curve curve
                    && !curve.isPolynomial()
                    && curve.argumentUnit().dimension().equals(Dimension.VOLUME)
                    && !findings.hasError(part, property.feature())) {
                checkRises(part, property, curve, findings);
            }
            if (value instanceof Series.Listed list && list.form() == Series.Form.ONE_OF) {
                findings.report(
                        Code.MEAN_OF_OUTCOMES,
                        part,
                        property.feature(),
                        Parts.path(part, property.feature()) + " is uncertain, and run takes the mean of its outcomes",
                        "expect more benefit than an operator without foresight would reach");
            }
        });
    }

    @Override
    public void checkSeries(Case study, Findings findings) {
        forEachValue(findings, (part, property) -> {
            if (part.eGet(property.feature()) instanceof Series series && !Values.isConstant(series)) {
                try {
                    double[] means = study.sampler().means(series);
                    if (!(series instanceof Series.Listed)) {
                        checkSampled(study, part, property, means, findings);
                    }
                } catch (BadInput fault) {
                    Place place = Origin.of(part).valuePlace(property.feature());
                    Problem problem = fault.at(place, Parts.path(part, property.feature()));
                    if (series instanceof Series.Filed filed) {
                        findings.addOnce(problem, filed.file(), fault);
                    } else {
                        findings.add(problem);
                    }
                }
            }
        });
    }

    private static void checkSampled(Case study, Part part, PropertyInfo property, double[] means, Findings findings) {
        Unit usual = property.takesAnyUnit()
                ? ((Measure) part.eGet(property.feature())).unit()
                : property.unit().orElseThrow();
        double size = usual.inSi();
        IntStream.range(0, means.length)
                .filter(t -> !property.range().contains(means[t] / size))
                .findFirst()
                .ifPresent(t -> check(
                        part,
                        property,
                        means[t] / size,
                        usual,
                        " in " + study.horizon().period(t),
                        findings));
    }

    private static void forEachValue(Findings findings, BiConsumer<Part, PropertyInfo> action) {
        for (Part part : findings.parts()) {
            for (PropertyInfo property : Kinds.properties(part.eClass()).values()) {
                if (part.eIsSet(property.feature())) {
                    action.accept(part, property);
                }
            }
        }
    }

    /** A surface or a level cannot shrink as a store fills. */
    private static void checkRises(Part part, PropertyInfo property, Curve curve, Findings findings) {
        List<Double> values = curve.values();
        IntStream.range(1, values.size())
                .filter(i -> values.get(i) < values.get(i - 1))
                .findFirst()
                .ifPresent(i -> findings.report(
                        Code.FALLING_CURVE,
                        part,
                        property.feature(),
                        Parts.path(part, property.feature()) + " falls from " + Numbers.result(values.get(i - 1))
                                + " to " + new Quantity(Numbers.clean(values.get(i)), curve.unit())
                                + " as the storage rises",
                        "list its values in the order of their storages"));
    }

    private static boolean check(
            Part part, PropertyInfo property, double value, Unit unit, String when, Findings findings) {
        Unit usual = property.unit().orElse(Unit.ONE);
        if (property.range().contains(value * unit.inSi() / usual.inSi())) {
            return true;
        }
        String limits = property.range().toString();
        findings.report(
                Code.OUT_OF_RANGE,
                part,
                property.feature(),
                Parts.path(part, property.feature()) + " is " + new Quantity(Numbers.clean(value), unit) + when,
                limits.isEmpty() ? "make it smaller" : ("make it " + limits + " " + usual.symbol()).strip());
        return false;
    }
}
