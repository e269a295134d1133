package org.thalweg.edition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.edition.Edition;
import org.thalweg.data.edition.Edition.Written;
import org.thalweg.data.edition.EditionFile;

/** The files of an edition that are the same on every platform, apart from the product's own jars. */
final class Contents {
    static final String DESCRIPTION = "thalweg.edition";

    private Contents() {}

    static void write(Edition edition, Kit kit, List<Bundle> plugIns, Inspection inspection, Path top)
            throws IOException {
        for (Path launcher : kit.launchers()) {
            String name = launcher.getFileName().toString();
            Path copy =
                    Folders.copy(launcher, top.resolve(name.startsWith("thalweg") ? name : "configuration/" + name));
            copy.toFile().setExecutable("thalweg".equals(name), false);
            if (name.endsWith(".cmd")) {
                // Windows needs its own line ends, which a checkout may not have given it.
                Files.writeString(copy, Files.readString(copy).replaceAll("\\r?\\n", "\r\n"));
            }
        }
        // The launchers name the user's folders after the first line, and tell a stale cache by the second.
        Files.writeString(top.resolve("configuration/id"), edition.id() + "\r\n" + UUID.randomUUID() + "\r\n");
        for (String name : List.of("LICENSE", "docs")) {
            Folders.copy(kit.root().resolve(name), top.resolve(name));
        }
        Files.writeString(top.resolve("README.md"), readMe(edition));
        Folders.copy(kit.licences(), top.resolve("licences"));
        if (edition.models().isEmpty()) {
            Folders.copy(kit.root().resolve("examples"), top.resolve("examples"));
        }
        for (int i = 0; i < edition.models().size(); i++) {
            bundle(edition.models().get(i), inspection.files().get(i), top.resolve("examples"));
        }
        describe(edition, plugIns, top);
    }

    /** A checkout's own speaks of building, and of examples that an edition may lack. */
    private static String readMe(Edition edition) {
        return """
                # %s

                Start the workbench with `./thalweg`, or on Windows with `thalweg.cmd`. Its welcome page offers the models in
                `examples`. Unless there is a folder `runtime` here, it needs Java 17 or later.

                `./thalweg run MODEL` solves a model without a window, and `./thalweg --help` lists the other commands.

                [The manual](docs/README.md) is also in the workbench, under Help. Thalweg is under the
                [Eclipse Public License 2.0](LICENSE), and holds [other software](licences/README.md).
                """.formatted(edition.name());
    }

    /** Only what the model reads, since its folder may hold what is not for the client. */
    private static void bundle(Written<Path> model, List<Path> files, Path examples) throws IOException {
        Path main = model.value().toAbsolutePath().normalize();
        Path folder = main.resolveSibling("");
        String name = main.getFileName().toString().replaceFirst("\\.basin$", "");
        Path target = examples.resolve(name);
        if (!main.endsWith(name + ".basin") || name.matches("\\.*")) {
            throw new BadInput(
                    Code.WRONG_VALUE, model.place(), main.getFileName() + " is no model", "name a .basin file");
        }
        if (Files.exists(target)) {
            throw new BadInput(Code.DUPLICATE, model.place(), "two models are called " + name, "rename one file");
        }
        for (Path file : files) {
            Path whole = file.toAbsolutePath().normalize();
            if (!whole.startsWith(folder)) {
                throw new BadInput(
                        Code.WRONG_VALUE,
                        model.place(),
                        name + " reads " + file + ", outside its folder",
                        "move that file into it");
            }
            Folders.copy(whole, target.resolve(folder.relativize(whole)));
        }
        if (folder.endsWith(name)) {
            Folders.copy(folder.resolve("README.md"), target.resolve("README.md"));
        }
    }

    private static void describe(Edition edition, List<Bundle> plugIns, Path top) throws IOException {
        Path file = top.resolve(DESCRIPTION);
        Path pictures = top.resolve("branding");
        Edition.Branding own = edition.branding();
        List<Written<Path>> jars = new ArrayList<>();
        for (Bundle plugIn : plugIns) {
            Path jar = Folders.copy(
                    plugIn.jar(), top.resolve("lib").resolve(plugIn.jar().getFileName()));
            jars.add(new Written<>(jar, Place.startOf(file)));
        }
        Edition installed = new Edition(
                edition.name(),
                new Edition.Branding(
                        Pictures.copy(own.icon(), pictures, "icon"),
                        Pictures.copy(own.splash(), pictures, "splash"),
                        Pictures.copy(own.logo(), pictures, "logo"),
                        own.colours()),
                edition.features(),
                List.of(),
                jars,
                edition.units(),
                edition.currency(),
                edition.viewer(),
                edition.inputs());
        Files.writeString(file, EditionFile.text(installed, top));
    }
}
