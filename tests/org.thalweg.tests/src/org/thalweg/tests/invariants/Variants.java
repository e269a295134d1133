package org.thalweg.tests.invariants;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes to the lines of a {@link RandomNexus} whose effect on the net benefit is known without solving. */
final class Variants {
    private static final String NUMBER = "\\d+(?:\\.\\d+)?(?:E-?\\d+)?";
    private static final String AMOUNT = "(" + NUMBER + "|\\[[^\\]]*\\])";
    private static final Pattern QUANTITY = Pattern.compile(AMOUNT + " (M?\\$\\S*|[a-zA-Z]\\S*)");
    private static final Pattern LIMIT = Pattern.compile(
            "\\b(capacity|maxDischarge|maxNewCapacity|wellCapacity|land|atMost|flow): (" + NUMBER + ")");
    private static final Pattern INFLOW = Pattern.compile("inflow: " + AMOUNT);
    private static final Pattern NAME = Pattern.compile("(?<![\\w/$])(?!MW|ML|Mm3|M\\$)[A-Z]\\w+");

    private record Conversion(String unit, double factor) {}

    private static final Map<String, Conversion> OTHER_UNITS = Map.of(
            "m3/s", new Conversion("ML/day", 86.4),
            "Mm3", new Conversion("acre-ft", 1e6 / 1233.48183754752),
            "m", new Conversion("ft", 1 / 0.3048),
            "km2", new Conversion("ha", 100),
            "MW", new Conversion("kW", 1000),
            "$/MWh", new Conversion("$/GJ", 1 / 3.6),
            "$/m3", new Conversion("k$/Mm3", 1000),
            "ha", new Conversion("acre", 1e4 / 4046.8564224));

    private Variants() {}

    /** One limit is eased by up to a half, or removed by making it 1e30 (or 0, if it is a least flow). */
    static List<String> eased(List<String> lines, Random random) {
        String text = String.join("\n", lines);
        List<MatchResult> limits = LIMIT.matcher(text).results().toList();
        MatchResult limit = limits.get(random.nextInt(limits.size()));
        double factor = random.nextDouble(1, 1.5);
        boolean removed = random.nextBoolean();
        double was = Double.parseDouble(limit.group(2));
        double now = "flow".equals(limit.group(1))
                ? (removed ? 0 : was / factor)
                : removed && mayBeUnlimited(text, limit) ? 1e30 : was * factor;
        return (text.substring(0, limit.start(2)) + now + text.substring(limit.end(2)))
                .lines()
                .toList();
    }

    /** A dam's curves end at twice its size. */
    private static boolean mayBeUnlimited(String text, MatchResult limit) {
        String line = text.substring(text.lastIndexOf('\n', limit.start()) + 1)
                .lines()
                .findFirst()
                .orElseThrow();
        return !line.contains("level:");
    }

    /** One point gets more in some steps. */
    static List<String> wetter(List<String> lines, Random random) {
        String text = String.join("\n", lines);
        List<MatchResult> inflows = INFLOW.matcher(text).results().toList();
        MatchResult inflow = inflows.get(random.nextInt(inflows.size()));
        String more = each(inflow.group(1), flow -> flow * Math.max(1, random.nextDouble(0, 2)));
        return (text.substring(0, inflow.start(1)) + more + text.substring(inflow.end(1)))
                .lines()
                .toList();
    }

    /** The same basin in other units, under other names, in another order, and with all money times the factor. */
    static List<String> disguised(List<String> lines, double money, Random random) {
        List<String> changed = new ArrayList<>();
        for (String line : lines) {
            String converted = QUANTITY.matcher(line).replaceAll(quantity -> {
                String unit = quantity.group(2);
                Conversion other = OTHER_UNITS.getOrDefault(unit, new Conversion(unit, 1));
                double factor = other.factor() * (unit.contains("$") ? money : 1);
                return Matcher.quoteReplacement(
                        factor == 1 ? quantity.group() : each(quantity.group(1), x -> x * factor) + " " + other.unit());
            });
            changed.add(NAME.matcher(converted).replaceAll(name -> alias(name.group())));
        }
        Collections.shuffle(changed, random);
        return changed;
    }

    static String alias(String name) {
        return "X" + new StringBuilder(name).reverse();
    }

    private static String each(String numbers, DoubleUnaryOperator change) {
        return Pattern.compile(NUMBER)
                .matcher(numbers)
                .replaceAll(number -> Double.toString(change.applyAsDouble(Double.parseDouble(number.group()))));
    }
}
