package org.thalweg.extension.registry;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.files.OutputFolder;
import org.thalweg.data.files.TextFile;
import org.thalweg.data.files.WholeFile;
import org.thalweg.extension.Importer;

/**
 * A model that is ready to be written.
 *
 * @param files the text of each file, by its path in the model's folder
 * @param warnings what the user must know before trusting a result; the notes repeat it
 */
public record Imported(Map<String, String> files, List<String> warnings) {
    public static final String MODEL = "model.basin";
    public static final String NOTES = "import-notes.md";

    /** Hands it over, as an importer's answer. */
    public void giveTo(Importer.Output output) {
        files.forEach(output::file);
        warnings.forEach(output::warn);
    }

    /** Writes nothing if that would replace a file that differs, unless {@code replace} allows it, or if a path is blocked. */
    public void writeTo(Path folder, boolean replace) {
        OutputFolder output = new OutputFolder(folder);
        files.forEach((name, text) -> {
            Path file = output.file(name);
            if (!replace
                    && Files.isRegularFile(file)
                    && !TextFile.read(file).text().equals(text)) {
                throw new BadInput(
                        Code.FILE_IN_THE_WAY,
                        Place.startOf(file),
                        "this file exists and may hold your edits",
                        "choose another folder, or add --force to replace it");
            }
        });
        // The main file comes last, so that not even a power cut leaves a model with missing parts.
        Map<String, WholeFile.Content> contents = new LinkedHashMap<>();
        files.entrySet().stream()
                .sorted(Comparator.comparing(file -> MODEL.equals(file.getKey())))
                .forEach(file -> contents.put(file.getKey(), out -> out.write(file.getValue())));
        output.overwrite(contents);
    }
}
