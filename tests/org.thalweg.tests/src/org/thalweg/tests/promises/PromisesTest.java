package org.thalweg.tests.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.tests.Checkout;

/**
 * What each release promised still holds. Mend the product when this fails, and never a released file. Each run also
 * leaves today's facts in {@code target/promises}, to be kept when the next release is made.
 */
class PromisesTest {
    private static final Path MODULE = Checkout.root().resolve("tests/org.thalweg.tests");

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(MODULE.resolve("data/promises"))) {
            return folders.sorted().toList();
        }
    }

    private static void assertKept(Path release, String name, Facts now) throws IOException {
        Path today = MODULE.resolve("target/promises").resolve(release.getFileName());
        Files.writeString(Files.createDirectories(today).resolve(name), now.toString());
        Facts promised = Facts.read(release.resolve(name));
        assertFalse(promised.subjects().isEmpty(), name + " is empty");
        assertEquals(List.of(), promised.brokenBy(now), "promised in " + release.getFileName() + "/" + name);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void commandsKeepTheirOptions(Path release) throws IOException {
        assertKept(release, "options.txt", CommandFacts.options());
    }

    @ParameterizedTest
    @MethodSource("releases")
    void callsKeepTheirExitCodesKeysFilesAndColumns(Path release, @TempDir Path scratch) throws IOException {
        Facts promised = Facts.read(release.resolve("outputs.txt"));
        assertKept(
                release, "outputs.txt", CommandFacts.outputs(promised.subjects(), StoredFormatsTest.FIXTURES, scratch));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theLanguageKeepsItsWordsAndDefaults(Path release) throws IOException {
        assertKept(release, "language.txt", LanguageFacts.words());
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theApiKeepsItsSignatures(Path release) throws IOException {
        assertKept(release, "java.txt", JavaFacts.signatures());
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyPromisedCommandIsCalled(Path release) {
        Set<String> called = Facts.read(release.resolve("outputs.txt")).subjects().stream()
                .map(call -> call.split(" ")[0])
                .collect(Collectors.toSet());
        assertEquals(Facts.read(release.resolve("options.txt")).subjects(), called);
    }

    @Test
    void theApiShowsNoInternalType() throws IOException {
        List<String> named = Pattern.compile("\\b[a-z]+(\\.[a-z0-9]+)+(?=\\.[A-Z])")
                .matcher(JavaFacts.signatures().toString())
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        assertTrue(named.containsAll(JavaFacts.PACKAGES));
        assertEquals(
                List.of(),
                named.stream()
                        .filter(one -> !one.startsWith("java.") && !JavaFacts.PACKAGES.contains(one))
                        .toList());
    }

    @Test
    void anAdditionPassesAndARemovalOrChangeFails() {
        Facts promised = Facts.parse("run\n  --json\n  exits 0\nexport\n");
        assertEquals(List.of(), promised.brokenBy(Facts.parse("new\nexport\nrun\n  --fast\n  --json\n  exits 0\n")));
        assertEquals(
                List.of("run: --json", "run: exits 0", "export"), promised.brokenBy(Facts.parse("run\n  exits 1\n")));
    }
}
