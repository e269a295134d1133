package org.thalweg.data.geo;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Files that belong together because only their extensions differ. */
final class Siblings {
    private Siblings() {}

    static String extensionOf(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    /** The extension may be in small or capital letters. */
    static Optional<Path> find(Path file, String extension) {
        String name = String.valueOf(file.getFileName());
        String stem = name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
        return Stream.of(extension, extension.toLowerCase(Locale.ROOT), extension.toUpperCase(Locale.ROOT))
                .map(ending -> file.resolveSibling(stem + "." + ending))
                .filter(Files::isRegularFile)
                .findFirst();
    }
}
