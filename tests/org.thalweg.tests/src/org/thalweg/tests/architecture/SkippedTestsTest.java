package org.thalweg.tests.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Models;

/** The last step of {@code ./check}, on a checkout that holds only test reports. */
@DisabledOnOs(OS.WINDOWS)
class SkippedTestsTest {
    @ParameterizedTest
    @CsvSource({"true, none, 0", "true, a, 1", "true, b, 1", "false, a, 0"})
    void aSkipFailsWhereTheOutsideDataIsPresent(boolean shared, String skipping, int exit, @TempDir Path folder)
            throws IOException, InterruptedException {
        Path checkout = folder.resolve("checkout");
        for (String module : List.of("a", "b")) {
            Models.write(
                    checkout,
                    "tests/" + module + ".tests/target/surefire-reports/TEST-" + module + ".DamTest.xml",
                    "<testsuite><testcase>" + (module.equals(skipping) ? "<skipped/>" : "")
                            + "</testcase></testsuite>");
        }
        if (shared) {
            Files.createDirectory(folder.resolve("shared"));
        }
        String script = "set -euo pipefail; root=$1; . \"$root/releng/setup.sh\"; refuse_skips \"$2\"";
        Process process = new ProcessBuilder(
                        "bash", "-c", script, "check", Checkout.root().toString(), checkout.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(exit, process.waitFor(), said);
        assertTrue(exit == 0 || said.contains(skipping + ".DamTest"), said);
    }
}
