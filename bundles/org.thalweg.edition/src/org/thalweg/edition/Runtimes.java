package org.thalweg.edition;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.spi.ToolProvider;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.files.TextFile;

/** The Java that a product brings along. */
final class Runtimes {
    /** With the compiler, so that an installation can build an edition's plug-ins, and agents, for profilers and tests. */
    private static final String MODULES = "java.desktop,java.instrument,java.logging,java.naming,java.sql,jdk.charsets,"
            + "jdk.compiler,jdk.management,jdk.unsupported,jdk.xml.dom,jdk.zipfs";

    private Runtimes() {}

    static Path home() {
        return Path.of(System.getProperty("java.home"));
    }

    /** Of the running JDK, only the parts that Thalweg needs; any other Java as a whole. */
    static void bundle(Path java, Path target) throws IOException {
        Optional<ToolProvider> jlink = ToolProvider.findFirst("jlink");
        if (jlink.isEmpty() || !java.equals(home()) || !Files.isDirectory(java.resolve("jmods"))) {
            Folders.copy(java, target);
            return;
        }
        StringWriter log = new StringWriter();
        PrintWriter out = new PrintWriter(log, true);
        if (jlink.get()
                        .run(
                                out,
                                out,
                                "--add-modules",
                                MODULES,
                                "--no-header-files",
                                "--no-man-pages",
                                "--output",
                                target.toString())
                != 0) {
            throw new IOException("jlink failed: " + log.toString().strip());
        }
        // The base of the workbench's class archive. Without it, the workbench merely starts more slowly.
        Tools.run(List.of(target.resolve("bin/java").toString(), "-Xshare:dump"));
    }

    /** The folder with bin/java in an unpacked Java 17 or later, which must be for the platform. */
    static Path checked(Path folder, Platform platform) throws IOException {
        Path home = Files.isDirectory(folder.resolve("Contents/Home")) ? folder.resolve("Contents/Home") : folder;
        Path file = home.resolve("release");
        if (!Files.exists(file) || !Files.exists(home.resolve(platform.isWindows() ? "bin/java.exe" : "bin/java"))) {
            throw unfit(folder, "this is no Java for " + platform, platform);
        }
        Properties release = new Properties();
        release.load(
                new StringReader(TextFile.read(file).text().replace("\"", "").replace("\\", "/")));
        String version = release.getProperty("JAVA_VERSION", "unknown");
        if (!version.matches("(1[7-9]|[2-9]\\d)\\b.*")) {
            throw unfit(folder, "this Java's version is " + version, platform);
        }
        Optional<Platform> own = Platform.of(release.getProperty("OS_NAME", ""), release.getProperty("OS_ARCH", ""));
        if (own.isPresent() && own.get() != platform) {
            throw unfit(folder, "this Java is for " + own.get(), platform);
        }
        return home;
    }

    private static BadInput unfit(Path folder, String cause, Platform platform) {
        return new BadInput(
                Code.WRONG_VALUE,
                Place.startOf(folder),
                cause,
                "name the folder of an unpacked Java 17 or later for " + platform);
    }
}
