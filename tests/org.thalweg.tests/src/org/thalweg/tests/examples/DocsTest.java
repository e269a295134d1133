package org.thalweg.tests.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** The manual says what the product does. */
class DocsTest {
    private static String page(String name) throws IOException {
        return Files.readString(Checkout.root().resolve("docs").resolve(name));
    }

    @Test
    void theReferenceIsCurrent() throws IOException {
        assertEquals(
                Cli.run("reference").exits(0).out().lines().toList(),
                page("reference.md").lines().toList(),
                "run: ./thalweg reference > docs/reference.md");
    }

    @Test
    void theSnippetsOfTheLanguagePageMakeOneModel(@TempDir Path folder) throws IOException {
        String page = page("language.md");
        Models.write(folder, "data/flows.csv", snippets(page, "csv"));
        Path model = Models.write(folder, "model.basin", snippets(page, "basin"));
        assertEquals(List.of(), Cli.run("validate", model, "--json").exits(0).problems());
        Cli.run("run", model).exits(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nexus.md", "nonlinear.md"})
    void theSnippetsOfAPageMakeOneModel(String name, @TempDir Path folder) throws IOException {
        Path model = Models.write(folder, "model.basin", snippets(page(name), "basin"));
        assertEquals(List.of(), Cli.run("run", model, "--json").exits(0).problems());
    }

    @Test
    void theDescriptionsOnThePageOfEditionsAreThoseOfTheExamples() throws IOException {
        List<String> lines = new ArrayList<>();
        for (String name : List.of("floating-solar", "viewer")) {
            lines.addAll(
                    Files.readAllLines(Checkout.root().resolve("examples/editions/" + name + "/" + name + ".edition")));
        }
        lines.removeIf(line -> line.startsWith("//"));
        assertEquals(lines, snippets(page("editions.md"), "edition").lines().toList());
    }

    private static String snippets(String page, String language) {
        String text = Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.joining());
        assertFalse(text.isEmpty(), "no snippet of " + language);
        return text;
    }
}
