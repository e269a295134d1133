package org.thalweg.edition;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.thalweg.data.edition.Edition;
import org.thalweg.data.files.FileFaults;

/**
 * One product to be assembled.
 *
 * @param java the Java to bring along; the client must install one if this is empty
 */
public record Order(Platform platform, Optional<Path> java) {
    /** With the Java that is running, which must be for that platform. */
    public static Order withThisJava(Platform platform) {
        return new Order(platform, Optional.of(Runtimes.home()));
    }

    /** With the Java in that folder, which is checked. */
    public static Order withJava(Platform platform, Path folder) {
        try {
            return new Order(platform, Optional.of(Runtimes.checked(folder, platform)));
        } catch (IOException e) {
            throw FileFaults.reading(folder, e);
        }
    }

    /** Such as {@code thalweg-windows-x86_64-no-java}. */
    public String folder(Edition edition) {
        return edition.id() + "-" + platform + (java.isPresent() ? "" : "-no-java");
    }

    public String archive(Edition edition) {
        return folder(edition) + Archives.extension(platform);
    }
}
