package org.thalweg.tests.reports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A browser without a window, to which no host name resolves. */
public record Chromium(Path folder) {
    /** Runs it on a local page, and returns what it prints. */
    String open(Path page, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Objects.requireNonNullElse(System.getenv("THALWEG_CHROMIUM"), "chromium"),
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-first-run",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile")));
        command.addAll(List.of(options));
        command.add(page.toUri().toString());
        Path out = folder.resolve("chromium.out");
        Path err = folder.resolve("chromium.err");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertTrue(browser.waitFor(3, TimeUnit.MINUTES), "Chromium hangs");
        } finally {
            browser.destroyForcibly();
        }
        assertEquals(0, browser.exitValue(), Files.readString(err));
        return Files.readString(out);
    }

    /** Loads the page as it is into a frame, and returns what the script makes of {@code page}, its document. */
    public JsonObject ask(Path page, String script) throws IOException, InterruptedException {
        Path driver = Files.writeString(folder.resolve("driver.html"), """
                <!DOCTYPE html><meta charset="utf-8"><script>
                function answer(page) { %s }
                </script><pre id="answer"></pre>
                <iframe src="%s" width="900" height="900" onload="document.getElementById('answer').textContent
                  = encodeURIComponent(JSON.stringify(answer(this.contentDocument)))"></iframe>
                """.formatted(script, page.toUri()));
        String dom = open(driver, "--allow-file-access-from-files", "--dump-dom");
        Matcher answer = Pattern.compile("<pre id=\"answer\">(.+?)</pre>").matcher(dom);
        assertTrue(answer.find(), dom);
        return JsonParser.parseString(URLDecoder.decode(answer.group(1), StandardCharsets.UTF_8))
                .getAsJsonObject();
    }
}
