package org.thalweg.dsl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Enumerator;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Problem;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Curve;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.dsl.syntax.ParsedFile;
import org.thalweg.dsl.syntax.tree.Block;
import org.thalweg.dsl.syntax.tree.Property;
import org.thalweg.model.Expression;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;

/** One property's value to text and back. The paths of data files count from the given model file. */
public final class ValueText {
    private ValueText() {}

    /** @throws BadInput if the text is no value of this property */
    public static Object read(Model model, Part part, String property, String text, Path file) {
        PropertyInfo info = Scope.property(part, property);
        ParsedFile parsed = new ParsedFile(file, "kind Name { key: " + text + "\n}");
        List<?> statements = parsed.document().getStatements();
        if (!parsed.problems().isEmpty()
                || statements.size() != 1
                || !(statements.get(0) instanceof Block block)
                || block.getMembers().size() != 1
                || !(block.getMembers().get(0) instanceof Property written)) {
            throw new BadInput(Code.WRONG_VALUE, "'" + text + "' cannot be read as one value", "write " + info.form());
        }
        Scope scope = new Scope();
        model.getElements().forEach(scope::declare);
        List<Problem> problems = new ArrayList<>();
        return new ValueReader(parsed, scope, problems)
                .read(part, info, written.getValue())
                .orElseThrow(() -> problems.stream()
                        .map(problem -> new BadInput(Code.WRONG_VALUE, problem.cause(), problem.remedy()))
                        .findFirst()
                        .orElse(new BadInput(Code.DUPLICATE, "two elements have this name", "rename one")));
    }

    /** @throws BadInput for a series that only a scenario can make */
    public static String write(Object value, Path file) {
        if (value instanceof Part part) {
            return Names.write(part.getName());
        }
        if (value instanceof List<?> parts) {
            return parts.stream().map(part -> write(part, file)).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Series series) {
            return series(series, file);
        }
        if (value instanceof Curve curve) {
            return curve(curve);
        }
        if (value instanceof Expression sum) {
            return sum.written(Names::write);
        }
        if (value instanceof Enumerator choice) {
            return choice.getName();
        }
        return value instanceof String text ? Names.quote(text) : value.toString();
    }

    private static String series(Series series, Path file) {
        if (series instanceof Series.Filed filed) {
            return withUnit(FileCall.text(filed, file), filed.unit());
        }
        if (!(series instanceof Series.Listed listed)) {
            throw new BadInput(
                    Code.WRONG_VALUE, "a grown or shifted series has no text", "make that change in a scenario");
        }
        if (listed.form() == Series.Form.CONSTANT) {
            return new Quantity(listed.values().get(0), listed.unit()).toString();
        }
        String form = ValueReader.FORMS.entrySet().stream()
                .filter(entry -> entry.getValue() == listed.form())
                .map(Map.Entry::getKey)
                .collect(Collectors.joining());
        return (form + " " + numbers(listed.values(), listed.unit())).strip();
    }

    private static String curve(Curve curve) {
        if (curve.isPolynomial()) {
            return "polynomial " + numbers(curve.values(), curve.argumentUnit()) + " -> "
                    + curve.unit().symbol();
        }
        return curve.arguments().equals(List.of(0.0))
                ? new Quantity(curve.values().get(0), curve.unit()).toString()
                : "curve " + numbers(curve.arguments(), curve.argumentUnit()) + " -> "
                        + numbers(curve.values(), curve.unit());
    }

    private static String numbers(List<Double> numbers, Unit unit) {
        return withUnit(numbers.stream().map(Numbers::exact).collect(Collectors.joining(", ", "[", "]")), unit);
    }

    private static String withUnit(String text, Unit unit) {
        return (text + " " + unit.symbol()).strip();
    }
}
