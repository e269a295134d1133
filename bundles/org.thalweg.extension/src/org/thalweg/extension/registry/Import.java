package org.thalweg.extension.registry;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.extension.Importer;

/** One use of a declared importer. */
public final class Import implements Importer.Output {
    private final Consumer<String> progress;
    private final Map<String, String> files = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private @Nullable RuntimeException cancellation;

    private Import(Consumer<String> progress) {
        this.progress = progress;
    }

    /** To cancel, {@code progress} throws; the exception then reaches the caller as it is. */
    public static Imported read(Contribution importer, Path source, Consumer<String> progress) {
        Import output = new Import(progress);
        try {
            importer.guard(() -> output.fill(importer.create(Importer.class), source));
        } catch (BadInput fault) {
            throw Objects.requireNonNullElse(output.cancellation, fault);
        }
        if (!output.files.containsKey(Imported.MODEL)) {
            throw importer.fault("its importer " + importer.get("name") + " made no " + Imported.MODEL);
        }
        output.files.putIfAbsent(Imported.NOTES, output.notes());
        return new Imported(output.files, output.warnings);
    }

    private void fill(Importer importer, Path source) {
        try {
            importer.read(source, this);
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(
                    Code.FILE_UNREADABLE,
                    Files.exists(source) ? "it cannot be read (" + e + ")" : "it does not exist",
                    "check the name, and that it is of the format");
        }
    }

    private String notes() {
        return "# Import notes\n\n"
                + (warnings.isEmpty() ? "The importer gave no warning." : "- " + String.join("\n- ", warnings))
                + "\n";
    }

    @Override
    public void file(String path, String text) {
        if (path.isBlank()
                || Path.of(path).getRoot() != null
                || Path.of(path).normalize().startsWith("..")) {
            throw new Misuse("'" + path + "' is no file in the model's folder");
        }
        files.put(path, Objects.requireNonNull(text));
    }

    @Override
    public void warn(String warning) {
        warnings.add(warning);
    }

    @Override
    public void progress(String state) {
        try {
            progress.accept(state);
        } catch (RuntimeException cancelled) {
            cancellation = cancelled;
            throw cancelled;
        }
    }

    @Override
    public RuntimeException refusal(Path file, int line, String cause, String remedy) {
        return new BadInput(Code.IMPORT_SOURCE, new Place(file, line, 1), cause, remedy);
    }
}
