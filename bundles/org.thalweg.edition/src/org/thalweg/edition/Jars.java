package org.thalweg.edition;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.thalweg.data.edition.Edition;

/** Lays a product's jars out: the command line's in {@code lib}, and what only the workbench needs in {@code plugins}. */
final class Jars {
    /** Equinox finds these by their files' names in {@code plugins}. */
    private static final String FRAMEWORK = "org\\.eclipse\\.(osgi|equinox\\.(launcher|simpleconfigurator))";

    private static final String LEGAL =
            "(?i)(META-INF/)?(about\\.html|(about_files|license)/.+|[^/.]*(licen[cs]e|notice)[^/.]*(\\.(txt|md))?|AL2\\.0)";

    private Jars() {}

    static void write(Edition edition, Kit kit, List<Bundle> plugIns, Platform platform, Path top) throws IOException {
        Path lib = top.resolve("lib");
        Map<List<String>, Path> shared = new HashMap<>();
        for (Path jar : kit.jarsOf(edition)) {
            Path copy = Folders.copy(jar, lib.resolve(jar.getFileName()));
            Bundle.of(copy).ifPresent(bundle -> shared.put(List.of(bundle.name(), bundle.version()), copy));
        }
        Platform own = kit.platform();
        Set<String> leftOut = kit.leftOutOf(edition);
        List<Bundle> bundles = new ArrayList<>();
        for (Bundle listed : kit.bundles()) {
            Bundle bundle = platform != own && listed.name().equals(own.swt()) ? swt(kit, platform, listed) : listed;
            Path jar = shared.get(List.of(bundle.name(), bundle.version()));
            if (jar != null && !bundle.name().matches(FRAMEWORK)) {
                bundles.add(bundle.at(jar));
            } else if (!leftOut.contains(bundle.name())) {
                Path copy = top.resolve("plugins").resolve(bundle.name() + "_" + bundle.version() + ".jar");
                bundles.add(bundle.at(Folders.copy(bundle.jar(), copy)));
            }
        }
        for (Bundle bundle : bundles) {
            copyNotices(bundle.jar(), top.resolve("licences").resolve(bundle.name()));
        }
        plugIns.forEach(plugIn -> bundles.add(plugIn.at(lib.resolve(plugIn.jar().getFileName()))));
        Bundle.list(bundles, top);
        Folders.copy(kit.product().resolve("configuration/config.ini"), top.resolve("configuration/config.ini"));
        if (platform != own) {
            try (FileSystem highs = FileSystems.newFileSystem(lib.resolve("org.thalweg.lp.highs.jar"))) {
                Files.deleteIfExists(highs.getPath(own.highs()));
                Files.deleteIfExists(
                        highs.getPath(own.highs()).resolveSibling(".").normalize());
                Files.copy(kit.part(platform, platform.highs()), Folders.placed(highs.getPath(platform.highs())));
            }
        }
    }

    private static Bundle swt(Kit kit, Platform platform, Bundle own) throws IOException {
        return Bundle.of(kit.part(platform, platform.swt() + ".jar"))
                .filter(bundle -> bundle.version().equals(own.version()))
                .orElseThrow(() -> new IOException("the SWT for " + platform + " is not of version " + own.version()));
    }

    private static void copyNotices(Path jar, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory()
                        && entry.getName().matches(LEGAL)
                        && !entry.getName().contains("..")) {
                    Path copy = Folders.placed(folder.resolve(entry.getName().replace("META-INF/", "")));
                    Files.copy(zip.getInputStream(entry), copy, StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
    }
}
