package org.thalweg.data.edition;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.Spelling;
import org.thalweg.data.edition.Edition.Written;
import org.thalweg.data.files.TextFile;
import org.thalweg.data.units.Dimension;
import org.thalweg.data.units.Unit;

/** Reads and writes the description of an edition: a line {@code format 1}, and then lines of {@code key: value}. */
public final class EditionFile {
    private static final int FORMAT = 1;
    private static final int LONGEST_NAME = 60;
    private static final List<String> REPEATABLE = List.of("model", "plugIn", "input");
    private static final List<String> KEYS = List.of(
            "name",
            "icon",
            "splash",
            "logo",
            "colours",
            "features",
            "model",
            "plugIn",
            "units",
            "currency",
            "viewer",
            "input");

    private final Path file;
    private final Map<String, List<Written<String>>> entries = new HashMap<>();

    private EditionFile(Path file) {
        this.file = file;
    }

    /** Throws {@link BadInput} at the first fault. Files are named from the description's folder, and must exist. */
    public static Edition read(Path file) {
        EditionFile reader = new EditionFile(file);
        reader.parse(TextFile.read(file).text().lines().toList());
        return reader.edition();
    }

    /** The text that describes the edition from the given folder. */
    public static String text(Edition edition, Path folder) {
        StringBuilder text = new StringBuilder("format " + FORMAT + "\n");
        BiConsumer<String, String> line = (key, value) -> text.append(value.isEmpty() ? "" : key + ": " + value + "\n");
        BiConsumer<String, Path> named = (key, path) ->
                line.accept(key, folder.relativize(path).toString().replace('\\', '/'));
        line.accept("name", edition.name());
        edition.branding().icon().ifPresent(path -> named.accept("icon", path));
        edition.branding().splash().ifPresent(path -> named.accept("splash", path));
        edition.branding().logo().ifPresent(path -> named.accept("logo", path));
        line.accept("colours", String.join(", ", edition.branding().colours()));
        line.accept(
                "features",
                "core" + edition.features().stream().map(one -> ", " + one).collect(Collectors.joining()));
        edition.models().forEach(model -> named.accept("model", model.value()));
        edition.plugIns().forEach(plugIn -> named.accept("plugIn", plugIn.value()));
        line.accept("units", edition.units().units().stream().map(Unit::symbol).collect(Collectors.joining(", ")));
        line.accept("currency", edition.currency());
        line.accept("viewer", Boolean.toString(edition.viewer()));
        edition.inputs().forEach(input -> line.accept("input", input.value()));
        return text.toString();
    }

    private void parse(List<String> lines) {
        boolean begun = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i)
                    .replaceAll("\\h", " ")
                    .replaceFirst("(^| )//.*", "")
                    .strip();
            Place place = new Place(file, i + 1, 1);
            if (line.isEmpty()) {
                continue;
            }
            // Else such a remark would become part of the name. An element's name may hold anything.
            if (!line.startsWith("input") && line.matches("#.*|.* # .*")) {
                throw new BadInput(Code.SYNTAX, place, "# begins no comment here", "write // in its place");
            }
            if (begun) {
                entry(line, place);
            } else {
                checkFormat(line, place);
                begun = true;
            }
        }
        if (!begun) {
            checkFormat("", Place.startOf(file));
        }
    }

    private static void checkFormat(String line, Place place) {
        if (!line.matches("format +\\d+")) {
            throw new BadInput(
                    Code.FORMAT_VERSION, place, "the format line is missing", "begin with: format " + FORMAT);
        }
        if (!line.matches("format +" + FORMAT)) {
            throw new BadInput(
                    Code.FORMAT_VERSION,
                    place,
                    "the description has " + line + ", and this Thalweg reads format " + FORMAT,
                    "use a newer Thalweg");
        }
    }

    private void entry(String line, Place place) {
        String[] parts = line.split(" *: *", 2);
        String key = parts[0];
        if (parts.length < 2) {
            throw new BadInput(Code.SYNTAX, place, "this line has no colon", "write it as key: value");
        }
        if (!KEYS.contains(key)) {
            throw new BadInput(
                    Code.UNKNOWN_PROPERTY, place, "an edition has no " + key, Spelling.remedy(key, KEYS, ""));
        }
        if (entries.containsKey(key) && !REPEATABLE.contains(key)) {
            throw new BadInput(Code.DUPLICATE, place, key + " is given twice", "keep one");
        }
        String value = "input".equals(key) ? parts[1].replace("\"", "") : parts[1].replaceFirst("^\"(.*)\"$", "$1");
        if (value.isBlank()) {
            throw new BadInput(Code.WRONG_VALUE, place, key + " has no value", "give one, or remove the line");
        }
        entries.computeIfAbsent(key, any -> new ArrayList<>()).add(new Written<>(value, place));
    }

    private Edition edition() {
        Edition plain = Edition.PLAIN;
        boolean viewer = one("viewer", EditionFile::truth).orElse(false);
        List<Written<String>> inputs = all("input", input -> input);
        if (!viewer && !inputs.isEmpty()) {
            throw new BadInput(
                    Code.CONTRADICTION, inputs.get(0).place(), "only a viewer has inputs", "add the line viewer: true");
        }
        return new Edition(
                one("name", EditionFile::name)
                        .orElseThrow(() -> new BadInput(
                                Code.MISSING_PROPERTY,
                                Place.startOf(file),
                                "the edition has no name",
                                "add a line such as name: Basin Planner")),
                new Edition.Branding(
                        one("icon", this::existing),
                        one("splash", this::existing),
                        one("logo", this::existing),
                        one("colours", EditionFile::colours).orElse(List.of())),
                one("features", EditionFile::features).orElse(plain.features()),
                all("model", this::existing),
                all("plugIn", this::existing),
                one("units", EditionFile::units).orElse(plain.units()),
                one("currency", EditionFile::currency).orElse(plain.currency()),
                viewer,
                inputs);
    }

    private <T> Optional<T> one(String key, Function<String, T> meaning) {
        return all(key, meaning).stream().map(Written::value).findFirst();
    }

    private <T> List<Written<T>> all(String key, Function<String, T> meaning) {
        List<Written<T>> values = new ArrayList<>();
        for (Written<String> entry : entries.getOrDefault(key, List.of())) {
            try {
                values.add(new Written<>(meaning.apply(entry.value()), entry.place()));
            } catch (BadInput fault) {
                throw fault.placed(entry.place());
            }
        }
        return List.copyOf(values);
    }

    private static List<String> items(String list) {
        return Arrays.stream(list.split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** It also names the folder for the user's models. */
    private static String name(String name) {
        if (name.length() > LONGEST_NAME || !name.matches("[^\\p{Cntrl}/\\\\:*?\"<>|]*[^\\p{Cntrl}/\\\\:*?\"<>|. ]")) {
            throw new BadInput(
                    Code.WRONG_VALUE,
                    "the name cannot be that of a folder",
                    "use at most " + LONGEST_NAME + " characters, none of / \\ : * ? \" < > |, and no final dot");
        }
        return name;
    }

    private Path existing(String name) {
        try {
            Path path = file.resolveSibling(name.replace('\\', '/')).normalize();
            if (Files.exists(path)) {
                return path;
            }
            throw new BadInput(Code.FILE_UNREADABLE, path + " does not exist", "name it from the description's folder");
        } catch (InvalidPathException e) {
            throw new BadInput(Code.WRONG_VALUE, "this is no name of a file", "remove the odd characters");
        }
    }

    private static boolean truth(String word) {
        if (!List.of("true", "false").contains(word.toLowerCase(Locale.ROOT))) {
            throw new BadInput(Code.WRONG_VALUE, word + " is neither true nor false", "write one of those");
        }
        return Boolean.parseBoolean(word);
    }

    private static List<String> colours(String list) {
        List<String> colours = items(list);
        if (colours.size() > 2 || !colours.stream().allMatch(colour -> colour.matches("#\\p{XDigit}{6}"))) {
            throw new BadInput(
                    Code.WRONG_VALUE, list + " are not one or two colours", "write them as #17577f, #eef5fb");
        }
        return colours;
    }

    private static List<String> features(String list) {
        List<String> named = items(list);
        List<String> known =
                Stream.concat(Stream.of("core"), Edition.FEATURES.stream()).toList();
        for (String name : named) {
            if (!known.contains(name)) {
                throw new BadInput(Code.WRONG_VALUE, "there is no feature " + name, Spelling.remedy(name, known, ""));
            }
        }
        return Edition.FEATURES.stream().filter(named::contains).toList();
    }

    private static PreferredUnits units(String list) {
        Map<Dimension, Unit> units = new LinkedHashMap<>();
        for (String symbol : items(list)) {
            Unit unit = Unit.of(symbol);
            Dimension dimension = unit.dimension();
            if (unit.months() != 0 || unit.years() != 0) {
                throw new BadInput(
                        Code.WRONG_VALUE, symbol + " changes with the calendar", "use a unit per second or per day");
            }
            if (dimension.equals(Dimension.NONE)
                    || dimension.equals(Dimension.MONEY)
                    || dimension.equals(Dimension.TIME)) {
                throw new BadInput(
                        Code.WRONG_VALUE, "shares, money and durations have no preferred unit", "remove " + symbol);
            }
            if (!List.of("", "$").contains(unit.currency())) {
                throw new BadInput(
                        Code.WRONG_VALUE, symbol + " names a currency", "write $, which stands for each model's own");
            }
            Unit other = units.put(dimension, unit);
            if (other != null) {
                throw new BadInput(Code.DUPLICATE, other.symbol() + " and " + symbol + " measure the same", "keep one");
            }
        }
        return new PreferredUnits(List.copyOf(units.values()));
    }

    private static String currency(String label) {
        if (!Unit.isCurrency(label)) {
            throw new BadInput(
                    Code.UNKNOWN_UNIT, label + " is no currency", "use a sign such as $ or €, or a code such as NPR");
        }
        return label;
    }
}
