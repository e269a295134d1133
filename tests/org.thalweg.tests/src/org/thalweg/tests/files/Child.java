package org.thalweg.tests.files;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.thalweg.cli.Main;
import org.thalweg.tests.Cli;

/** A Java of its own, started by a shell that has first run {@code setUp}, such as a {@code ulimit}. */
record Child(String setUp, String... options) {
    ProcessBuilder builder(Class<?> main, Object... arguments) {
        List<String> shell = List.of("bash", "-c", setUp + "; exec \"$@\"", "bash");
        List<String> java = List.of(
                ProcessHandle.current().info().command().orElseThrow(), "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData");
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(shell, java, List.of(options), List.of(main.getName()), List.of(arguments))
                        .flatMap(List::stream)
                        .map(Object::toString)
                        .toList());
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        return builder;
    }

    /** Runs the command line, with its standard error alone. The time allowed only catches a hang. */
    Cli run(Path scratch, Object... arguments) throws IOException, InterruptedException {
        Path err = scratch.resolve("err.txt");
        Process process = builder(Main.class, arguments)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(err.toFile())
                .start();
        try {
            assertTrue(process.waitFor(3, TimeUnit.MINUTES), "the command hangs");
            return new Cli(process.exitValue(), "", Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }
}
