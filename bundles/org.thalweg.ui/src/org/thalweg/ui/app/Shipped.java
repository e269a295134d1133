package org.thalweg.ui.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.thalweg.data.files.FileFaults;
import org.thalweg.data.files.WholeFile;
import org.thalweg.dsl.ModelReader;
import org.thalweg.ui.open.Models;
import org.thalweg.ui.parts.Dialogs;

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

    static void openTutorial() {
        Path page = root().resolve("docs/tutorial.md").toAbsolutePath().normalize();
        if (!Program.launch(page.toString())) {
            MessageDialog.openInformation(
                    Dialogs.shell(),
                    "Tutorial",
                    Dialogs.literal("No program is set up for Markdown files. The tutorial is " + page + "."));
        }
    }
}
