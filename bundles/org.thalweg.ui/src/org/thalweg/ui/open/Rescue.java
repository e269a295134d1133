package org.thalweg.ui.open;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.data.files.WholeFile;
import org.thalweg.report.layout.Layout;
import org.thalweg.report.layout.LayoutFile;

/**
 * Unsaved work, kept where it outlives a crash.
 *
 * @param owner the process that has the model open
 */
public record Rescue(int format, String owner, String model, Map<String, String> texts, String layout) {
    private static final String KIND = "unsaved";
    private static final int FORMAT = 1;

    private static Path fileFor(Path model) {
        return Home.file(KIND, model.toString(), "json");
    }

    private static String identity(ProcessHandle process) {
        return process.pid() + "@"
                + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L) / 10;
    }

    static void keep(Path model, Map<Path, String> texts, Layout layout) {
        Map<String, String> byName = new HashMap<>();
        texts.forEach((file, text) -> byName.put(file.toString(), text));
        Rescue rescue = new Rescue(
                FORMAT, identity(ProcessHandle.current()), model.toString(), byName, LayoutFile.text(layout));
        WholeFile.write(fileFor(model), out -> out.write(new Gson().toJson(rescue)));
    }

    static void drop(Path model) {
        Home.delete(fileFor(model));
    }

    static Optional<Rescue> find(Path model) {
        return read(fileFor(model));
    }

    /** The models that have unsaved work from a workbench that no longer runs. */
    public static List<Path> models() {
        return Home.files(KIND).stream()
                .flatMap(file -> read(file).stream())
                .map(rescue -> Path.of(rescue.model))
                .filter(Files::exists)
                .toList();
    }

    private static Optional<Rescue> read(Path file) {
        try {
            return Optional.ofNullable(new Gson().fromJson(Files.readString(file), Rescue.class))
                    .filter(rescue -> rescue.format == FORMAT && !rescue.isOwned());
        } catch (IOException | RuntimeException noneOrDamaged) {
            return Optional.empty();
        }
    }

    private boolean isOwned() {
        return ProcessHandle.of(Long.parseLong(owner.split("@")[0]))
                .filter(process -> identity(process).equals(owner))
                .isPresent();
    }

    Draft draft() {
        Map<Path, String> byPath = new HashMap<>();
        texts.forEach((file, text) -> byPath.put(Path.of(file), text));
        return new Draft(byPath, LayoutFile.parse(Path.of(model), layout));
    }
}
