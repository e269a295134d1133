package org.thalweg.product.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** A client's running workbench. It is worked with the real mouse and keyboard, and read through {@link Onlooker}. */
final class Window implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 180;

    private final Path sight;
    private final Path log;
    private final Process process;

    record Widget(String type, String x, String y, String text) {}

    Window(Client client, Object... arguments) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(client.folder(), "window");
        Outcome.of("chmod", "a+rwx", folder).exits(0);
        sight = folder.resolve("sight");
        log = folder.resolve("log");
        ProcessBuilder command = client.thalweg(arguments);
        command.environment()
                .put(
                        "THALWEG_JAVA_OPTIONS",
                        "-XX:+UnlockDiagnosticVMOptions -XX:+AllowArchivingWithJavaAgent -javaagent:" + agent(folder)
                                + "=" + sight);
        process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    }

    private static Path agent(Path folder) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", Onlooker.class.getName());
        String name = Onlooker.class.getName().replace('.', '/') + ".class";
        Path jar = folder.resolve("onlooker.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                InputStream code = Onlooker.class.getResourceAsStream("/" + name)) {
            out.putNextEntry(new JarEntry(name));
            code.transferTo(out);
        }
        return jar;
    }

    private List<Widget> widgets() throws IOException {
        return !Files.exists(sight)
                ? List.of()
                : Files.readAllLines(sight).stream()
                        .map(line -> line.split("\t", -1))
                        .map(parts -> new Widget(parts[0], parts[1], parts[2], parts[3]))
                        .toList();
    }

    Optional<Widget> find(String type, String words) throws IOException {
        return widgets().stream()
                .filter(widget -> widget.type.equals(type) && widget.text.contains(words))
                .findFirst();
    }

    /** Waits for a widget of that type whose text has the words. */
    Widget shows(String type, String words) throws IOException, InterruptedException {
        Instant limit = Instant.now().plusSeconds(PATIENCE_SECONDS);
        while (process.isAlive() && Instant.now().isBefore(limit)) {
            Optional<Widget> found = find(type, words);
            if (found.isPresent()) {
                return found.get();
            }
            Thread.sleep(100);
        }
        return fail("no " + type + " shows " + words + " among " + widgets() + "\n" + Files.readString(log));
    }

    /** Waits until no such widget is left. */
    void lacks(String type, String words) throws IOException, InterruptedException {
        Instant limit = Instant.now().plusSeconds(PATIENCE_SECONDS);
        while (find(type, words).isPresent()) {
            assertTrue(Instant.now().isBefore(limit), () -> "a " + type + " still shows " + words);
            Thread.sleep(100);
        }
    }

    void click(String type, String words) throws IOException, InterruptedException {
        Widget widget = shows(type, words);
        Outcome.of("xdotool", "mousemove", widget.x, widget.y, "click", 1).exits(0);
    }

    void press(String key) throws IOException, InterruptedException {
        Outcome.of("xdotool", "key", key).exits(0);
    }

    void type(String text) throws IOException, InterruptedException {
        Outcome.of("xdotool", "type", text).exits(0);
    }

    /** Types over what the field holds. */
    void enter(String old, String text) throws IOException, InterruptedException {
        click("Text", old);
        press("ctrl+a");
        type(text);
        press("Return");
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
