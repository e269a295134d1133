package org.thalweg.dsl;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.data.files.Limits;
import org.thalweg.data.files.TextFile;
import org.thalweg.dsl.syntax.ParsedFile;
import org.thalweg.dsl.syntax.tree.Include;
import org.thalweg.dsl.syntax.tree.Statement;
import org.thalweg.model.basin.Model;

/** Reads a model's file and those that it includes. */
public final class ModelReader {
    /** The newest version of the format, and the only one so far. */
    public static final int FORMAT = 1;

    private final Function<Path, String> texts;
    private final List<ParsedFile> files = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private final Set<Path> done = new HashSet<>();
    private final Set<Path> open = new HashSet<>();

    /**
     * What was read.
     *
     * @param model empty if a file could not be read or parsed; otherwise all but the faulty values
     * @param contents the bytes of each file as it was read; empty if the caller supplied the texts
     */
    public record Reading(
            Optional<Model> model, List<ParsedFile> files, List<Problem> problems, Map<Path, byte[]> contents) {}

    private ModelReader(Function<Path, String> texts) {
        this.texts = texts;
    }

    public static Reading read(Path file) {
        Map<Path, byte[]> contents = new HashMap<>();
        Reading reading = read(file, path -> {
            Limits.check(path, Limits.MODEL_FILE_BYTES);
            return TextFile.decode(path, contents.computeIfAbsent(path, Limits::bytesOf))
                    .text();
        });
        return new Reading(reading.model(), reading.files(), reading.problems(), Map.copyOf(contents));
    }

    /** Takes each file's text from {@code texts}, so that an editor can supply what it has not saved yet. */
    public static Reading read(Path file, Function<Path, String> texts) {
        ModelReader reader = new ModelReader(texts);
        reader.load(file, Place.startOf(file));
        Optional<Model> model = reader.problems.isEmpty()
                ? Optional.of(new Binder(reader.problems).bind(reader.files))
                : Optional.empty();
        return new Reading(model, List.copyOf(reader.files), List.copyOf(reader.problems), Map.of());
    }

    private void load(Path file, Place askedAt) {
        Path identity = identity(file);
        if (open.contains(identity)) {
            problems.add(
                    Code.INCLUDE_CYCLE.at(askedAt, file.getFileName() + " includes itself", "remove this include"));
            return;
        }
        if (open.size() > Limits.NESTING) {
            problems.add(Code.TOO_LARGE.at(
                    askedAt,
                    "includes are nested over " + Limits.NESTING + " deep",
                    "include the files from the main one"));
            return;
        }
        if (!done.add(identity)) {
            return;
        }
        open.add(identity);
        try {
            ParsedFile parsed = new ParsedFile(file, texts.apply(file));
            files.add(parsed);
            if (hasReadableFormat(parsed)) {
                problems.addAll(parsed.problems());
            }
            for (Statement statement : parsed.document().getStatements()) {
                if (statement instanceof Include include && parsed.problems().isEmpty()) {
                    include(parsed, include);
                }
            }
        } catch (BadInput fault) {
            problems.add(fault.at(askedAt));
        }
        open.remove(identity);
    }

    private void include(ParsedFile parsed, Include include) {
        try {
            load(ValueReader.beside(parsed.file(), Names.read(include.getPath())), parsed.place(include));
        } catch (BadInput fault) {
            problems.add(fault.at(parsed.place(include)));
        }
    }

    private static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException notOnDisk) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** A later format may not parse at all, so its version is the only fault worth naming. */
    private boolean hasReadableFormat(ParsedFile parsed) {
        String version = parsed.document().getVersion();
        Place place = parsed.place(parsed.document());
        if (version == null && files.size() == 1 && parsed.problems().isEmpty()) {
            problems.add(Code.FORMAT_VERSION.at(
                    place, "the file does not say its format", "make 'format " + FORMAT + "' its first line"));
        } else if (version != null && !version.equals(Integer.toString(FORMAT))) {
            problems.add(Code.FORMAT_VERSION.at(
                    place,
                    "the file has format " + version + ", and this Thalweg reads format " + FORMAT,
                    "open it with a newer release"));
            return false;
        }
        return true;
    }
}
