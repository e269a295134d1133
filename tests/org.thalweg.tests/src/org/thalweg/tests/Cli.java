package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.thalweg.cli.Main;

/** One run of the command line, in this process. */
public record Cli(int exit, String out, String err) {
    /** Each argument is taken as its text, so that paths can be passed as they are. */
    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Cli(exit, out.toString(), err.toString());
    }

    /** Asserts the exit code. */
    public Cli exits(int expected) {
        assertEquals(expected, exit, () -> "exit code, after:\n" + out + err);
        return this;
    }

    /** Fails if standard output holds anything but one JSON object. */
    public JsonObject json() {
        return new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(out, JsonObject.class);
    }

    public double objective() {
        return json().get("objective").getAsDouble();
    }

    /** The values of a result that {@code --show} asked for. */
    public double[] series(String name) {
        return json().getAsJsonObject("series").getAsJsonObject(name).getAsJsonArray("values").asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }

    public List<JsonObject> problems() {
        return json().getAsJsonArray("problems").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }
}
