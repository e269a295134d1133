package org.thalweg.edition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.edition.Edition;
import org.thalweg.data.files.FileFaults;

/**
 * The parts that products are assembled from: those of a built checkout, or of an installation.
 *
 * @param root holds the manual, the examples and the licence
 * @param product holds the workbench's configuration
 * @param jars of the command line
 * @param foreign holds SWT and HiGHS for other platforms, if they have been fetched
 */
public record Kit(Path root, Path product, List<Path> jars, List<Path> launchers, Path licences, Path foreign) {
    private static final Map<String, String> FEATURE_BUNDLES = Map.of(
            "energy", "org.thalweg.solver.energy",
            "agriculture", "org.thalweg.solver.agriculture",
            "analyses", "org.thalweg.analysis.commands",
            "importers", "org.thalweg.importers");

    public static Kit in(Path root) {
        try {
            return Files.exists(root.resolve("releng/setup.sh")) ? checkout(root) : installation(root);
        } catch (IOException e) {
            throw FileFaults.reading(root, e);
        }
    }

    private static Kit checkout(Path root) throws IOException {
        Path cli = root.resolve("bundles/org.thalweg.cli/target");
        List<Path> jars = new ArrayList<>(Folders.files(cli.resolve("lib")));
        jars.add(cli.resolve("org.thalweg.cli.jar"));
        Path product = Folders.files(root.resolve("releng/org.thalweg.product/target/products/thalweg")).stream()
                .filter(file -> file.endsWith("configuration/config.ini"))
                .map(file -> file.resolveSibling("..").normalize())
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        Code.FILE_UNREADABLE, "the workbench has not been built", "start this through ./thalweg"));
        return new Kit(
                root,
                product,
                jars,
                Folders.files(root.resolve("releng/launcher")),
                root.resolve("releng/licences"),
                root.resolve("releng/platforms/target"));
    }

    private static Kit installation(Path root) throws IOException {
        if (!Edition.current().plugIns().isEmpty()) {
            throw new BadInput(
                    Code.CONTRADICTION,
                    Edition.current().name() + " has plug-ins of its own",
                    "build editions with Thalweg itself");
        }
        return new Kit(
                root,
                root,
                Folders.files(root.resolve("lib")),
                Stream.of("thalweg", "thalweg.cmd", "configuration/launch.sh")
                        .map(root::resolve)
                        .toList(),
                root.resolve("licences"),
                root.resolve("platforms"));
    }

    /** The platform whose SWT the workbench holds. */
    public Platform platform() {
        try {
            List<String> names = bundles().stream().map(Bundle::name).toList();
            return Arrays.stream(Platform.values())
                    .filter(platform -> names.contains(platform.swt()))
                    .findFirst()
                    .orElseThrow(() -> new IOException("it has no SWT"));
        } catch (IOException e) {
            throw FileFaults.reading(product, e);
        }
    }

    List<Bundle> bundles() throws IOException {
        return Bundle.listedIn(product);
    }

    /** The names of the bundles whose features the edition does without. */
    Set<String> leftOutOf(Edition edition) throws IOException {
        Set<String> names = new HashSet<>(FEATURE_BUNDLES.values());
        for (String feature : edition.features()) {
            String name = FEATURE_BUNDLES.get(feature);
            if (bundles().stream().noneMatch(bundle -> bundle.name().equals(name))) {
                throw new BadInput(
                        Code.CONTRADICTION,
                        "this installation lacks the feature " + feature,
                        "build the edition with one that has it");
            }
            names.remove(name);
        }
        return names;
    }

    /** The command line's jars that the edition keeps. */
    List<Path> jarsOf(Edition edition) throws IOException {
        Set<String> leftOut = leftOutOf(edition);
        return jars.stream()
                .filter(jar -> !leftOut.contains(jar.getFileName().toString().replaceFirst("\\.jar$", "")))
                .toList();
    }

    Path part(Platform platform, String name) {
        Path part = foreign.resolve(name);
        if (!Files.exists(part)) {
            throw new BadInput(
                    Code.FILE_UNREADABLE,
                    "this installation holds nothing for " + platform,
                    "build the edition with the archive for that platform, or in a checkout");
        }
        return part;
    }
}
