package org.thalweg.importers;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.files.FileFaults;
import org.thalweg.data.files.TextFile;
import org.thalweg.data.files.WholeFile;

/**
 * A model that is ready to be written.
 *
 * @param files the text of each file, by its path in the model's folder
 * @param warnings what the user must know before trusting a result; the notes repeat it
 */
public record Imported(Map<String, String> files, List<String> scenarios, List<String> warnings) {
    public static final String MODEL = "model.basin";
    public static final String NOTES = "import-notes.md";

    /** Writes nothing if that would replace a file that differs, unless {@code replace} allows it, or if a path is blocked. */
    public void writeTo(Path folder, boolean replace) {
        files.forEach((name, text) -> {
            Path file = folder.resolve(name);
            checkWay(file);
            if (!replace && Files.exists(file) && !TextFile.read(file).text().equals(text)) {
                throw new BadInput(
                        Code.FILE_UNREADABLE,
                        Place.startOf(file),
                        "this file exists and may hold your edits",
                        "choose another folder, or add --force to replace it");
            }
        });
        // The main file comes last, so that an interrupted import leaves no model with missing parts.
        files.entrySet().stream()
                .sorted(Comparator.comparing(file -> MODEL.equals(file.getKey())))
                .forEach(file -> WholeFile.write(folder.resolve(file.getKey()), out -> out.write(file.getValue())));
    }

    /** A fault found only while writing would leave a part of the model behind. */
    private static void checkWay(Path file) {
        if (Files.isDirectory(file)) {
            throw FileFaults.writing(file, new IOException("it is a folder"));
        }
        for (Path above = file.getParent(); above != null; above = above.getParent()) {
            if (Files.exists(above) && !Files.isDirectory(above)) {
                throw FileFaults.writing(file, new FileAlreadyExistsException(above.toString()));
            }
        }
    }
}
