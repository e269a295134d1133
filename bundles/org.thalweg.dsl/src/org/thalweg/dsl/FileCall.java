package org.thalweg.dsl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Spelling;
import org.thalweg.data.cells.Notation;
import org.thalweg.data.cells.WrittenDate.Order;
import org.thalweg.data.time.FileOptions;
import org.thalweg.data.time.FileOptions.Fill;
import org.thalweg.data.time.FileOptions.Rule;
import org.thalweg.data.time.Series;
import org.thalweg.dsl.syntax.tree.Amount;
import org.thalweg.dsl.syntax.tree.Call;
import org.thalweg.dsl.syntax.tree.Option;
import org.thalweg.dsl.syntax.tree.Value;
import org.thalweg.dsl.syntax.tree.Word;

/** What stands in the brackets of {@code csv(...)} or {@code xlsx(...)}. */
public record FileCall(String path, Series.ColumnName column, double factor, FileOptions options) {
    public static final String FACTOR = "factor";

    private static final List<String> KEYS = List.of("gaps", "missing", "dates", "decimal", FACTOR);
    private static final Map<String, Fill> FILLS =
            Map.of("linear", Rule.LINEAR, "previous", Rule.PREVIOUS, "monthlyMean", Rule.MONTHLY_MEAN);
    private static final Map<String, Order> ORDERS =
            Map.of("dayFirst", Order.DAY_FIRST, "monthFirst", Order.MONTH_FIRST);
    private static final Map<String, Notation> NOTATIONS = Map.of("point", Notation.POINT, "comma", Notation.COMMA);

    /** Each option with the words that it takes. */
    public static Map<String, List<String>> optionWords() {
        Map<String, Map<String, ?>> choices = Map.of("gaps", FILLS, "dates", ORDERS, "decimal", NOTATIONS);
        Map<String, List<String>> words = new LinkedHashMap<>();
        KEYS.forEach(key -> words.put(
                key,
                List.copyOf(new TreeSet<>(choices.getOrDefault(key, Map.of()).keySet()))));
        return words;
    }

    static FileCall of(Call call) {
        List<Value> arguments = call.getArguments();
        boolean workbook = "xlsx".equals(call.getFunction());
        boolean hasSheet = workbook && arguments.size() == 3 && arguments.get(1) instanceof Word;
        if (!workbook && !"csv".equals(call.getFunction())
                || arguments.size() != 2 && !hasSheet
                || !(arguments.get(0) instanceof Word path)) {
            throw malformed(workbook);
        }
        Value last = arguments.get(arguments.size() - 1);
        if (!(last instanceof Word) && !ValueReader.isWhole(last)) {
            throw malformed(workbook);
        }
        return new FileCall(
                text(path),
                last instanceof Word
                        ? new Series.Heading(text(last))
                        : new Series.Position(Integer.parseInt(text(last))),
                factor(call),
                options(hasSheet ? text(arguments.get(1)) : "", call.getOptions()));
    }

    private static double factor(Call call) {
        for (Option option : call.getOptions()) {
            if (FACTOR.equals(option.getKey())) {
                if (option.getValue() instanceof Amount amount && amount.getUnit() == null) {
                    return number(amount);
                }
                throw new BadInput(Code.WRONG_VALUE, "the factor is no plain number", "write it as factor: 0.8");
            }
        }
        return 1;
    }

    /** The call that reads the series, as it would stand in the given model file. */
    static String text(Series.Filed series, Path file) {
        Path folder = file.toAbsolutePath().normalize().resolveSibling("");
        Path data = series.file().toAbsolutePath().normalize();
        Path path = Objects.equals(folder.getRoot(), data.getRoot()) ? folder.relativize(data) : data;
        FileOptions options = series.options();
        List<String> parts = new ArrayList<>(List.of(Names.quote(path.toString().replace('\\', '/'))));
        if (!options.sheet().isEmpty()) {
            parts.add(Names.quote(options.sheet()));
        }
        parts.add(
                series.column() instanceof Series.Heading heading
                        ? Names.quote(heading.text())
                        : Integer.toString(((Series.Position) series.column()).number()));
        if (options.fill() instanceof FileOptions.Constant constant) {
            parts.add("gaps: " + Numbers.exact(constant.value()));
        }
        parts.addAll(chosen("gaps", FILLS, Optional.of(options.fill())));
        options.missing().forEach(mark -> parts.add("missing: " + Names.quote(mark)));
        parts.addAll(chosen("dates", ORDERS, options.order()));
        parts.addAll(chosen("decimal", NOTATIONS, options.notation()));
        if (series.factor() != 1) {
            parts.add(FACTOR + ": " + Numbers.exact(series.factor()));
        }
        boolean workbook = !options.sheet().isEmpty() || path.toString().matches("(?i).*\\.xlsx");
        return (workbook ? "xlsx(" : "csv(") + String.join(", ", parts) + ")";
    }

    private static <T> List<String> chosen(String key, Map<String, T> choices, Optional<T> choice) {
        return choices.entrySet().stream()
                .filter(entry -> choice.equals(Optional.of(entry.getValue())))
                .map(entry -> key + ": " + entry.getKey())
                .toList();
    }

    private static BadInput malformed(boolean workbook) {
        return new BadInput(
                Code.WRONG_VALUE,
                "this is no column of a file",
                workbook
                        ? "write xlsx(\"file.xlsx\", \"Sheet\", \"Heading\"), and then the unit"
                        : "write csv(\"file.csv\", \"Heading\") or csv(\"file.csv\", 2), and then the unit");
    }

    private static FileOptions options(String sheet, List<Option> written) {
        Map<String, Value> given = new HashMap<>();
        List<String> missing = new ArrayList<>();
        for (Option option : written) {
            String key = option.getKey();
            if (!KEYS.contains(key)) {
                throw new BadInput(
                        Code.UNKNOWN_PROPERTY, "a data file has no option " + key, Spelling.remedy(key, KEYS, ""));
            }
            if ("missing".equals(key)) {
                missing.add(text(option.getValue()));
            } else if (given.put(key, option.getValue()) != null) {
                throw new BadInput(Code.DUPLICATE, "the option " + key + " is given twice", "keep one");
            }
        }
        Fill fill = given.get("gaps") instanceof Amount amount
                ? new FileOptions.Constant(number(amount))
                : choice(given, "gaps", FILLS).orElse(Rule.NONE);
        return new FileOptions(
                sheet, choice(given, "dates", ORDERS), choice(given, "decimal", NOTATIONS), missing, fill);
    }

    private static <T> Optional<T> choice(Map<String, Value> given, String key, Map<String, T> choices) {
        return Optional.ofNullable(given.get(key)).map(FileCall::text).map(word -> Optional.ofNullable(
                        choices.get(word))
                .orElseThrow(() -> new BadInput(
                        Code.WRONG_VALUE,
                        key + " cannot be " + word,
                        Spelling.remedy(word, new TreeSet<>(choices.keySet()), ""))));
    }

    private static String text(Value value) {
        return value instanceof Word word ? Names.read(word.getText()) : Numbers.exact(number((Amount) value));
    }

    private static double number(Amount amount) {
        if (amount.getUnit() != null) {
            throw new BadInput(
                    Code.WRONG_VALUE, "a number in these brackets has the unit of the file", "remove its own unit");
        }
        return ValueReader.quantity(amount).value();
    }
}
