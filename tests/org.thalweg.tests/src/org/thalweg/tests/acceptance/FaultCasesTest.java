package org.thalweg.tests.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;

/** The inputs in {@code data/faults}, whose README gives the format. */
class FaultCasesTest {
    private static final Path FAULTS = Checkout.root().resolve("tests/org.thalweg.tests/data/faults");

    static List<Path> cases() throws IOException {
        try (Stream<Path> files = Files.walk(FAULTS)) {
            return files.filter(file -> file.endsWith("expect.json"))
                    .map(file -> FAULTS.relativize(file.getParent()))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheRightAnswer(Path name, @TempDir Path written) throws IOException {
        Path folder = FAULTS.resolve(name);
        JsonObject expected = JsonParser.parseString(Files.readString(folder.resolve("expect.json")))
                .getAsJsonObject();
        for (JsonElement one : expected.getAsJsonArray("steps")) {
            JsonObject step = one.getAsJsonObject();
            Cli run = Cli.run(arguments(step, folder, written)).exits((int) number(step, "exit", 0));
            String said = run.out() + run.err();
            for (JsonElement word : step.has("says") ? step.getAsJsonArray("says") : new JsonArray()) {
                assertTrue(
                        said.toLowerCase(Locale.ROOT)
                                .contains(word.getAsString().toLowerCase(Locale.ROOT)),
                        word + " is not in: " + said);
            }
            for (Map.Entry<String, JsonElement> file : entries(step, "files").entrySet()) {
                assertTrue(
                        Files.readString(written.resolve(file.getKey()))
                                .contains(file.getValue().getAsString()),
                        file.toString());
            }
            entries(step, "json").forEach((path, value) -> assertAgrees(value, pick(run.json(), path), step));
        }
    }

    private static Object[] arguments(JsonObject step, Path folder, Path written) {
        List<Object> arguments = new ArrayList<>();
        String before = "";
        for (JsonElement argument : step.getAsJsonArray("args")) {
            String text = argument.getAsString();
            arguments.add(
                    "--out".equals(before)
                            ? written.resolve(text)
                            : text.endsWith(".basin") ? folder.resolve(text) : text);
            before = text;
        }
        return arguments.toArray();
    }

    private static Map<String, JsonElement> entries(JsonObject step, String key) {
        return step.has(key) ? step.getAsJsonObject(key).asMap() : Map.of();
    }

    private static double number(JsonObject object, String key, double otherwise) {
        return object.has(key) ? object.get(key).getAsDouble() : otherwise;
    }

    private static JsonElement pick(JsonElement json, String path) {
        JsonElement at = json;
        for (String key : path.split("/")) {
            at = at.isJsonArray()
                    ? at.getAsJsonArray().get(Integer.parseInt(key))
                    : at.getAsJsonObject().get(key);
        }
        return at;
    }

    private static void assertAgrees(JsonElement expected, JsonElement found, JsonObject step) {
        if (expected instanceof JsonArray list) {
            for (int i = 0; i < list.size(); i++) {
                assertAgrees(list.get(i), found.getAsJsonArray().get(i), step);
            }
        } else if (expected instanceof JsonObject range) {
            assertTrue(
                    found.getAsDouble() >= number(range, "atLeast", Double.NEGATIVE_INFINITY)
                            && found.getAsDouble() <= number(range, "atMost", Double.POSITIVE_INFINITY),
                    found + " in " + step);
        } else {
            double tolerance = Math.max(
                    number(step, "relative", 1e-6) * Math.abs(expected.getAsDouble()), number(step, "absolute", 1e-6));
            assertEquals(expected.getAsDouble(), found.getAsDouble(), tolerance, step.toString());
        }
    }
}
