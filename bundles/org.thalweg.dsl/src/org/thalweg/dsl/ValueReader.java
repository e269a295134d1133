package org.thalweg.dsl;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Problem;
import org.thalweg.data.time.Period;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Curve;
import org.thalweg.data.units.Dimension;
import org.thalweg.data.units.Measure;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.dsl.syntax.ParsedFile;
import org.thalweg.dsl.syntax.tree.Amount;
import org.thalweg.dsl.syntax.tree.Call;
import org.thalweg.dsl.syntax.tree.Formula;
import org.thalweg.dsl.syntax.tree.Moment;
import org.thalweg.dsl.syntax.tree.Sequence;
import org.thalweg.dsl.syntax.tree.Value;
import org.thalweg.dsl.syntax.tree.Word;
import org.thalweg.model.Expression;
import org.thalweg.model.Parts;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Part;

/** Reads what stands after a colon as the type that the property declares. */
final class ValueReader {
    static final Map<String, Series.Form> FORMS =
            Map.of("monthly", Series.Form.MONTHLY, "yearly", Series.Form.YEARLY, "oneOf", Series.Form.ONE_OF);

    private final ParsedFile file;
    private final Scope scope;
    private final List<Problem> problems;

    ValueReader(ParsedFile file, Scope scope, List<Problem> problems) {
        this.file = file;
        this.scope = scope;
        this.problems = problems;
    }

    /** Empty if the value is faulty, which is then reported. */
    Optional<?> read(Part owner, PropertyInfo info, Value value) {
        try {
            if (info.feature() instanceof EReference reference) {
                return reference.isMany()
                        ? references(info, reference, value)
                        : scope.find(word(info, value), reference.getEReferenceType());
            }
            if (info.holds(Expression.class) && value instanceof Formula formula) {
                return new FormulaReader(scope).read(formula);
            }
            return Optional.of(attribute(info, value));
        } catch (BadInput fault) {
            problems.add(fault.at(file.place(value), Parts.path(owner, info.feature())));
            return Optional.empty();
        }
    }

    private Optional<List<Element>> references(PropertyInfo info, EReference reference, Value value) {
        List<Value> items = value instanceof Sequence list && isBare(list) ? list.getItems() : List.of(value);
        List<Element> elements = new ArrayList<>();
        for (Value item : items) {
            Optional<Element> element = scope.find(word(info, item), reference.getEReferenceType());
            if (element.isPresent() && elements.contains(element.get())) {
                throw new BadInput(Code.DUPLICATE, element.get().getName() + " is listed twice", "list it once");
            }
            element.ifPresent(elements::add);
        }
        if (items.isEmpty()) {
            throw wrongForm(info);
        }
        return elements.size() == items.size() ? Optional.of(elements) : Optional.empty();
    }

    private static boolean isBare(Sequence list) {
        return list.getForm() == null && list.getUnit() == null && list.getImage() == null;
    }

    private Object attribute(PropertyInfo info, Value value) {
        if (info.unit().isPresent()) {
            return measure(
                    info, info.takesAnyUnit() ? written(value) : info.unit().get(), value);
        }
        if (info.holds(Period.class)) {
            return Period.parse(value instanceof Moment moment ? moment.getText() : digits(info, value));
        }
        if (info.holds(int.class)) {
            return Integer.valueOf(digits(info, value));
        }
        String word = word(info, value);
        if (info.feature().getEType() instanceof EEnum choices && choices.getEEnumLiteral(word) != null) {
            return choices.getEEnumLiteral(word).getInstance();
        }
        if (info.holds(boolean.class) && ("true".equals(word) || "false".equals(word))) {
            return Boolean.valueOf(word);
        }
        if (info.holds(String.class)) {
            return word;
        }
        throw wrongForm(info);
    }

    private static Unit written(Value value) {
        return unit(
                value instanceof Amount amount
                        ? amount.getUnit()
                        : value instanceof Sequence list
                                ? list.getUnit()
                                : value instanceof Call call ? call.getUnit() : null);
    }

    private Measure measure(PropertyInfo info, Unit usual, Value value) {
        if (value instanceof Amount amount) {
            Quantity quantity = quantity(amount);
            List<Double> one = List.of(quantity.value());
            Unit unit = checked(quantity.unit(), usual);
            if (info.holds(Curve.class)) {
                return new Curve(List.of(0.0), info.argumentUnit().orElseThrow(), one, unit);
            }
            return info.holds(Series.class) ? new Series.Listed(Series.Form.CONSTANT, one, unit) : quantity;
        }
        if (info.holds(Curve.class) && value instanceof Sequence points) {
            return curve(points, info.argumentUnit().orElseThrow(), usual);
        }
        if (info.holds(Series.class) && value instanceof Sequence list) {
            return listed(list, usual);
        }
        if (info.holds(Series.class) && value instanceof Call call) {
            return filed(call, usual);
        }
        throw wrongForm(info);
    }

    private static Curve curve(Sequence points, Unit argument, Unit usual) {
        Sequence image = points.getImage();
        if ("polynomial".equals(points.getForm())) {
            return polynomial(points, argument, usual);
        }
        if (!"curve".equals(points.getForm())
                || image == null
                || points.getItems().isEmpty()) {
            throw new BadInput(
                    Code.WRONG_VALUE,
                    "this is no curve",
                    "write curve [0, 100] " + argument.symbol() + " -> [1, 5] " + usual.symbol());
        }
        return new Curve(
                numbers(points),
                checked(unit(points.getUnit()), argument),
                numbers(image),
                checked(unit(image.getUnit()), usual));
    }

    private static Curve polynomial(Sequence terms, Unit argument, Unit usual) {
        Sequence image = terms.getImage();
        if (image == null || !image.getItems().isEmpty() || terms.getItems().isEmpty()) {
            throw new BadInput(
                    Code.WRONG_VALUE,
                    "this is no polynomial",
                    "write its coefficients from the constant upwards, then both units: polynomial [5, 0.2, -0.001] "
                            + argument.symbol() + " -> " + usual.symbol());
        }
        return new Curve(
                List.of(),
                checked(unit(terms.getUnit()), argument),
                numbers(terms),
                checked(unit(image.getUnit()), usual));
    }

    private static Series listed(Sequence list, Unit usual) {
        Series.Form form = list.getForm() == null ? Series.Form.BY_STEP : FORMS.get(list.getForm());
        if (form == null || list.getImage() != null) {
            throw new BadInput(
                    Code.WRONG_VALUE,
                    "this kind of list does not fit here",
                    "write [...] by step, or monthly, yearly or oneOf before it");
        }
        if (list.getItems().isEmpty()) {
            throw new BadInput(Code.SERIES_LENGTH, "the list is empty", "give its values");
        }
        return new Series.Listed(form, numbers(list), checked(unit(list.getUnit()), usual));
    }

    private Series filed(Call call, Unit usual) {
        FileCall read = FileCall.of(call);
        Unit unit = unit(call.getUnit());
        // A file's rows have a length, so they may hold totals where a rate is wanted.
        boolean amounts = unit.dimension().per(Dimension.TIME).equals(usual.dimension()) && !unit.equals(Unit.ONE);
        return new Series.Filed(
                beside(file.file(), read.path()),
                read.column(),
                amounts ? unit : checked(unit, usual),
                amounts,
                read.factor(),
                read.options());
    }

    /** A path that is written in a file counts from that file's folder, with either kind of slash. */
    static Path beside(Path file, String written) {
        try {
            return file.resolveSibling(written.replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw new BadInput(Code.FILE_UNREADABLE, written + " is no file name", "remove its unusual characters");
        }
    }

    private static Unit checked(Unit unit, Unit usual) {
        if (unit.dimension().equals(usual.dimension())) {
            return unit;
        }
        String given = unit.equals(Unit.ONE)
                ? "the unit is missing"
                : unit.symbol() + " is " + unit.dimension().noun();
        throw new BadInput(
                Code.WRONG_DIMENSION,
                given + ", and " + usual.dimension().noun() + " belongs here",
                usual.equals(Unit.ONE) ? "remove the unit" : "use a unit such as " + usual.symbol());
    }

    private static List<Double> numbers(Sequence list) {
        List<Double> numbers = new ArrayList<>();
        for (Value item : list.getItems()) {
            if (!(item instanceof Amount amount) || amount.getUnit() != null) {
                throw new BadInput(
                        Code.WRONG_VALUE,
                        "item " + (numbers.size() + 1) + " of the list is no plain number",
                        "list numbers only, with one unit after the bracket");
            }
            numbers.add(quantity(amount).value());
        }
        return numbers;
    }

    static Quantity quantity(Amount amount) {
        double number = Double.parseDouble(amount.getNumber().replace("_", ""));
        if (Math.abs(number) > 1e30) {
            throw new BadInput(Code.OUT_OF_RANGE, amount.getNumber() + " is too large", "leave a limit out to lift it");
        }
        return new Quantity(number, unit(amount.getUnit()));
    }

    private static Unit unit(@Nullable String text) {
        return text == null ? Unit.ONE : Unit.of(text);
    }

    static boolean isWhole(Value value) {
        return value instanceof Amount amount
                && amount.getUnit() == null
                && amount.getNumber().matches("\\d{1,9}");
    }

    private static String digits(PropertyInfo info, Value value) {
        if (isWhole(value)) {
            return ((Amount) value).getNumber();
        }
        throw wrongForm(info);
    }

    private static String word(PropertyInfo info, Value value) {
        if (value instanceof Word word) {
            return Names.read(word.getText());
        }
        throw wrongForm(info);
    }

    private static BadInput wrongForm(PropertyInfo info) {
        return new BadInput(Code.WRONG_VALUE, "this value does not fit", "write " + info.form());
    }
}
