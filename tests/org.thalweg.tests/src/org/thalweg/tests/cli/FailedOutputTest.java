package org.thalweg.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.cli.Main;
import org.thalweg.tests.Checkout;

/** Results that never reached standard output are no success. */
class FailedOutputTest {
    private static final String MESSAGE = "standard output could not be written";

    @ParameterizedTest
    @CsvSource({
        "--help, 1",
        "--version, 1",
        "reference, 1",
        "validate @storage --sarif, 1",
        "run @storage, 1",
        "run @storage --json, 1",
        "compare @storage --with Dry, 1",
        "run @shortfall --json, 3"
    })
    void everyKindOfOutputIsChecked(String call, int exit) {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int content) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(call.split(" "))
                .map(word -> word.startsWith("@")
                        ? Checkout.acceptance(word.substring(1)).toString()
                        : word)
                .toArray(String[]::new);
        assertEquals(exit, Main.run(new PrintWriter(full, false, StandardCharsets.UTF_8), new PrintWriter(err), words));
        assertTrue(err.toString().contains(MESSAGE), err.toString());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aProcessNoticesAFullDevice() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), Main.class.getName(), "--version")
                .redirectOutput(new File("/dev/full"))
                .start();
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(1, process.waitFor(), err);
        assertTrue(err.contains(MESSAGE), err);
    }
}
