package org.thalweg.data.geo;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.files.Limits;
import org.thalweg.data.files.TextFile;

/** GeoJSON, and TopoJSON, which has the same geometries but builds their lines from shared arcs. */
final class JsonMap {
    private static final Pattern POSITION = Pattern.compile("line \\d+ column \\d+");
    private static final String AGAIN = "export the layer again, as GeoJSON or as a shapefile";
    private static final int MOST_COORDINATES = 20_000_000;

    private final Path file;
    private final List<Outline> outlines = new ArrayList<>();
    private final List<double[]> arcs = new ArrayList<>();
    private double[] scale = {1, 1};
    private double[] shift = {0, 0};
    private long coordinatesFromArcs;

    private JsonMap(Path file) {
        this.file = file;
    }

    static List<Outline> read(Path file) {
        JsonReader reader = new JsonReader(new StringReader(TextFile.read(file).text()));
        reader.setNestingLimit(Limits.NESTING);
        JsonMap map = new JsonMap(file);
        try {
            do {
                // A file may hold one feature on each line.
                map.add(JsonParser.parseReader(reader), "");
            } while (hasMore(reader));
        } catch (JsonParseException e) {
            if (String.valueOf(e.getMessage()).contains("Nesting limit")) {
                throw new BadInput(Code.TOO_LARGE, file + " is nested over " + Limits.NESTING + " deep", AGAIN);
            }
            Matcher position = POSITION.matcher(String.valueOf(e.getMessage()));
            throw MapFile.fault(file, "is no valid JSON" + (position.find() ? " at " + position.group() : ""), AGAIN);
        }
        return map.outlines;
    }

    private static boolean hasMore(JsonReader reader) {
        reader.setStrictness(Strictness.LENIENT);
        try {
            return reader.hasNext();
        } catch (IOException e) {
            throw new JsonParseException(e);
        }
    }

    private void add(@Nullable JsonElement element, String outerName) {
        JsonObject object = object(element);
        String name = nameOf(object, outerName);
        String type = object.get("type") instanceof JsonPrimitive text ? text.getAsString() : "";
        boolean shared = object.has("arcs");
        JsonElement lines = object.get(shared ? "arcs" : "coordinates");
        Function<JsonElement, double[]> line = shared ? this::joinedArcs : this::positions;
        switch (type) {
            case "FeatureCollection" -> array(object.get("features")).forEach(feature -> add(feature, ""));
            case "GeometryCollection" -> array(object.get("geometries")).forEach(part -> add(part, name));
            case "Feature" -> {
                if (object.get("geometry") instanceof JsonObject geometry) {
                    add(geometry, name);
                }
            }
            case "Topology" -> addTopology(object);
            case "Point" -> outlines.add(new Outline(rings(lines, 0, this::point), false, name));
            case "MultiPoint" -> outlines.add(new Outline(rings(lines, 1, this::point), false, name));
            case "LineString" -> outlines.add(new Outline(rings(lines, 0, line), false, name));
            case "MultiLineString" -> outlines.add(new Outline(rings(lines, 1, line), false, name));
            case "Polygon" -> outlines.add(new Outline(rings(lines, 1, line), true, name));
            case "MultiPolygon" -> outlines.add(new Outline(rings(lines, 2, line), true, name));
            default -> {
                // TopoJSON gives a feature without a geometry the type null.
                if (!object.has("type") || !object.get("type").isJsonNull()) {
                    throw malformed(type.isEmpty() ? "an object without a type" : "the unknown type " + type);
                }
            }
        }
    }

    private static String nameOf(JsonObject object, String fallback) {
        if (!(object.get("properties") instanceof JsonObject properties)) {
            return fallback;
        }
        List<String> texts = properties.keySet().stream()
                .filter(key -> properties.get(key) instanceof JsonPrimitive value && value.isString())
                .toList();
        return NameField.among(texts)
                .map(key -> properties.get(key).getAsString())
                .orElse(fallback);
    }

    private void addTopology(JsonObject topology) {
        boolean quantised = topology.has("transform");
        if (quantised) {
            scale = pair(object(topology.get("transform")).get("scale"));
            shift = pair(object(topology.get("transform")).get("translate"));
        }
        for (JsonElement arc : array(topology.get("arcs"))) {
            double[] line = positions(arc);
            // A quantised position counts from the one before it.
            for (int i = 0; quantised && i < line.length; i++) {
                line[i] = line[i] * scale[i % 2] + (i < 2 ? shift[i] : line[i - 2]);
            }
            arcs.add(line);
        }
        object(topology.get("objects")).asMap().values().forEach(layer -> add(layer, ""));
    }

    private List<double[]> rings(@Nullable JsonElement nested, int depth, Function<JsonElement, double[]> ring) {
        JsonArray items = array(nested);
        if (depth == 0) {
            double[] only = items.isEmpty() ? new double[0] : ring.apply(items);
            return only.length == 0 ? List.of() : List.of(only);
        }
        return items.asList().stream()
                .flatMap(item -> rings(item, depth - 1, ring).stream())
                .toList();
    }

    /** Arc {@code ~i} is arc {@code i} backwards. Each arc starts where the one before it ends. */
    private double[] joinedArcs(JsonElement indices) {
        DoubleStream.Builder line = DoubleStream.builder();
        int skipped = 0;
        for (JsonElement item : array(indices)) {
            int index = (int) number(item);
            if (Math.max(index, ~index) >= arcs.size()) {
                throw malformed("a reference to the missing arc " + index);
            }
            double[] arc = arcs.get(Math.max(index, ~index));
            coordinatesFromArcs += arc.length;
            if (coordinatesFromArcs > MOST_COORDINATES) {
                throw new BadInput(Code.TOO_LARGE, file + " has over 10 million points", "simplify its outlines");
            }
            for (int i = skipped; i < arc.length; i += 2) {
                int at = index >= 0 ? i : arc.length - 2 - i;
                line.add(arc[at]).add(arc[at + 1]);
            }
            skipped = 2;
        }
        return line.build().toArray();
    }

    private double[] positions(JsonElement line) {
        return array(line).asList().stream()
                .flatMapToDouble(position -> DoubleStream.of(pair(position)))
                .toArray();
    }

    private double[] point(JsonElement position) {
        double[] pair = pair(position);
        return new double[] {pair[0] * scale[0] + shift[0], pair[1] * scale[1] + shift[1]};
    }

    private double[] pair(@Nullable JsonElement position) {
        JsonArray numbers = array(position);
        if (numbers.size() < 2) {
            throw malformed("a position with fewer than two numbers");
        }
        return new double[] {number(numbers.get(0)), number(numbers.get(1))};
    }

    private double number(JsonElement element) {
        if (element instanceof JsonPrimitive value && value.isNumber()) {
            return value.getAsDouble();
        }
        throw malformed("a coordinate that is no number");
    }

    private JsonArray array(@Nullable JsonElement element) {
        if (element instanceof JsonArray array) {
            return array;
        }
        throw malformed("a list that is missing or nested wrongly");
    }

    private JsonObject object(@Nullable JsonElement element) {
        if (element instanceof JsonObject object) {
            return object;
        }
        throw malformed("something else where an object belongs");
    }

    private BadInput malformed(String found) {
        return MapFile.fault(file, "is no valid GeoJSON: feature " + (outlines.size() + 1) + " has " + found, AGAIN);
    }
}
