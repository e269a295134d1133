package org.thalweg.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.thalweg.cli.Main;
import org.thalweg.tests.Cli;

/** The command line on a class path of its own, as the plug-ins and features of one are fixed once it has started. */
public final class Installation implements AutoCloseable {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    private final URLClassLoader loader;

    private Installation(List<Path> classPath) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path entry : classPath) {
            urls.add(entry.toUri().toURL());
        }
        loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    private static Stream<Path> own() {
        return Arrays.stream(CLASS_PATH.split(File.pathSeparator)).map(Path::of);
    }

    /** Each plug-in is a jar or a folder. */
    public static Installation with(Path... plugIns) throws IOException {
        return new Installation(Stream.concat(own(), Stream.of(plugIns)).toList());
    }

    /** Without the bundles of these names. */
    static Installation without(List<String> bundles, Path... plugIns) throws IOException {
        List<Path> kept = new ArrayList<>(own().toList());
        for (String bundle : bundles) {
            assertTrue(kept.removeIf(entry -> entry.toString().contains(bundle)), bundle + " is not on the class path");
        }
        kept.addAll(List.of(plugIns));
        return new Installation(kept);
    }

    /** Compiles a plug-in's folder of sources, and packs it as {@code NAME.jar} in the scratch folder. */
    public static Path jar(Path source, Path scratch) throws IOException {
        Path classes = Files.createTempDirectory(scratch, "classes");
        List<String> arguments =
                new ArrayList<>(List.of("-g", "-proc:none", "-cp", CLASS_PATH, "-d", classes.toString()));
        files(source.resolve("src")).forEach(file -> arguments.add(file.toString()));
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
        assertEquals(0, exit, log::toString);
        Path jar = scratch.resolve(source.getFileName() + ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Path top : List.of(source, classes)) {
                for (Path file : files(top)) {
                    out.putNextEntry(
                            new JarEntry(top.relativize(file).toString().replace('\\', '/')));
                    Files.copy(file, out);
                }
            }
        }
        return jar;
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** Fails at a stack trace. */
    public Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            Object exit = load(Main.class)
                    .getMethod("run", PrintWriter.class, PrintWriter.class, String[].class)
                    .invoke(null, new PrintWriter(out), new PrintWriter(err), words);
            assertFalse(
                    err.toString().contains("\tat "),
                    () -> err.toString().lines().limit(6).toList().toString());
            return new Cli((Integer) exit, out.toString(), err.toString());
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    /** This installation's own copy of the class. */
    Class<?> load(Class<?> type) throws ClassNotFoundException {
        return loader.loadClass(type.getName());
    }

    static void assertSays(Cli run, String... phrases) {
        assertHolds(run.out() + run.err(), phrases);
    }

    static void assertHolds(String text, String... phrases) {
        for (String phrase : phrases) {
            assertTrue(text.contains(phrase), () -> "'" + phrase + "' is not in:\n" + text);
        }
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
