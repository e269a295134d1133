package org.thalweg.ui.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.thalweg.data.edition.Edition;
import org.thalweg.data.files.FileFaults;
import org.thalweg.data.files.WholeFile;
import org.thalweg.dsl.ModelReader;
import org.thalweg.ui.help.ManualWindow;
import org.thalweg.ui.open.Models;

/** The examples and the manual that come with Thalweg, and the folder for the user's own models. */
public final class Shipped {
    private Shipped() {}

    static Path root() {
        return Path.of(System.getProperty("thalweg.root", "."));
    }

    public static String version() {
        Version version = FrameworkUtil.getBundle(Shipped.class).getVersion();
        return "Thalweg " + version.getMajor() + "." + version.getMinor() + "." + version.getMicro() + ", model format "
                + ModelReader.FORMAT;
    }

    /** Where new models and copies of the examples go. */
    static Path models() {
        return Path.of(System.getProperty("user.home"), Edition.current().name());
    }

    static List<String> examples() {
        try (Stream<Path> folders = Files.list(root().resolve("examples"))) {
            return folders.map(folder -> String.valueOf(folder.getFileName()))
                    .filter(name -> Files.exists(
                            root().resolve("examples").resolve(name).resolve(name + ".basin")))
                    .sorted()
                    .toList();
        } catch (IOException none) {
            return List.of();
        }
    }

    /** Opens the user's copy, so that the example itself stays as it came. */
    public static void openExample(String name) {
        Models.open(
                () -> copy(
                                root().resolve("examples").resolve(name),
                                models().resolve("examples").resolve(name))
                        .resolve(name + ".basin"),
                model -> {});
    }

    private static Path copy(Path from, Path to) {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file));
                if (!Files.exists(copy)) {
                    WholeFile.writeBytes(copy, out -> Files.copy(file, out));
                }
            }
            return to;
        } catch (IOException e) {
            throw FileFaults.reading(from, e);
        }
    }

    static void openManual() {
        ManualWindow.show(root().resolve("docs"), "README.md");
    }

    static void openTutorial() {
        ManualWindow.show(root().resolve("docs"), "tutorial.md");
    }
}
