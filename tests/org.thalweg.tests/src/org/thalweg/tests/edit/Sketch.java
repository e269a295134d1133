package org.thalweg.tests.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The oracle: a model as linked objects, in which a new name or a deletion needs no search of any text. */
final class Sketch {
    final Item basin = new Item("basin", "Valley");
    final List<Item> elements = new ArrayList<>();
    final List<Item> scenarios = new ArrayList<>();

    /** A block. One that is named after an element has that element as its subject; any other has itself. */
    static final class Item {
        final String keyword;
        final Map<String, Value> values = new LinkedHashMap<>();
        final List<Item> entries = new ArrayList<>();
        final List<Item> parents = new ArrayList<>();
        final List<Line> lines = new ArrayList<>();
        Item subject = this;
        String title;

        Item(String keyword, String title) {
            this.keyword = keyword;
            this.title = title;
        }

        String name() {
            return subject.title;
        }

        String written() {
            boolean plain = name().matches("[A-Za-z]\\w*");
            return plain ? name() : '"' + name().replace("\"", "\\\"") + '"';
        }
    }

    /** Literal text, or else references. */
    record Value(String literal, List<Item> targets, boolean list) {
        static Value of(String literal) {
            return new Value(literal, new ArrayList<>(), false);
        }

        String text() {
            String names = targets.stream().map(Item::written).collect(Collectors.joining(", "));
            return list ? "[" + names + "]" : literal + names;
        }

        /** Whether nothing is left. */
        boolean lose(List<Item> gone) {
            return targets.removeAll(gone) && targets.isEmpty();
        }
    }

    record Line(String verb, List<Item> path, String property, Value value) {
        String text() {
            String target =
                    path.isEmpty() ? "basin" : path.stream().map(Item::written).collect(Collectors.joining("."));
            return switch (verb) {
                case "set" -> "set " + target + "." + property + " = " + value.text();
                case "scale" -> "scale " + target + "." + property + " by 0.5";
                default -> "reset " + target + "." + property;
            };
        }
    }

    void delete(List<Item> gone) {
        elements.removeAll(gone);
        for (Item element : elements) {
            element.entries.removeIf(entry -> gone.contains(entry) || gone.contains(entry.subject));
            element.values.values().removeIf(value -> value.lose(gone));
        }
        for (Item scenario : scenarios) {
            scenario.lines.removeIf(line -> line.value.lose(gone)
                    || line.path.stream().anyMatch(item -> gone.contains(item) || gone.contains(item.subject)));
        }
    }

    List<Item> blocks() {
        return Stream.of(List.of(basin), elements, scenarios)
                .flatMap(List::stream)
                .toList();
    }

    String plainText() {
        return blocks().stream().map(Sketch::plain).collect(Collectors.joining("\n", "format 1\n", "\n"));
    }

    static String plain(Item item) {
        Stream<String> members =
                Stream.concat(simpleMembers(item), item.entries.stream().map(Sketch::plain));
        return header(item) + members.collect(Collectors.joining("\n", " {\n", "\n}"));
    }

    /** As people write: on one line or many, with odd spacing, and with comments. */
    static String styled(Item item, String indent, Random random) {
        String inner = indent + List.of("  ", "    ", "\t").get(random.nextInt(3));
        List<String> members = new ArrayList<>(simpleMembers(item).toList());
        item.entries.forEach(entry -> members.add(styled(entry, inner, random)));
        if (members.isEmpty() && random.nextBoolean()) {
            return header(item);
        }
        if (random.nextInt(3) == 0 && item.entries.isEmpty()) {
            String pad = random.nextBoolean() ? " " : "";
            String gap = List.of(" ", "  ", "   /* gap */ ").get(random.nextInt(3));
            return header(item) + " {" + pad + String.join(gap, members) + pad + "}";
        }
        StringBuilder text = new StringBuilder(header(item) + " {" + remark(random) + "\n");
        for (String member : members) {
            text.append(random.nextInt(6) == 0 ? "\n" + inner + "// why: " + item.name() + " }\n" : "");
            text.append(inner + member + remark(random) + "\n");
        }
        return text + indent + "}";
    }

    static String remark(Random random) {
        return List.of("", "", "", "  ", "   // see { E1x", " /* \"E2x\" */").get(random.nextInt(6));
    }

    private static String header(Item item) {
        String parents = item.parents.stream().map(Item::written).collect(Collectors.joining(", "));
        return item.keyword + " " + item.written() + (parents.isEmpty() ? "" : " extends " + parents);
    }

    private static Stream<String> simpleMembers(Item item) {
        return Stream.concat(
                item.values.entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + entry.getValue().text()),
                item.lines.stream().map(Line::text));
    }
}
