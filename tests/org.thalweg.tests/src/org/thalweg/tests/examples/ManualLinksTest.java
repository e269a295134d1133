package org.thalweg.tests.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.report.manual.ManualPage;
import org.thalweg.report.manual.Passage;
import org.thalweg.report.manual.Passage.Phrase;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** The manual holds together, read as the workbench's Help reads it. */
class ManualLinksTest {
    private static final Path ROOT = Checkout.root();
    private static final Path CONTENTS = ROOT.resolve("docs/README.md");
    /** What an installation has. */
    private static final List<Path> SHIPPED = List.of(ROOT.resolve("docs"), ROOT.resolve("examples"));

    private static final Pattern CALL = Pattern.compile("(?m)^\\./thalweg ([a-z]+) ((?:\\\\\\R|[^#\\r\\n])*)");

    private static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>();
        for (Path folder : SHIPPED) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
            }
        }
        return pages;
    }

    private static Stream<Phrase> phrases(Passage passage) {
        if (passage instanceof Passage.Paragraph paragraph) {
            return paragraph.phrases().stream();
        } else if (passage instanceof Passage.Rows rows) {
            return rows.cells().stream().flatMap(List::stream).flatMap(List::stream);
        } else if (passage instanceof Passage.Illustration picture) {
            return Stream.of(new Phrase(picture.description(), false, false, false, picture.file()));
        }
        return Stream.empty();
    }

    private static Stream<Phrase> phrases(Path page) {
        return ManualPage.read(page).passages().stream().flatMap(ManualLinksTest::phrases);
    }

    private static Stream<String> links(Path page) {
        return phrases(page).map(Phrase::link).filter(link -> !link.isEmpty() && !link.startsWith("https://"));
    }

    private static Path target(Path page, String link) {
        return link.startsWith("#")
                ? page
                : page.resolveSibling(link.split("#")[0]).normalize();
    }

    private static boolean resolves(Path page, String link) {
        Path file = target(page, link);
        String[] parts = link.split("#");
        return Files.isRegularFile(file)
                && (parts.length == 1
                        || ManualPage.read(file).passages().stream()
                                .anyMatch(passage -> passage instanceof Passage.Heading heading
                                        && heading.anchor().equals(parts[1])));
    }

    /** Links that lead nowhere, and those that Help would show as raw text. */
    private static List<String> broken(Path page) {
        return Stream.concat(
                        links(page).filter(link -> !resolves(page, link)),
                        phrases(page)
                                .filter(phrase ->
                                        !phrase.code() && phrase.text().contains("]("))
                                .map(Phrase::text))
                .toList();
    }

    @Test
    void everyLinkAndAnchorResolves() throws IOException {
        assertEquals(
                List.of(),
                Stream.concat(Stream.of(ROOT.resolve("README.md")), pages().stream())
                        .flatMap(page -> broken(page).stream().map(link -> ROOT.relativize(page) + ": " + link))
                        .toList());
    }

    @Test
    void aBrokenLinkIsFound(@TempDir Path folder) {
        Path page = Models.write(folder, "a.md", """
                # One, two
                [a](#one-two) [b](a.md#three) [c](b.md) [d](a b.md)

                ![e](c.png)
                """);
        assertEquals(List.of("a.md#three", "b.md", "c.png", " [d](a b.md)"), broken(page));
    }

    @Test
    void noLinkLeavesWhatIsInstalled() throws IOException {
        for (Path page : pages()) {
            links(page)
                    .forEach(link ->
                            assertTrue(SHIPPED.stream().anyMatch(target(page, link)::startsWith), page + ": " + link));
        }
    }

    @Test
    void theContentsNameEveryPageAndExample() throws IOException {
        List<Path> missing = pages();
        assertTrue(missing.remove(CONTENTS));
        missing.removeAll(links(CONTENTS).map(link -> target(CONTENTS, link)).toList());
        assertEquals(List.of(), missing);
    }

    @Test
    void everyCallNamesACommandItsOptionsAndExamplesThatExist() throws IOException {
        List<MatchResult> calls = pages().stream()
                .flatMap(page -> CALL.matcher(ManualPage.read(page).text()).results())
                .toList();
        assertFalse(calls.isEmpty());
        for (MatchResult call : calls) {
            String help = Cli.run(call.group(1), "--help").exits(0).out();
            assertTrue(help.startsWith("Usage: thalweg " + call.group(1)), call.group());
            List<String> known = List.of(help.split("[\\s\\[\\]=,()]+"));
            for (String word : call.group(2).split("\\s+")) {
                assertTrue(!word.startsWith("--") || known.contains(word), word + " in " + call.group());
                assertTrue(!word.startsWith("examples/") || Files.exists(ROOT.resolve(word)), word);
            }
        }
    }
}
