package org.thalweg.tests.speed;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A command from its start to its exit, with its peak resident memory. */
record Timed(JsonObject json, double seconds, double gigabytes) {
    private static final int ROUNDS = 3;

    /** Writes its scratch files beside the model. */
    static Timed once(String launcher, String command, Path model, String... options)
            throws IOException, InterruptedException {
        Path usage = model.resolveSibling("usage");
        Path json = model.resolveSibling("answer.json");
        List<String> words = new ArrayList<>(List.of(
                "/usr/bin/time", "-f", "%M", "-o", usage.toString(), launcher, command, model.toString(), "--json"));
        words.addAll(List.of(options));
        long start = System.nanoTime();
        Process process = new ProcessBuilder(words)
                .redirectOutput(json.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(String.join(" ", words) + " failed");
        }
        double seconds = since(start);
        return new Timed(
                JsonParser.parseString(Files.readString(json)).getAsJsonObject(),
                seconds,
                Double.parseDouble(Files.readString(usage).strip()) * 1024 / 1e9);
    }

    /** The middle one of three runs. */
    static Timed run(String launcher, Path model, String... options) throws IOException, InterruptedException {
        List<Timed> runs = new ArrayList<>();
        while (runs.size() < ROUNDS) {
            runs.add(once(launcher, "run", model, options));
        }
        runs.sort(Comparator.comparingDouble(Timed::seconds));
        return runs.get(ROUNDS / 2);
    }

    static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    double solve() {
        return json.getAsJsonObject("seconds").get("solve").getAsDouble();
    }

    double allButSolve() {
        return seconds - solve();
    }

    double objective() {
        return json.get("objective").getAsDouble();
    }

    int columns() {
        return json.getAsJsonObject("size").get("columns").getAsInt();
    }
}
