package org.thalweg.analysis.sensitivity;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Dimension;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.basin.Model;

/**
 * Properties that are varied together, and the values to try.
 *
 * @param scales whether the levels multiply what the scenario has, or take its place
 * @param unit of the levels, as written; empty for factors and for what is no quantity
 * @param levels as written, without the unit
 */
public record Factor(String paths, boolean scales, String unit, List<String> levels) {
    private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    private static final Pattern AMOUNT = Pattern.compile("(" + NUMBER + ")\\s*([^-+\\d.:\\s].*)?");
    private static final Pattern RANGE =
            Pattern.compile("(" + NUMBER + "):(" + NUMBER + "):(\\d{1,4})\\s*([^\\d.:\\s].*)?");
    private static final String USUAL_FACTORS = "0.8,1.2";

    /** From {@code Spring.inflow=0.5,0.8,1.2}, {@code Spring.inflow=50:150:5 %}, or the path alone for a fifth less and more. */
    public static Factor scaling(String text) {
        Factor read = parse(text.contains("=") ? text : text + "=" + USUAL_FACTORS);
        Unit unit = read.unit.isEmpty() ? Unit.ONE : Unit.of(read.unit);
        if (!read.isNumeric() || !unit.dimension().equals(Dimension.NONE)) {
            throw new BadInput(
                    Code.WRONG_VALUE, "'" + text + "' holds no factors", "write them as 0.8,1.2 or 80,120 %");
        }
        return new Factor(
                read.paths,
                true,
                "",
                read.levels.stream()
                        .map(level -> Numbers.result(position(level) * unit.inSi()))
                        .toList());
    }

    /** From {@code Dam.capacity=100,150 Mm3}, {@code Dam.capacity=100:200:5 Mm3} or {@code Dam.commissioned=2030-01,2035-01}. */
    public static Factor setting(String text) {
        return parse(text);
    }

    private static Factor parse(String text) {
        int equals = text.lastIndexOf('=');
        if (equals < 0 || text.substring(equals + 1).isBlank()) {
            throw new BadInput(
                    Code.SYNTAX, "'" + text + "' gives no values", "write Element.property=1,2,3 and the unit");
        }
        Set<String> levels = new LinkedHashSet<>();
        Set<String> units = new TreeSet<>();
        for (String item : text.substring(equals + 1).split(",")) {
            Matcher range = RANGE.matcher(item.strip());
            Matcher amount = AMOUNT.matcher(item.strip());
            if (range.matches()) {
                levels.addAll(spread(range));
                Optional.ofNullable(range.group(4)).ifPresent(units::add);
            } else if (amount.matches()) {
                levels.add(Numbers.exact(Double.parseDouble(amount.group(1))));
                Optional.ofNullable(amount.group(2)).ifPresent(units::add);
            } else {
                levels.add(item.strip());
            }
        }
        if (units.size() > 1) {
            throw new BadInput(
                    Code.WRONG_DIMENSION, "'" + text + "' mixes units", "write one unit, after the last value");
        }
        return new Factor(text.substring(0, equals).strip(), false, String.join("", units), List.copyOf(levels));
    }

    private static List<String> spread(Matcher range) {
        double from = Double.parseDouble(range.group(1));
        double to = Double.parseDouble(range.group(2));
        int count = Integer.parseInt(range.group(3));
        if (count < 2) {
            throw new BadInput(
                    Code.OUT_OF_RANGE,
                    "the range " + range.group() + " has fewer than two values",
                    "write first:last:count");
        }
        return IntStream.range(0, count)
                .mapToObj(i -> Numbers.result((from * (count - 1 - i) + to * i) / (count - 1)))
                .toList();
    }

    /** A level's number; NaN if it is none. */
    public static double position(String level) {
        return level.matches(NUMBER) ? Double.parseDouble(level) : Double.NaN;
    }

    public boolean isNumeric() {
        return levels.stream().allMatch(level -> Double.isFinite(position(level)));
    }

    /** Such as {@code × 0.8} or {@code 150 Mm3}. */
    public String describe(String level) {
        return scales ? "× " + level : (level + " " + unit).strip();
    }

    /** The level at which a model is as it was, if there is one number for it. */
    Optional<String> levelIn(Model model) {
        if (scales) {
            return Optional.of("1");
        }
        Set<Optional<String>> found = Target.all(paths, model).stream()
                .map(target -> target.value().flatMap(this::asLevel))
                .collect(Collectors.toSet());
        return found.size() == 1 && isNumeric() ? found.iterator().next() : Optional.empty();
    }

    private Optional<String> asLevel(Object value) {
        Object single = value instanceof Series.Listed list && list.form() == Series.Form.CONSTANT
                ? new Quantity(list.values().get(0), list.unit())
                : value;
        Unit own = unit.isEmpty() ? Unit.ONE : Unit.of(unit);
        // Months differ in length, so a rate per month is no one rate per second.
        return single instanceof Quantity quantity
                        && quantity.unit().months() == own.months()
                        && quantity.unit().years() == own.years()
                ? Optional.of(Numbers.result(quantity.inSi() / own.inSi()))
                : Optional.empty();
    }

    /** Whether every number between two levels is a level too. */
    boolean isContinuousIn(Model model) {
        return isNumeric()
                && Target.all(paths, model).stream()
                        .allMatch(target -> target.property().unit().isPresent());
    }

    void apply(String level, Model model) {
        for (Target target : Target.all(paths, model)) {
            if (scales) {
                target.scale(position(level));
            } else {
                target.set(describe(level), model);
            }
        }
    }
}
