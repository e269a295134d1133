package org.thalweg.tests.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.thalweg.dsl.edit.Rewriter;
import org.thalweg.tests.edit.Sketch.Item;
import org.thalweg.tests.edit.Sketch.Line;
import org.thalweg.tests.edit.Sketch.Value;

/** Random edits. Each is made to the oracle at once, and returned as the call that should do the same to the text. */
final class Moves {
    private static final List<String> KINDS =
            List.of("node", "reservoir", "crop", "culture", "culture", "field", "cropMarket", "region");
    private static final Map<String, List<String>> PROPERTIES = Map.of(
            "basin", List.of("discountRate"),
            "node", List.of("to", "inflow", "note", "region", "longitude"),
            "reservoir", List.of("to", "capacity", "inflow", "enabled"),
            "crop", List.of("note", "enabled"),
            "culture", List.of("crop", "kc", "note"),
            "field", List.of("cultures", "cultures", "note"),
            "cropMarket", List.of("region", "latitude"),
            "region", List.of("note"),
            "trades", List.of("demand", "elasticity"),
            "phase", List.of("ky", "kc"));
    private static final Map<String, String> TARGETS =
            Map.of("to", "node", "region", "region", "crop", "crop", "cultures", "culture");
    private static final Map<String, String> UNITS =
            Map.of("inflow", " m3/s", "capacity", " Mm3", "demand", " t/year", "discountRate", " %");

    final Sketch sketch = new Sketch();
    private final Random random;
    private int serial;

    /**
     * An edit.
     *
     * @param words a line may change only if it holds one of these
     * @param deleted or if it lies in a block of one of these names
     */
    record Move(Consumer<Rewriter> call, List<String> words, List<String> deleted) {
        Move(Consumer<Rewriter> call, String... words) {
            this(call, List.of(words), List.of());
        }
    }

    Moves(Random random) {
        this.random = random;
        sketch.basin.values.put("start", Value.of("2023-01"));
        sketch.basin.values.put("end", Value.of("2023-12"));
        for (int i = 0; i < 14; i++) {
            create();
        }
        for (int i = 0; i < 60; i++) {
            if (i % 20 == 0) {
                addScenario();
            } else if (i % 4 == 0) {
                addEntry();
            } else if (i % 3 == 0) {
                setIn(true);
            } else {
                set();
            }
        }
    }

    Map<Path, String> files() {
        StringBuilder root = new StringBuilder("// A valley.\nformat 1\ninclude \"parts/more.basin\"\n");
        StringBuilder part = new StringBuilder("/* More of\n   the valley. */\n");
        for (Item block : sketch.blocks()) {
            (random.nextInt(3) == 0 ? part : root)
                    .append(List.of("", "\n", "\n\n", "\n// About " + block.name() + "\n")
                            .get(random.nextInt(4)))
                    .append(Sketch.styled(block, "", random) + Sketch.remark(random) + "\n");
        }
        return new HashMap<>(Map.of(Texts.ROOT, ended(root), Texts.PART, ended(part)));
    }

    private String ended(StringBuilder text) {
        String lines = random.nextInt(4) == 0 ? text.toString().stripTrailing() : text.toString();
        return random.nextBoolean() ? lines : lines.replace("\n", "\r\n");
    }

    Move next() {
        return switch (sketch.elements.size() < 4 ? 0 : random.nextInt(13)) {
            case 0 -> create();
            case 1 -> addEntry();
            case 2, 3 -> set();
            case 4 -> reset();
            case 5, 6 -> setIn(false);
            case 7 -> resetIn();
            case 8 -> random.nextBoolean() ? addScenario() : renameScenario();
            case 9, 10 -> rename();
            case 11 -> delete();
            default -> duplicate();
        };
    }

    private Move create() {
        Item item = new Item(pick(KINDS), newName());
        Map<String, String> properties = new LinkedHashMap<>();
        for (int i = random.nextInt(3); i > 0; i--) {
            String property = property(item);
            value(property).ifPresent(value -> {
                item.values.put(property, value);
                properties.put(property, value.text());
            });
        }
        sketch.elements.add(item);
        return new Move(text -> text.create(item.keyword, item.name(), properties));
    }

    private Move addEntry() {
        for (Item holder : shuffled(sketch.elements)) {
            Item entry = new Item("culture".equals(holder.keyword) ? "phase" : "trades", newName());
            Optional<Item> crop = all("crop").stream()
                    .filter(any -> holder.entries.stream().noneMatch(other -> other.subject == any))
                    .findFirst();
            if ("cropMarket".equals(holder.keyword) && crop.isPresent()) {
                entry.subject = crop.get();
            } else if (!"culture".equals(holder.keyword)) {
                continue;
            }
            holder.entries.add(entry);
            return new Move(
                    text -> text.addEntry(List.of(holder.name()), entry.keyword, entry.name()), holder.written());
        }
        return create();
    }

    private Move set() {
        List<Item> path = path();
        Item item = last(path);
        String property = property(item);
        Optional<Value> value = value(property);
        if (value.isEmpty()) {
            return create();
        }
        item.values.put(property, value.get());
        return new Move(text -> text.set(names(path), property, value.get().text()), item.written(), property + ":");
    }

    private Move reset() {
        List<Item> path = path();
        String property = property(last(path));
        Optional<String> old =
                Optional.ofNullable(last(path).values.remove(property)).map(Value::text);
        Consumer<Rewriter> call = text -> {
            assertEquals(old.isPresent(), text.written(names(path), property).isPresent());
            text.reset(names(path), property);
        };
        return new Move(call, property + ":");
    }

    private Move setIn(boolean anyVerb) {
        Item scenario = pick(sketch.scenarios);
        boolean again = !scenario.lines.isEmpty() && random.nextInt(3) == 0;
        Optional<Line> earlier = again ? Optional.of(pick(scenario.lines)) : Optional.empty();
        List<Item> path = earlier.map(Line::path).orElseGet(this::path);
        String property = earlier.map(Line::property).orElseGet(() -> property(last(path)));
        Optional<Value> value = value(property);
        if (value.isEmpty()) {
            return create();
        }
        if (anyVerb) {
            String verb = pick(List.of("set", "reset", UNITS.containsKey(property) ? "scale" : "set"));
            scenario.lines.add(new Line(verb, path, property, "set".equals(verb) ? value.get() : Value.of("")));
        } else {
            Line line = new Line("set", path, property, value.get());
            List<Line> own = own(scenario, path, property);
            int at = own.isEmpty() ? scenario.lines.size() : scenario.lines.lastIndexOf(own.get(own.size() - 1));
            scenario.lines.add(at, line);
            scenario.lines.removeIf(other -> other != line && own.contains(other));
        }
        Consumer<Rewriter> call = text -> {
            text.setIn(scenario.name(), names(path), property, value.get().text());
            assertEquals(
                    Optional.of(
                            new Rewriter.Overriding(scenario.name(), value.get().text())),
                    text.overriding(scenario.name(), names(path), property));
        };
        return new Move(
                call, scenario.written(), "." + property, "able " + last(path).written());
    }

    private Move resetIn() {
        Item scenario = pick(sketch.scenarios);
        if (scenario.lines.isEmpty()) {
            return setIn(false);
        }
        Line line = pick(scenario.lines);
        scenario.lines.removeAll(own(scenario, line.path(), line.property()));
        return new Move(
                text -> text.resetIn(scenario.name(), names(line.path()), line.property()),
                "." + line.property(),
                "able " + last(line.path()).written());
    }

    private Move addScenario() {
        Item scenario = new Item("scenario", newName());
        if (!sketch.scenarios.isEmpty() && random.nextBoolean()) {
            scenario.parents.add(pick(sketch.scenarios));
        }
        sketch.scenarios.add(scenario);
        String parent =
                scenario.parents.isEmpty() ? "" : scenario.parents.get(0).name();
        return new Move(text -> text.addScenario(scenario.name(), parent));
    }

    private Move renameScenario() {
        Item scenario = pick(sketch.scenarios);
        String old = scenario.name();
        String written = scenario.written();
        scenario.title = newName();
        return new Move(text -> text.renameScenario(old, scenario.name()), written);
    }

    private Move rename() {
        List<Item> path = path();
        Item item = last(path).subject;
        List<String> old = names(item == last(path) ? path : List.of(item));
        String written = item.written();
        item.title = newName();
        return new Move(text -> text.rename(old, item.name()), written);
    }

    private Move delete() {
        List<List<Item>> paths = new ArrayList<>(List.of(path(), path(), path()).subList(0, 1 + random.nextInt(3)));
        paths.removeIf(List::isEmpty);
        List<Item> gone = paths.stream().map(this::last).toList();
        sketch.delete(gone);
        List<String> words = gone.stream().map(Item::written).toList();
        return new Move(text -> text.delete(paths.stream().map(Moves::names).toList()), words, words);
    }

    private Move duplicate() {
        List<Item> originals = shuffled(sketch.elements).subList(0, 4);
        Map<Item, Item> copies = new HashMap<>();
        originals.forEach(item -> copies.put(item, new Item(item.keyword, "")));
        copies.forEach((item, copy) -> fill(copy, item, copies));
        sketch.elements.addAll(copies.values());
        return new Move(text -> {
            Map<String, String> given = text.paste(text.copy(names(originals)));
            assertEquals(4, given.size());
            // Any free name will do: a taken one would show as a problem of the model.
            copies.forEach((item, copy) -> copy.title = Objects.requireNonNull(given.get(item.name())));
        });
    }

    private static void fill(Item copy, Item item, Map<Item, Item> copies) {
        item.values.forEach((property, value) -> {
            List<Item> targets = new ArrayList<>(value.targets());
            targets.replaceAll(target -> copies.getOrDefault(target, target));
            copy.values.put(property, new Value(value.literal(), targets, value.list()));
        });
        for (Item entry : item.entries) {
            Item inner = new Item(entry.keyword, entry.title);
            inner.subject = entry.subject == entry ? inner : copies.getOrDefault(entry.subject, entry.subject);
            fill(inner, entry, copies);
            copy.entries.add(inner);
        }
    }

    private static List<Line> own(Item scenario, List<Item> path, String property) {
        return scenario.lines.stream()
                .filter(line -> line.path().equals(path) && line.property().equals(property))
                .toList();
    }

    private Optional<Value> value(String property) {
        String kind = TARGETS.get(property);
        if (kind != null) {
            List<Item> fitting = all(kind);
            boolean list = "cultures".equals(property);
            int count = Math.min(fitting.size(), list ? 1 + random.nextInt(4) : 1);
            return Optional.of(new Value("", new ArrayList<>(fitting.subList(0, count)), list))
                    .filter(value -> count > 0);
        }
        String number = "0." + random.nextInt(100);
        return Optional.of(Value.of(
                switch (property) {
                    // A word that is spelt like an element, and refers to none.
                    case "note" ->
                        sketch.elements.isEmpty()
                                ? "none"
                                : pick(sketch.elements).written();
                    case "enabled" -> Boolean.toString(random.nextBoolean());
                    case "inflow" -> pick(List.of(number, "[1, " + number + "]", "csv(\"/q.csv\", E1x)")) + " m3/s";
                    default -> number + UNITS.getOrDefault(property, "");
                }));
    }

    private String newName() {
        serial++;
        return pick(List.of("E" + serial + "x", "Lac " + serial + " Ré", "a.\"b\" {" + serial + "}"));
    }

    private String property(Item item) {
        return pick(Objects.requireNonNull(PROPERTIES.get(item.keyword)));
    }

    private List<Item> path() {
        if (random.nextInt(15) == 0) {
            return List.of();
        }
        Item element = pick(sketch.elements);
        return element.entries.isEmpty() || random.nextBoolean()
                ? List.of(element)
                : List.of(element, pick(element.entries));
    }

    private Item last(List<Item> path) {
        return path.isEmpty() ? sketch.basin : path.get(path.size() - 1);
    }

    private static List<String> names(List<Item> items) {
        return items.stream().map(Item::name).toList();
    }

    private List<Item> all(String keyword) {
        return shuffled(sketch.elements).stream()
                .filter(item -> item.keyword.equals(keyword))
                .toList();
    }

    private List<Item> shuffled(List<Item> items) {
        List<Item> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
