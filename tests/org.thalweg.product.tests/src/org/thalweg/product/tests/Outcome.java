package org.thalweg.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** What a program did. */
record Outcome(int exit, String out, String err) {
    static ProcessBuilder command(Object... words) {
        return new ProcessBuilder(Arrays.stream(words).map(Object::toString).toArray(String[]::new));
    }

    static Outcome of(Object... words) throws IOException, InterruptedException {
        return of(command(words));
    }

    static Outcome of(ProcessBuilder command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("thalweg", ".out");
        Path err = Files.createTempFile("thalweg", ".err");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertTrue(process.waitFor(10, TimeUnit.MINUTES), () -> command.command() + " does not end");
            return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    Outcome exits(int expected) {
        assertEquals(expected, exit, () -> "exit code, after:\n" + out + err);
        return this;
    }

    Outcome says(String words) {
        assertTrue((out + err).contains(words), () -> words + " is not in:\n" + out + err);
        return this;
    }

    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }

    double objective() {
        return exits(0).json().get("objective").getAsDouble();
    }
}
