package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The files around the tests. */
public final class Checkout {
    private Checkout() {}

    public static Path root() {
        for (Path folder = Path.of("").toAbsolutePath(); folder != null; folder = folder.getParent()) {
            if (Files.isRegularFile(folder.resolve("releng/setup.sh"))) {
                return folder;
            }
        }
        throw new IllegalStateException("Run the tests inside a checkout");
    }

    /** One of the small models whose answers stand in {@code data/acceptance/README.md}. */
    public static Path acceptance(String name) {
        return root().resolve("tests/org.thalweg.tests/data/acceptance/" + name + ".basin");
    }

    /** Outside data, under {@code ../shared}. The test is skipped without that folder, but fails without the file. */
    public static Path shared(String name) {
        Path shared = root().resolveSibling("shared");
        assumeTrue(Files.isDirectory(shared), "skipped: there is no ../shared beside the checkout, to hold " + name);
        Path file = shared.resolve(name);
        assertTrue(Files.exists(file), file + " is missing");
        return file;
    }
}
