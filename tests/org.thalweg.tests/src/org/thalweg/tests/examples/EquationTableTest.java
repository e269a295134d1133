package org.thalweg.tests.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.tests.Checkout;

/** The tables that lead from the papers' equations to the code leave none out, and name only what exists. */
class EquationTableTest {
    private static final Pattern RANGE = Pattern.compile("([A-Za-z]+\\.)?(\\d+)(?:–(?:[A-Za-z]+\\.)?(\\d+))?");
    private static final Pattern CLASS = Pattern.compile("`([a-z.]+\\.[A-Z]\\w+)`");
    private static final Pattern TEST = Pattern.compile("`(\\w+Test)\\.(\\w+)`");

    /** The last equation of each of the paper's sections and appendices. */
    private static final Map<String, Integer> WEEF =
            Map.of("w.", 11, "e.", 34, "i.", 42, "f.", 46, "g.", 4, "Aw.", 4, "Ae.", 2, "Ai.", 1, "Af.", 17);

    /** The cells of each row: equations, subject, classes, and tests or a reason. */
    private static List<String[]> rows(String paper) throws IOException {
        List<String[]> rows = Files.readAllLines(Checkout.root().resolve("docs/formulation.md")).stream()
                .dropWhile(line -> !line.startsWith("## From " + paper + "'s equations"))
                .skip(1)
                .takeWhile(line -> !line.startsWith("## "))
                .filter(line -> line.startsWith("|"))
                .skip(2)
                .map(line -> line.substring(1).split("\\|"))
                .toList();
        assertFalse(rows.isEmpty(), "no table for " + paper);
        return rows;
    }

    private static List<Path> sources(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(Checkout.root().resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    @Test
    void everyEquationOfWeefHasARow() throws IOException {
        Set<String> missing = new TreeSet<>();
        WEEF.forEach((section, last) -> IntStream.rangeClosed(1, last).forEach(n -> missing.add(section + n)));
        for (String[] row : rows("WEEF")) {
            for (MatchResult range : RANGE.matcher(row[0]).results().toList()) {
                int first = Integer.parseInt(range.group(2));
                IntStream.rangeClosed(first, range.group(3) == null ? first : Integer.parseInt(range.group(3)))
                        .forEach(n -> missing.remove(range.group(1) + n));
            }
        }
        assertEquals(Set.of(), missing);
    }

    @Test
    void everyEquationOfShomHasARow() throws IOException {
        assertEquals(
                IntStream.rangeClosed(1, 10).mapToObj(String::valueOf).toList(),
                rows("SHOM").stream().map(row -> row[0].strip()).toList());
    }

    @Test
    void everyClassThatThePageNamesExists() throws IOException {
        List<Path> classes = sources("bundles");
        String page = Files.readString(Checkout.root().resolve("docs/formulation.md"));
        for (MatchResult name : CLASS.matcher(page).results().toList()) {
            String file = name.group(1).replace('.', '/') + ".java";
            assertTrue(classes.stream().anyMatch(path -> path.endsWith(file)), name.group());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"WEEF", "SHOM"})
    void everyRowHasATestThatExistsOrAReason(String paper) throws IOException {
        List<Path> tests = sources("tests/org.thalweg.tests/src");
        for (String[] row : rows(paper)) {
            List<MatchResult> named = CLASS.matcher(row[2]).results().toList();
            List<MatchResult> proofs = TEST.matcher(row[3]).results().toList();
            assertTrue(
                    !named.isEmpty() && !proofs.isEmpty() || row[3].matches("(?i).*(subsumed|corrected).*"),
                    row[0] + "has neither a class and a test nor a reason");
            for (MatchResult proof : proofs) {
                Path file = tests.stream()
                        .filter(path -> path.endsWith(proof.group(1) + ".java"))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("no class for " + proof.group()));
                assertTrue(Files.readString(file).contains(" void " + proof.group(2) + "("), proof.group());
            }
        }
    }
}
