package org.thalweg.ui.open;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.thalweg.data.files.FileFaults;

/** The folder in which the workbench keeps what belongs to no model's folder. */
public final class Home {
    private Home() {}

    public static Path folder() {
        return Platform.getLocation().toPath();
    }

    /** A file that is named after a key of any length. */
    static Path file(String kind, String key, String extension) {
        return folder().resolve(kind).resolve(digest(key).substring(0, 24) + "." + extension);
    }

    /** The newest first; none if the folder cannot be read. */
    static List<Path> files(String kind) {
        try (Stream<Path> files = Files.list(folder().resolve(kind))) {
            return files
                    .filter(file -> !file.toString().endsWith(".part"))
                    .collect(Collectors.toMap(
                            file -> file, file -> -Stamp.of(file).modified()))
                    .entrySet()
                    .stream()
                    .sorted(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .toList();
        } catch (IOException none) {
            return List.of();
        }
    }

    static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
    }

    static String digest(String text) {
        return digest(text.getBytes(StandardCharsets.UTF_8));
    }

    static String digest(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
