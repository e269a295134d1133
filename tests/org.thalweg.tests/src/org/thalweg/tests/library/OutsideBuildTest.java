package org.thalweg.tests.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Models;

/** Another Maven builds the manual's program in a folder of its own, knowing only our jars and their poms. */
class OutsideBuildTest {
    private static final String VERSION = System.getProperty("thalweg.version", "");

    @TempDir
    Path folder;

    @Test
    void theManualsProgramBuildsAndPrintsWhatTheManualSays() throws IOException, InterruptedException {
        assumeTrue(!VERSION.isEmpty(), "skipped: it needs the jars of a Maven build");
        Path project = folder.resolve("my project");
        Models.write(project, "pom.xml", snippet("xml"));
        Models.write(project, "src/main/java/Heighten.java", snippet("java"));
        Files.copy(
                Checkout.root().resolve("examples/first-basin/first-basin.basin"),
                project.resolve("first-basin.basin"));
        install();

        // The user's own repository is only read, for the other libraries and Maven's plug-ins.
        run(
                project,
                Path.of(System.getProperty("maven.home"), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd"),
                "-B",
                "-q",
                "-Dmaven.repo.local=" + folder.resolve("repository"),
                "-Dmaven.repo.local.tail=" + System.getProperty("thalweg.repository"),
                "compile",
                "dependency:copy-dependencies");
        String printed = run(
                project,
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-cp",
                "target/classes" + File.pathSeparator + "target/dependency/*",
                "Heighten",
                "first-basin.basin");
        assertEquals(snippet("text").lines().toList(), printed.lines().toList());

        String tested = System.getProperty("java.class.path");
        try (Stream<Path> jars = Files.list(project.resolve("target/dependency"))) {
            assertEquals(
                    List.of(),
                    jars.map(jar -> jar.getFileName().toString())
                            .filter(jar -> !jar.startsWith("org.thalweg.") && !tested.contains(File.separator + jar))
                            .toList(),
                    "libraries in other versions than those that are tested");
        }
    }

    /** Lays the files out as Maven's install does, which changes neither poms nor jars. */
    private void install() throws IOException {
        Path root = Checkout.root();
        install("thalweg", root.resolve("pom.xml"), ".pom");
        install("headless", root.resolve("releng/headless/pom.xml"), ".pom");
        try (Stream<Path> bundles = Files.list(root.resolve("bundles"))) {
            for (Path bundle : bundles.toList()) {
                String name = bundle.getFileName().toString();
                Path jar = bundle.resolve("target/" + name + ".jar");
                if (Files.exists(jar)) {
                    install(name, bundle.resolve("pom.xml"), ".pom");
                    install(name, jar, ".jar");
                }
            }
        }
    }

    private void install(String artifact, Path file, String extension) throws IOException {
        Path home = Files.createDirectories(folder.resolve("repository/org/thalweg/" + artifact + "/" + VERSION));
        Files.copy(file, home.resolve(artifact + "-" + VERSION + extension));
    }

    private String run(Path project, Path program, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(List.of(arguments));
        Path log = folder.resolve("output.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeAll(List.of("MAVEN_BASEDIR", "MAVEN_PROJECTBASEDIR"));
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(10, TimeUnit.MINUTES), program + " did not end");
        } finally {
            process.destroyForcibly();
        }
        String output = Files.readString(log);
        assertEquals(0, process.exitValue(), output);
        return output;
    }

    private static String snippet(String language) throws IOException {
        Matcher fenced = Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(Files.readString(Checkout.root().resolve("docs/library.md")));
        assertTrue(fenced.find(), "the page has no snippet of " + language);
        return fenced.group(1);
    }
}
