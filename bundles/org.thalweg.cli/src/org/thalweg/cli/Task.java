package org.thalweg.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.report.show.Presentation;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all commands share: text or JSON on standard output, problems and progress on standard error. */
abstract class Task implements Callable<Integer> {
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(2);

    @Spec
    private @Nullable CommandSpec spec;

    @Option(names = "--json", description = "Print only JSON on standard output.")
    private boolean wantsJson;

    private final JsonObject json = new JsonObject();
    private final JsonArray problems = new JsonArray();
    private long lastProgress = System.nanoTime();

    /** Does the work and returns the exit code. */
    abstract int perform();

    /** The file that a fault belongs to if it names none. */
    abstract Path subject();

    @Override
    public final Integer call() {
        int code;
        try {
            code = perform();
        } catch (BadInput fault) {
            report(fault.problems(Place.startOf(subject())));
            code = Exit.INVALID_INPUT;
        } catch (OutOfMemoryError e) {
            stopped("there is not enough memory; shorten the horizon, or allow more with THALWEG_JAVA_OPTIONS=-Xmx8g");
            code = Exit.LIMIT;
        }
        if (wantsJson) {
            json.add("problems", problems);
            spec().commandLine()
                    .getOut()
                    .println(new GsonBuilder()
                            .serializeNulls()
                            .disableHtmlEscaping()
                            .create()
                            .toJson(json));
        }
        return code;
    }

    final CommandSpec spec() {
        return Objects.requireNonNull(spec);
    }

    final boolean wantsJson() {
        return wantsJson;
    }

    final JsonObject json() {
        return json;
    }

    /** Says something on standard output, unless that is kept for JSON. */
    final void say(String text) {
        if (!wantsJson) {
            spec().commandLine().getOut().println(text);
        }
    }

    /** Says a study's findings, and in JSON whether they rest on local optima. */
    final void present(Presentation findings) {
        noteLocal(findings.isLocal());
        say(findings.text());
    }

    final void noteLocal(boolean local) {
        json.addProperty("localOptimum", local);
    }

    final void notice(String text) {
        spec().commandLine().getErr().println(text);
    }

    final void stopped(String reason) {
        json.addProperty("status", "limit");
        json.addProperty("message", reason);
        notice(subject() + ": " + reason);
    }

    /** Short work stays silent; long work reports every few seconds. */
    final synchronized void progress(Object state) {
        if (System.nanoTime() - lastProgress > QUIET_NANOS) {
            lastProgress = System.nanoTime();
            notice(state.toString());
        }
    }

    final void report(List<Problem> found) {
        for (Problem problem : found) {
            notice(problem.toString());
            problems.add(asJson(problem));
        }
    }

    static JsonObject asJson(Problem problem) {
        JsonObject entry = new JsonObject();
        entry.addProperty("severity", problem.severity().toString());
        entry.addProperty("code", problem.code());
        entry.addProperty("message", problem.message());
        entry.addProperty("file", problem.place().file().toString());
        entry.addProperty("line", problem.place().line());
        entry.addProperty("column", problem.place().column());
        return entry;
    }

    static JsonArray texts(Collection<?> items) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(item.toString()));
        return array;
    }
}
