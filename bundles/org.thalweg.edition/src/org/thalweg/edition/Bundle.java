package org.thalweg.edition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/**
 * A jar of the workbench, as Equinox lists it.
 *
 * @param start its start level, and whether it is started
 */
record Bundle(String name, String version, Path jar, String start) {
    static final String LIST = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

    /** Empty for a plain jar. */
    static Optional<Bundle> of(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Attributes headers = Objects.requireNonNullElseGet(file.getManifest(), Manifest::new)
                    .getMainAttributes();
            String version = Objects.requireNonNullElse(headers.getValue("Bundle-Version"), "0.0.0");
            return Optional.ofNullable(headers.getValue("Bundle-SymbolicName"))
                    .map(name -> new Bundle(name.replaceFirst(";.*", "").strip(), version.strip(), jar, "4,false"));
        }
    }

    static List<Bundle> listedIn(Path product) throws IOException {
        return Files.readAllLines(product.resolve(LIST)).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(",", 4))
                .map(parts -> new Bundle(parts[0], parts[1], product.resolve(parts[2]), parts[3]))
                .toList();
    }

    static void list(List<Bundle> bundles, Path product) throws IOException {
        List<String> lines = new ArrayList<>(List.of("#encoding=UTF-8", "#version=1"));
        for (Bundle bundle : bundles) {
            lines.add(
                    String.join(",", bundle.name, bundle.version, Folders.relative(product, bundle.jar), bundle.start));
        }
        Files.write(Folders.placed(product.resolve(LIST)), lines);
    }

    Bundle at(Path other) {
        return new Bundle(name, version, other, start);
    }
}
