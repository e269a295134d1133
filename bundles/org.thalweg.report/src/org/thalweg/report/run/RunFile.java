package org.thalweg.report.run;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.files.FileFaults;
import org.thalweg.data.files.WholeFile;

/** A saved run: JSON in gzip, with the version of its format first. */
public final class RunFile {
    private static final int FORMAT = 1;
    private static final Gson GSON =
            new GsonBuilder().serializeSpecialFloatingPointValues().create();

    private RunFile() {}

    public static void write(Path file, Run run) {
        WholeFile.writeBytes(file, bytes -> {
            try (Writer out =
                    new BufferedWriter(new OutputStreamWriter(new GZIPOutputStream(bytes), StandardCharsets.UTF_8))) {
                out.write("{\"format\":" + FORMAT + ",\"run\":");
                out.write(GSON.toJson(run));
                out.write("}");
            }
        });
    }

    public static Run read(Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            return parse(file, bytes);
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        }
    }

    private static Run parse(Path file, InputStream bytes) {
        try (com.google.gson.stream.JsonReader in =
                GSON.newJsonReader(new InputStreamReader(new GZIPInputStream(bytes), StandardCharsets.UTF_8))) {
            in.beginObject();
            if ("format".equals(in.nextName()) && in.nextInt() != FORMAT) {
                throw new BadInput(
                        Code.FORMAT_VERSION,
                        Place.startOf(file),
                        "the run is not of format " + FORMAT,
                        "open it with a newer release");
            }
            in.nextName();
            Run run = GSON.fromJson(in, Run.class);
            in.endObject();
            // Reading to the end makes gzip compare its checksum.
            in.peek();
            if (!isWhole(run)) {
                throw damaged(file);
            }
            return run;
        } catch (BadInput fault) {
            throw fault;
        } catch (IOException | RuntimeException e) {
            throw damaged(file);
        }
    }

    private static boolean isWhole(Run run) {
        Timeline time = run.timeline();
        List<Object> parts = Arrays.asList(
                run.title(), run.scenario(), run.currency(), run.fingerprint(), run.summary(), run.limits());
        return !parts.contains(null)
                && time.steps() > 0
                && time.seconds().length == time.steps()
                && time.monthOfStep().length == time.steps()
                && time.yearOfStep()[time.steps() - 1] == time.years().size() - 1
                && run.traces().values().stream()
                        .flatMap(List::stream)
                        .allMatch(trace -> trace.values().length
                                == (trace.yearly() ? time.years().size() : time.steps()));
    }

    private static BadInput damaged(Path file) {
        return new BadInput(
                Code.FILE_UNREADABLE,
                Place.startOf(file),
                "this is no saved run, or it is damaged",
                "run the model again");
    }
}
